//! The elements of an OpenDRIVE file that are read, before they mean anything.

use std::borrow::Cow;
use std::collections::BTreeSet;

use quick_xml::events::BytesStart;

use crate::input::InputError;
use crate::input::text::excerpt;
use crate::road::xml::{Tag, Walk, attributes};

/// Bounds the memory that the tree takes.
const MAX_ELEMENTS: usize = 5_000_000;

/// Whether an element of this name is read where it stands in `parent`.
fn is_read(parent: &str, name: &str) -> bool {
    let children: &[&str] = match parent {
        "OpenDRIVE" => &["header", "road", "junction"],
        "header" => &["offset"],
        "junction" => &["connection"],
        "connection" => &["laneLink"],
        "road" => &[
            "link",
            "type",
            "planView",
            "elevationProfile",
            "lateralProfile",
            "lanes",
        ],
        "link" => &["predecessor", "successor"],
        "type" => &["speed"],
        "planView" => &["geometry"],
        "geometry" => &["line", "arc", "spiral", "poly3", "paramPoly3"],
        "elevationProfile" => &["elevation"],
        "lateralProfile" => &["superelevation"],
        "lanes" => &["laneOffset", "laneSection"],
        "laneSection" => &["left", "center", "right"],
        "left" | "center" | "right" => &["lane"],
        "lane" => &["link", "width", "border", "roadMark", "speed"],
        _ => &[],
    };
    children.contains(&name)
}

/// What users may miss because an element of this name is not read.
fn topic(name: &str) -> Option<&'static str> {
    Some(match name {
        "signal" | "signalReference" | "controller" => "signals and signs",
        "object" | "objectReference" | "tunnel" | "bridge" => "objects",
        "shape" | "crossfall" | "crossSectionSurface" | "CRG" | "elevationGrid" => {
            "the shape of the surface"
        }
        "height" => "lane heights",
        "access" | "rule" => "lane access and rules",
        "priority" => "priorities in junctions",
        "include" => "included files",
        _ => return None,
    })
}

pub struct Element<'a> {
    tag: BytesStart<'a>,
    pub line: u64,
    children: Vec<Element<'a>>,
}

pub struct Document<'a> {
    pub root: Element<'a>,
    unread: BTreeSet<&'static str>,
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self, InputError> {
        let mut walk = Walk::new(text);
        // Each open element, with the place in `finished` at which its children begin. They wait
        // there so that its list gets no spare room, which would be most of the tree's memory.
        let mut open: Vec<(Element, usize)> = Vec::new();
        let mut finished = Vec::new();
        let mut root = None;
        let mut unread = BTreeSet::new();
        let mut count = 0;
        // The depth of the <userData> that is open, in which any name may mean anything.
        let mut foreign = None;
        while let Some(tag) = walk.next()? {
            match tag {
                Tag::Open { depth, start, line } => {
                    let name = start.name().0;
                    let is_wanted = |(parent, _): &(Element, usize)| is_read(parent.name(), name);
                    if depth == open.len() && open.last().is_none_or(is_wanted) {
                        count += 1;
                        let element = Element {
                            tag: start,
                            line,
                            children: Vec::new(),
                        };
                        open.push((element, finished.len()));
                    } else if name == "userData" {
                        foreign.get_or_insert(depth);
                    } else if foreign.is_none() {
                        unread.extend(topic(name));
                    }
                    if count > MAX_ELEMENTS {
                        let cause =
                            format!("the map is too large; it has over {MAX_ELEMENTS} elements");
                        return Err(InputError::at(line, cause));
                    }
                }
                Tag::Close { depth } if depth + 1 == open.len() => {
                    let closed = open.pop().map(|(mut element, first)| {
                        element.children.reserve_exact(finished.len() - first);
                        element.children.extend(finished.drain(first..));
                        element
                    });
                    if !open.is_empty() {
                        finished.extend(closed);
                    } else if root.is_none() {
                        root = closed;
                    } else {
                        let line = closed.map_or(1, |element| element.line);
                        return Err(InputError::at(line, "an element follows </OpenDRIVE>"));
                    }
                }
                Tag::Close { depth } => foreign = foreign.filter(|&opened| opened != depth),
            }
        }
        let root = root.ok_or_else(|| InputError::at(1, "the XML has no element"))?;
        Ok(Self { root, unread })
    }

    /// One sentence on all that the map has and that is not read.
    pub fn describe_unread(&self) -> Option<String> {
        let topics = Vec::from_iter(self.unread.iter().copied()).join("; ");
        (!topics.is_empty()).then(|| format!("these parts of the map are not read: {topics}"))
    }
}

impl<'a> Element<'a> {
    pub fn name(&self) -> &str {
        self.tag.name().0
    }

    pub fn children(&self) -> &[Self] {
        &self.children
    }

    /// The children of this name.
    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        (self.children.iter()).filter(move |child| child.name() == name)
    }

    pub fn child(&self, name: &'static str) -> Option<&Self> {
        self.all(name).next()
    }

    /// The children of this name in the first child that is named `group`.
    pub fn all_in(&self, group: &'static str, name: &'static str) -> impl Iterator<Item = &Self> {
        let group = self.child(group).into_iter();
        group.flat_map(move |group| group.all(name))
    }

    /// An attribute, which is empty if it is absent.
    pub fn text(&self, name: &str) -> Result<String, InputError> {
        let [text] = self.texts([name])?;
        Ok(text.trim().to_owned())
    }

    pub fn texts<const N: usize>(&self, names: [&str; N]) -> Result<[Cow<'_, str>; N], InputError> {
        attributes(&self.tag, names).map_err(|error| self.refuse(format!("is malformed: {error}")))
    }

    pub fn numbers<const N: usize>(&self, names: [&str; N]) -> Result<[f64; N], InputError> {
        self.numbers_or_zero(names, N)
    }

    /// The first `required` of the attributes must be there, and the others are 0 if they are not.
    pub fn numbers_or_zero<const N: usize>(
        &self,
        names: [&str; N],
        required: usize,
    ) -> Result<[f64; N], InputError> {
        let mut numbers = [0.0; N];
        for (place, text) in self.texts(names)?.iter().enumerate() {
            if place < required || !text.is_empty() {
                let number = text.trim().parse::<f64>().ok();
                numbers[place] = (number.filter(|number| number.is_finite()))
                    .ok_or_else(|| self.refuse_value(names[place], text, "a finite number"))?;
            }
        }
        Ok(numbers)
    }

    pub fn integer(&self, name: &str) -> Result<i32, InputError> {
        let [text] = self.texts([name])?;
        (text.trim().parse()).map_err(|_| self.refuse_value(name, &text, "a whole number"))
    }

    /// `cause` continues a sentence that begins with the element's name.
    pub fn refuse(&self, cause: impl std::fmt::Display) -> InputError {
        InputError::at(self.line, format!("<{}> {cause}", self.name()))
    }

    pub fn refuse_value(&self, name: &str, text: &str, expected: &str) -> InputError {
        if text.is_empty() {
            self.refuse(format!("has no {name}"))
        } else {
            let text = excerpt(text);
            self.refuse(format!("has {name}=\"{text}\"; expected {expected}"))
        }
    }
}

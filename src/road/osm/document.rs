//! The nodes, ways and relations of an OSM file, before they mean anything.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use rustc_hash::FxHashMap;

use crate::input::InputError;
use crate::input::text::{excerpt, line_at};

#[derive(Default)]
pub struct Tags(Vec<(String, String)>);

impl Tags {
    pub fn get(&self, key: &str) -> Option<&str> {
        let found = self.0.iter().find(|(known, _)| known == key);
        found.map(|(_, value)| value.as_str())
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        match self.get(key)? {
            "yes" | "true" | "1" => Some(true),
            "no" | "false" | "0" => Some(false),
            _ => None,
        }
    }

    pub fn pairs(&self) -> &[(String, String)] {
        &self.0
    }
}

#[derive(Default)]
pub struct Node {
    pub id: i64,
    /// Latitude and longitude in degrees, if both are numbers in range.
    pub geodetic: Option<[f64; 2]>,
    /// `local_x` and `local_y`.
    pub local: [Option<f64>; 2],
    /// Those that are not coordinates.
    pub tags: Tags,
}

#[derive(Default)]
pub struct Way {
    /// None for a reference that is not a number.
    pub nodes: Vec<Option<i64>>,
    pub tags: Tags,
}

#[derive(Default)]
pub struct Relation {
    /// As written.
    pub id: String,
    pub line: u64,
    /// The role and the reference of each member that is a way.
    pub ways: Vec<(String, String)>,
    pub tags: Tags,
}

/// Each kind has its own ids. Deleted elements are left out.
#[derive(Default)]
pub struct Document {
    pub nodes: Vec<Node>,
    pub ways: FxHashMap<i64, Way>,
    pub relations: Vec<Relation>,
}

/// The child of `<osm>` that is being read.
enum Element {
    Node(Node),
    Way(i64, Way),
    Relation(Relation),
    Other,
}

impl Document {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let line = |offset: u64| line_at(text.as_bytes(), text.len().min(offset as usize));
        let last_line = || line(text.trim_end().len() as u64);
        let (mut reader, mut document) = (Reader::from_str(text), Self::default());
        let (mut depth, mut has_root, mut element) = (0, false, Element::Other);
        let (mut counted, mut lines) = (0, 1);
        loop {
            let offset = reader.buffer_position();
            let event = reader.read_event().map_err(|error| {
                if reader.buffer_position() as usize >= text.len() {
                    InputError::at(last_line(), format!("the XML is cut short: {error}"))
                } else {
                    InputError::at(line(reader.error_position()), error)
                }
            })?;
            if let Event::Start(start) | Event::Empty(start) = &event {
                let malformed = |error| InputError::at(line(offset), error);
                match depth {
                    0 if start.name().0 == "osm" => has_root = true,
                    0 => {
                        let root = excerpt(start.name().0);
                        let cause = format!("the XML is <{root}>; expected <osm>");
                        return Err(InputError::at(line(offset), cause));
                    }
                    1 => element = Element::open(start).map_err(malformed)?,
                    2 => element.add(start).map_err(malformed)?,
                    _ => {}
                }
                if let (1, Element::Relation(relation)) = (depth, &mut element) {
                    lines += line_at(&text.as_bytes()[counted..], offset as usize - counted) - 1;
                    (relation.line, counted) = (lines, offset as usize);
                }
            }
            match event {
                Event::Start(_) => depth += 1,
                Event::End(_) => depth -= 1,
                Event::Eof if has_root && depth == 0 => return Ok(document),
                Event::Eof => {
                    let cause = "the XML is cut short: it ends before </osm>";
                    return Err(InputError::at(last_line(), cause));
                }
                _ => {}
            }
            if depth == 1 {
                document.keep(std::mem::replace(&mut element, Element::Other));
            }
        }
    }

    fn keep(&mut self, element: Element) {
        match element {
            Element::Node(node) => self.nodes.push(node),
            Element::Way(id, way) => drop(self.ways.insert(id, way)),
            Element::Relation(relation) => self.relations.push(relation),
            Element::Other => {}
        }
    }
}

impl Element {
    fn open(start: &BytesStart) -> quick_xml::Result<Self> {
        let [id, action, visible, lat, lon] =
            attributes(start, ["id", "action", "visible", "lat", "lon"])?;
        let degrees = |text: &str, limit: f64| number(text).filter(|angle| angle.abs() <= limit);
        Ok(match (start.name().0, id.trim().parse()) {
            _ if action == "delete" || visible == "false" => Self::Other,
            ("node", Ok(id)) => Self::Node(Node {
                id,
                geodetic: degrees(&lat, 90.0)
                    .zip(degrees(&lon, 180.0))
                    .map(Into::into),
                ..Node::default()
            }),
            ("way", Ok(id)) => Self::Way(id, Way::default()),
            ("relation", _) => Self::Relation(Relation {
                id: id.trim().to_owned(),
                ..Relation::default()
            }),
            _ => Self::Other,
        })
    }

    fn add(&mut self, child: &BytesStart) -> quick_xml::Result<()> {
        match (child.name().0, self) {
            ("nd", Self::Way(_, way)) => {
                let [node] = attributes(child, ["ref"])?;
                way.nodes.push(node.trim().parse().ok());
            }
            ("member", Self::Relation(relation)) => {
                let [kind, role, way] = attributes(child, ["type", "role", "ref"])?;
                if ["way", ""].contains(&&*kind) {
                    relation.ways.push((role.into(), way.into()));
                }
            }
            ("tag", element) => {
                let [key, value] = attributes(child, ["k", "v"])?;
                match (element, &*key) {
                    (Self::Node(node), "local_x") => node.local[0] = number(&value),
                    (Self::Node(node), "local_y") => node.local[1] = number(&value),
                    (Self::Node(_), "ele" | "mgrs_code") | (Self::Other, _) => {}
                    (
                        Self::Node(Node { tags, .. })
                        | Self::Way(_, Way { tags, .. })
                        | Self::Relation(Relation { tags, .. }),
                        _,
                    ) => tags.0.push((key.into(), value.into())),
                }
            }
            _ => {}
        }
        Ok(())
    }
}

/// The values of the named attributes; empty where one is absent.
fn attributes<'a, const N: usize>(
    element: &'a BytesStart,
    names: [&str; N],
) -> quick_xml::Result<[Cow<'a, str>; N]> {
    let mut values = [const { Cow::Borrowed("") }; N];
    for attribute in element.attributes().with_checks(false) {
        let attribute = attribute?;
        if let Some(place) = names.iter().position(|&name| name == attribute.key.0) {
            values[place] = attribute.normalized_value(XmlVersion::Implicit1_0)?;
        }
    }
    Ok(values)
}

fn number(text: &str) -> Option<f64> {
    let number: f64 = text.trim().parse().ok()?;
    (number.abs() <= 1e9).then_some(number)
}

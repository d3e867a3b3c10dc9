//! The nodes, ways and relations of an OSM file, before they mean anything.

use quick_xml::events::BytesStart;
use rustc_hash::FxHashMap;

use crate::input::InputError;
use crate::road::xml::{Tag, Walk, attributes};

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
    /// The references of the members that are regulatory elements.
    pub regulations: Vec<String>,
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
        let mut walk = Walk::new(text);
        let mut document = Self::default();
        let mut element = Element::Other;
        while let Some(tag) = walk.next()? {
            match tag {
                Tag::Open { depth, start, line } => {
                    let malformed = |error| InputError::at(line, error);
                    match depth {
                        1 => element = Element::open(&start, line).map_err(malformed)?,
                        2 => element.add(&start).map_err(malformed)?,
                        _ => {}
                    }
                }
                Tag::Close { depth: 1 } => {
                    document.keep(std::mem::replace(&mut element, Element::Other));
                }
                Tag::Close { .. } => {}
            }
        }
        Ok(document)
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
    fn open(start: &BytesStart, line: u64) -> quick_xml::Result<Self> {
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
                line,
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
                let [kind, role, member] = attributes(child, ["type", "role", "ref"])?;
                if role == "regulatory_element" {
                    relation.regulations.push(member.trim().to_owned());
                } else if ["way", ""].contains(&&*kind) {
                    relation.ways.push((role.into(), member.into()));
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

fn number(text: &str) -> Option<f64> {
    let number: f64 = text.trim().parse().ok()?;
    (number.abs() <= 1e9).then_some(number)
}

//! The connectors of a component, and the connections between them.

use std::collections::HashSet;

use crate::fmu::version::Version;
use crate::fmu::xml::{Xml, given};
use crate::import::description::{Array, Description, Port, Variable};
use crate::input::number::Shortest;

pub struct Connection<'a> {
    pub from: Connector<'a>,
    pub to: Connector<'a>,
    /// The gain and the offset, of Real variables only.
    pub scaling: Option<(f64, f64)>,
}

/// A variable that is connected or recorded. For an element of an array of FMI 3.0, the connector
/// is the whole array.
#[derive(Clone, Copy)]
pub struct Connector<'a> {
    pub element: &'a str,
    pub fmu: &'a Description,
    pub variable: &'a Variable,
    /// The OSMP port that the variable stands for as a whole, if its message is meant and not its address.
    pub port: Option<&'a Port>,
}

impl<'a> Connector<'a> {
    fn array(&self) -> Option<&'a Array> {
        self.fmu.array_of(self.variable.reference)
    }

    fn name(&self) -> &'a str {
        match (self.port, self.array()) {
            (Some(port), _) => &port.prefix,
            (_, Some(array)) => &array.variable.name,
            _ => &self.variable.name,
        }
    }

    /// Which element of its array the variable is, counted from 0.
    fn indices(&self) -> Option<String> {
        let indices = self.array()?.indices(self.variable.reference.element);
        Some(
            indices
                .iter()
                .map(u64::to_string)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    fn sizes(&self) -> Option<Vec<u64>> {
        Some(
            self.array()?
                .dimensions
                .iter()
                .map(|dimension| dimension.size)
                .collect(),
        )
    }

    /// A connector names no unit, so the FMU's own holds. An enumeration of FMI 2.0 travels as an
    /// Integer, since libcosim aborts on any other. One of FMI 3.0 leaves its type to the FMU.
    fn write(&self, xml: &mut Xml) {
        let variable = self.variable;
        let attributes = [
            ("name", given(self.name())),
            ("kind", given(&variable.causality)),
        ];
        xml.parent("ssd:Connector", &attributes, |xml| {
            if let Some(port) = self.port {
                xml.leaf("ssc:Binary", &[("mime-type", given(&port.mime_type))]);
            } else if variable.items.is_empty() || variable.reference.version == Version::V2 {
                xml.leaf(&format!("ssc:{}", variable.type_name()), &[]);
            }
            for size in self.sizes().unwrap_or_default() {
                xml.leaf("ssc:Dimension", &[("size", given(size))]);
            }
        });
    }
}

pub(super) fn write_connectors<'a>(
    xml: &mut Xml,
    connectors: impl Iterator<Item = &'a Connector<'a>>,
) {
    let mut named = HashSet::new();
    let distinct = connectors.filter(|connector| named.insert(connector.name()));
    xml.list("ssd:Connectors", distinct, |xml, connector| {
        connector.write(xml)
    });
}

pub(super) fn write_connections(xml: &mut Xml, connections: &[Connection]) {
    xml.list("ssd:Connections", bundles(connections), |xml, bundle| {
        if is_whole(bundle) {
            write(xml, &bundle[0], [None, None]);
        } else {
            for connection in bundle {
                write(
                    xml,
                    connection,
                    [connection.from.indices(), connection.to.indices()],
                );
            }
        }
    });
}

/// The first connection that needs an index into an array.
pub fn first_indexed<'a, 'b>(connections: &'a [Connection<'b>]) -> Option<&'a Connection<'b>> {
    let mut partial = bundles(connections)
        .filter(|bundle| !is_whole(bundle))
        .map(|bundle| &bundle[0]);
    partial.find(|first| first.from.array().or(first.to.array()).is_some())
}

/// The runs of connections between the same two connectors.
fn bundles<'a, 'b>(
    connections: &'a [Connection<'b>],
) -> impl Iterator<Item = &'a [Connection<'b>]> {
    let key = |connection: &Connection<'b>| {
        let ends = [connection.from, connection.to];
        (
            ends.map(|end| (end.element, end.name())),
            connection.scaling,
        )
    };
    connections.chunk_by(move |one, next| key(one) == key(next))
}

/// Whether the connections join two arrays of one shape, each element to its like.
fn is_whole(bundle: &[Connection]) -> bool {
    let Connection { from, to, .. } = &bundle[0];
    let is_in_line =
        |it: &Connection| it.from.variable.reference.element == it.to.variable.reference.element;
    from.sizes() == to.sizes()
        && bundle.len() == to.variable.reference.length as usize
        && bundle.iter().all(is_in_line)
}

fn write(
    xml: &mut Xml,
    Connection { from, to, scaling }: &Connection,
    [start, end]: [Option<String>; 2],
) {
    let attributes = [
        ("startElement", given(from.element)),
        ("startConnector", given(from.name())),
        ("startIndices", start),
        ("endElement", given(to.element)),
        ("endConnector", given(to.name())),
        ("endIndices", end),
        // `run` converts no units, and another master must not do so on top of the gain.
        (
            "suppressUnitConversion",
            given(true).filter(|_| from.variable.unit != to.variable.unit),
        ),
    ];
    let Some((gain, offset)) = *scaling else {
        return xml.leaf("ssd:Connection", &attributes);
    };
    let scaling = [
        ("factor", given(Shortest(gain))),
        ("offset", given(Shortest(offset))),
    ];
    xml.parent("ssd:Connection", &attributes, |xml| {
        xml.leaf("ssc:LinearTransformation", &scaling);
    });
}

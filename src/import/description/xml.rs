//! Parses a model description's XML, and finds its elements.

use roxmltree::{Document, Node, ParsingOptions};

use crate::input::InputError;

const MAX_MARKS: usize = 10_000_000;

pub fn parse_xml(xml: &str) -> Result<Document<'_>, InputError> {
    // The parser reserves memory for each of them before it reads any.
    let marks = xml
        .bytes()
        .filter(|byte| matches!(byte, b'<' | b'='))
        .count();
    if marks > MAX_MARKS {
        return Err(InputError::new(format!(
            "the XML has {marks} tags and attributes; expected at most {MAX_MARKS}"
        )));
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(xml, options).map_err(|error| {
        let cut_short = matches!(
            error,
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream
        );
        let line = if cut_short {
            xml.lines().count() as u64
        } else {
            error.pos().row.into()
        };
        InputError::at(line, format!("the XML is not well-formed: {error}"))
    })
}

/// Refuses, in words that say what it is, all but an FMI 2.0 co-simulation FMU.
pub fn co_simulation_element<'a, 'b>(root: Node<'a, 'b>) -> Result<Node<'a, 'b>, InputError> {
    let expected = "expected FMI 2.0 co-simulation";
    let cause = match (required(root, "fmiVersion")?, child(root, "CoSimulation")) {
        ("2.0", Some(element)) => return Ok(element),
        ("2.0", None) if child(root, "ModelExchange").is_some() => {
            format!("this FMU is for model exchange only; {expected}")
        }
        ("2.0", None) => format!("there is no CoSimulation element; {expected}"),
        (version, _) => format!("this is an FMI {version} FMU; {expected}"),
    };
    Err(InputError::at(line(root), cause))
}

pub fn line(node: Node) -> u64 {
    node.document().text_pos_at(node.range().start).row.into()
}

pub fn child<'a, 'b>(parent: Node<'a, 'b>, tag: &str) -> Option<Node<'a, 'b>> {
    parent.children().find(|node| node.has_tag_name(tag))
}

/// The elements in the child `tag` of `parent`.
pub fn grandchildren<'a, 'b>(
    parent: Node<'a, 'b>,
    tag: &str,
) -> impl Iterator<Item = Node<'a, 'b>> + use<'a, 'b> {
    child(parent, tag)
        .into_iter()
        .flat_map(|list| list.children())
        .filter(Node::is_element)
}

pub(super) fn required<'a>(node: Node<'a, '_>, name: &str) -> Result<&'a str, InputError> {
    let missing = || {
        InputError::at(
            line(node),
            format!("{} has no attribute {name}", node.tag_name().name()),
        )
    };
    node.attribute(name).ok_or_else(missing)
}

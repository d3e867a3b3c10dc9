//! Parses a model description's XML, and finds its elements.

use roxmltree::{Document, Node, ParsingOptions};

use crate::fmu::version::Version;
use crate::input::InputError;

/// What XML counts as white space.
pub const XML_SPACE: [char; 4] = [' ', '\t', '\n', '\r'];
const MAX_MARKS: usize = 10_000_000;
/// The most elements that an FMU's arrays may have together.
pub(super) const MAX_ELEMENTS: u64 = 2_000_000;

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
    let document = Document::parse_with_options(xml, options).map_err(|error| {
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
    })?;
    check_start_values(document.root_element())?;
    Ok(document)
}

/// In FMI 3.0 one attribute may list any number of start values, and each alias gets a copy of them.
fn check_start_values(root: Node) -> Result<(), InputError> {
    if version_of(root) != Some(Version::V3) {
        return Ok(());
    }
    let mut count = 0;
    for variable in grandchildren(root, "ModelVariables") {
        let tagged = |tag| {
            variable
                .children()
                .filter(|it| it.has_tag_name(tag))
                .count()
        };
        let listed = variable.attribute("start").unwrap_or_default();
        let starts = listed.split_ascii_whitespace().count() + tagged("Start");
        count += starts as u64 * (1 + tagged("Alias") as u64);
        if count > MAX_ELEMENTS {
            let cause = format!("there are too many start values; expected at most {MAX_ELEMENTS}");
            return Err(InputError::at(line(variable), cause));
        }
    }
    Ok(())
}

/// The version of FMI that a description states, if it is one that is read. The drafts of 3.0 had
/// other functions.
pub fn version_of(root: Node) -> Option<Version> {
    match root.attribute("fmiVersion")? {
        "2.0" => Some(Version::V2),
        stated if stated.contains("-alpha") || stated.contains("-beta") => None,
        stated => stated.starts_with("3.").then_some(Version::V3),
    }
}

pub fn first_clock<'a, 'b>(root: Node<'a, 'b>) -> Option<Node<'a, 'b>> {
    grandchildren(root, "ModelVariables").find(|variable| variable.has_tag_name("Clock"))
}

/// Refuses, in words that say what it is, all but an FMU for co-simulation with no clocks.
pub fn co_simulation_element<'a, 'b>(
    root: Node<'a, 'b>,
) -> Result<(Node<'a, 'b>, Version), InputError> {
    let stated = required(root, "fmiVersion")?;
    let has = |tag| child(root, tag).is_some();
    let cause = match (
        version_of(root),
        child(root, "CoSimulation"),
        first_clock(root),
    ) {
        (None, ..) => format!("this is an FMI {stated} FMU"),
        (Some(version), Some(element), None) => return Ok((element, version)),
        (_, Some(_), Some(clock)) => {
            let name = clock.attribute("name").unwrap_or_default();
            format!("this FMU has the clock {name}, and clocks are not supported")
        }
        _ if has("ModelExchange") => "this FMU is for model exchange only".to_owned(),
        _ if has("ScheduledExecution") => {
            "this FMU is for scheduled execution only, which runs on clocks".to_owned()
        }
        _ => "there is no CoSimulation element".to_owned(),
    };
    let expected = "expected plain co-simulation of FMI 2.0 or 3.0";
    Err(InputError::at(line(root), format!("{cause}; {expected}")))
}

/// The element `tag` in the annotation that `tool` has made of `parent`, in either version's form.
pub fn annotation_of<'a, 'b>(parent: Node<'a, 'b>, tool: &str, tag: &str) -> Option<Node<'a, 'b>> {
    let all =
        grandchildren(parent, "Annotations").chain(grandchildren(parent, "VendorAnnotations"));
    let mut own =
        all.filter(|note| note.attribute("name").or(note.attribute("type")) == Some(tool));
    own.find_map(|note| child(note, tag))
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

//! The variables' names.

use std::collections::HashSet;

use roxmltree::Node;

use super::declared::Declared;
use crate::check::report::Check;

pub fn check(root: Node, variables: &[Declared], check: &mut Check) {
    let convention = root.attribute("variableNamingConvention").unwrap_or("flat");
    let mut seen = HashSet::new();
    let aliases = variables
        .iter()
        .flat_map(|variable| variable.children("Alias"));
    for node in variables
        .iter()
        .map(|variable| variable.node)
        .chain(aliases)
    {
        let name = node.attribute("name").unwrap_or_default();
        if name.is_empty() {
            check.violation_at(node, "a variable has no name");
        } else if !seen.insert(name) {
            check.violation_at(node, format_args!("the name `{name}` is not unique"));
        } else if name.contains(['\t', '\n', '\r'])
            || (convention == "structured" && !is_structured(name))
        {
            check.violation_at(
                node,
                format_args!("the name `{name}` breaks the {convention} naming convention"),
            );
        }
    }
}

pub fn is_identifier(text: &str) -> bool {
    after_word(text) == Some("")
}

fn is_structured(name: &str) -> bool {
    match name
        .strip_prefix("der(")
        .and_then(|rest| rest.strip_suffix(')'))
    {
        Some(inner) => after_path(inner)
            .is_some_and(|rest| rest.is_empty() || rest.strip_prefix(',').is_some_and(is_number)),
        None => after_path(name) == Some(""),
    }
}

/// What follows the dotted path at the start of `text`, if there is one.
fn after_path(mut text: &str) -> Option<&str> {
    loop {
        text = after_word(text).or_else(|| after_quoted(text))?;
        if let Some(rest) = text.strip_prefix('[') {
            let (indices, rest) = rest.split_once(']')?;
            text = indices.split(',').all(is_number).then_some(rest)?;
        }
        match text.strip_prefix('.') {
            Some(rest) => text = rest,
            None => return Some(text),
        }
    }
}

fn after_word(text: &str) -> Option<&str> {
    let starts = text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    starts.then(|| text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_'))
}

fn after_quoted(text: &str) -> Option<&str> {
    let mut characters = text
        .strip_prefix('\'')
        .filter(|rest| !rest.starts_with('\''))?
        .chars();
    loop {
        match characters.next()? {
            '\'' => return Some(characters.as_str()),
            '\\' => drop(
                characters
                    .next()
                    .filter(|&escaped| "'\"?\\abfnrtv".contains(escaped))?,
            ),
            '"' | '`' => return None,
            ' '..='~' => {}
            _ => return None,
        }
    }
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_follow_the_standards_grammar() {
        let good = [
            "v_min",
            "a.b12.u",
            "robot.axis.'motor #234'",
            "der(pipe[3,4].T[14],2)",
            "der(x)",
            "der",
            r"'a\'b'",
        ];
        let bad = [
            "1a",
            "a b",
            "a..b",
            "a.",
            "a[]",
            "a[1",
            "a[x]",
            "der(x,)",
            "der(der(x))",
            "''",
            "'a",
            "é",
        ];
        assert_eq!(good.map(is_structured), [true; 7]);
        assert_eq!(bad.map(is_structured), [false; 12]);
    }
}

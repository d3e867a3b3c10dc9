//! Turns JSON as people write it into standard JSON.

use crate::input::InputError;
use crate::input::text::line_at;

const MAX_BYTES: usize = 32 << 20;
const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// White space or a comment.
    Blank,
    OpenComment,
    Other,
}

/// Parts a text into strings, blanks and single characters, each with its offset.
fn tokens(text: &str) -> impl Iterator<Item = (usize, Kind, &str)> {
    let mut offset = 0;
    std::iter::from_fn(move || {
        let rest = &text[offset..];
        let first = rest.chars().next()?;
        let (kind, length) = match rest.as_bytes() {
            [b'"', ..] => (Kind::Other, string_length(rest)),
            [b'/', b'/', ..] | [b'#', ..] => (Kind::Blank, rest.find('\n').unwrap_or(rest.len())),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(inside) => (Kind::Blank, inside + 4),
                None => (Kind::OpenComment, rest.len()),
            },
            _ if first.is_whitespace() || first == '\u{feff}' => (Kind::Blank, first.len_utf8()),
            _ => (Kind::Other, first.len_utf8()),
        };
        offset += length;
        Some((offset - length, kind, &rest[..length]))
    })
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let end = text.bytes().skip(1).position(|byte| {
        let is_end = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        is_end
    });
    end.map_or(text.len(), |end| end + 2)
}

/// Whether a text starts, after any comments, as a JSON list or object does.
pub fn is_json(text: &str) -> bool {
    let first = tokens(text).find(|&(_, kind, _)| kind != Kind::Blank);
    matches!(first, Some((_, Kind::OpenComment, _) | (_, _, "[" | "{")))
}

/// The text with spaces for its comments and trailing commas, so that all else keeps its place.
pub fn standard(text: &str) -> Result<String, InputError> {
    if text.len() > MAX_BYTES {
        let most = MAX_BYTES >> 20;
        let cause = format!("the JSON is too large; expected at most {most} MiB");
        return Err(InputError::new(cause));
    }
    let refuse = |offset, cause: &str| InputError::at(line_at(text.as_bytes(), offset), cause);
    let mut plain = String::with_capacity(text.len());
    let mut depth = 0_usize;
    let mut comma = None;
    let mut before = "";
    for (offset, kind, token) in tokens(text) {
        match (kind, token) {
            (Kind::OpenComment, _) => return Err(refuse(offset, "a comment is not closed")),
            (Kind::Blank, _) => {
                plain.extend(
                    token
                        .bytes()
                        .map(|byte| if byte == b'\n' { '\n' } else { ' ' }),
                );
                continue;
            }
            (_, "[" | "{") if depth == MAX_DEPTH => {
                let cause = format!("the nesting is too deep; expected at most {MAX_DEPTH} levels");
                return Err(refuse(offset, &cause));
            }
            (_, "[" | "{") => depth += 1,
            (_, "]" | "}") => {
                depth = depth.saturating_sub(1);
                if let Some(at) = comma {
                    plain.replace_range(at..=at, " ");
                }
            }
            (_, "'" | "“" | "”" | "„" | "‘" | "’") => {
                let cause =
                    format!("found the quote {token}; expected a straight double quote, \"");
                return Err(refuse(offset, &cause));
            }
            _ => {}
        }
        comma = (token == "," && !["[", "{"].contains(&before)).then_some(offset);
        before = token;
        plain.push_str(token);
    }
    match before {
        "" => Err(InputError::new("the text is empty; expected JSON")),
        _ => Ok(plain),
    }
}

/// Standard JSON on one line.
pub fn compact(text: &str) -> String {
    let kept = tokens(text).filter(|&(_, kind, _)| kind != Kind::Blank);
    kept.map(|(_, _, token)| token).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_trailing_commas_go_and_strings_stay() {
        let text = "// é\n{\"a//\\\"\\\\\": [1, /* ,\n */ 2, ], # it's\n\u{a0}\"b\": \",]\",\n}";
        let plain = standard(text).unwrap();
        assert_eq!(compact(&plain), r#"{"a//\"\\":[1,2],"b":",]"}"#);
        assert_eq!((plain.len(), plain.lines().count()), (text.len(), 5));
        assert!(is_json(text) && !is_json("# x,y\n1,2"));
        assert_eq!(standard("[,]").unwrap(), "[,]");
    }

    #[test]
    fn what_cannot_be_mended_is_named() {
        let error = |text: &str| standard(text).unwrap_err().to_string();
        assert_eq!(error("{\n/* "), "line 2: a comment is not closed");
        assert!(error("{“a”: 1}").starts_with("line 1: found the quote “"));
        assert!(error(&"[".repeat(65)).contains("at most 64 levels"));
        assert!(standard(&"[".repeat(64)).is_ok());
    }
}

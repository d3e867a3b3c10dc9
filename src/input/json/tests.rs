use serde::Deserialize;

use super::*;

#[derive(Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct Road {
    lanes: u32,
    width: Option<f64>,
    closed: bool,
    points: Vec<(f64, f64)>,
    segments: Vec<Segment>,
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields, rename = "type", rename_all = "camelCase")]
enum Segment {
    Arc { radius: f64 },
}

#[test]
fn numbers_and_names_are_read_as_users_write_them() {
    let text = r#"{"lanes": 2.0, "width": " 3.5", "closed": "True",
                   "segments": [{"radius": "1e2", "type": "ARC"}]}"#;
    let expected = Road {
        lanes: 2,
        width: Some(3.5),
        closed: true,
        points: Vec::new(),
        segments: vec![Segment::Arc { radius: 100.0 }],
    };
    assert_eq!(parse(text), Ok(expected));
}

#[test]
fn an_error_names_the_line_the_key_and_what_was_expected() {
    let error = |member: &str| {
        let error = parse::<Road>(&format!("{{\n{member}}}")).unwrap_err();
        assert_eq!(error.line, Some(2));
        error.cause
    };
    for (member, start) in [
        (r#""lanes": 2.5"#, "lanes is `2.5`; expected a whole number"),
        (
            r#""lanes": -1"#,
            "lanes is `-1`; expected a whole number that is not negative",
        ),
        (
            r#""width": 1e999"#,
            "width is `1e999`; expected a finite number",
        ),
        (
            r#""points": [[0, 0], [1]]"#,
            "entry 2 of points is `[1]`; expected a list of 2",
        ),
        (
            r#""points": [[0, {}]]"#,
            "entry 2 of entry 1 of points is `{}`",
        ),
        (
            r#""segments": [{"type": "arc", "radius": []}]"#,
            "radius is `[]`",
        ),
        (
            r#""segments": [{"type": 3}]"#,
            "type is `3`; expected one of `arc`",
        ),
        (r#""segments": [{}]"#, "missing field `type`"),
        (r#""lane": 1"#, "unknown field `lane`"),
    ] {
        assert!(error(member).starts_with(start), "{}", error(member));
    }
}

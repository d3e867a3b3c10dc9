//! The SVG styles that the panels of a picture of coverage share.

pub const HATCHING: &str = r##"<pattern id="blind" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M3 0v7" stroke="#d5d9de" stroke-width="1.3"/></pattern>"##;
pub const BLIND: &str = r#"fill="url(#blind)""#;
pub const VEHICLE: &str = r##"fill="#1c2127" fill-opacity="0.5" stroke="#1c2127""##;

pub fn tinted(colour: &str) -> String {
    format!(r#"fill="{colour}" fill-opacity="0.22" stroke="{colour}" stroke-width="1.5""#)
}

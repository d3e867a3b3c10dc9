//! Keeps a user's text harmless where it is written.

/// Marks as text what a spreadsheet would run as a formula.
pub fn inert(text: &str) -> String {
    let is_number = text.parse().is_ok_and(f64::is_finite);
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

/// Text from a user's file may hold what neither a terminal nor XML can take.
pub fn printable(text: impl ToString) -> String {
    text.to_string().replace(
        |c: char| c.is_control() || "\u{fffe}\u{ffff}".contains(c),
        " ",
    )
}

//! A column's name, and the unit that goes with it.

use crate::input::units;

#[derive(Clone, Debug)]
pub struct Heading {
    /// The heading as it is written.
    pub text: String,
    /// The text without the unit.
    pub name: String,
    pub unit: Option<String>,
    /// Whether the unit only ends the name, as in `yaw_deg`, and so may be none.
    pub is_suffix: bool,
}

impl Heading {
    /// Reads `yaw [deg]`, `yaw (deg)`, `yaw_deg`, `yaw/deg` and `yaw in deg`.
    pub fn new(text: &str) -> Self {
        // NumPy writes the header as a comment.
        let text = text.trim_start_matches(['#', ' ']);
        let in_brackets = bracketed(text);
        let (name, unit) = in_brackets.or(suffixed(text)).unwrap_or((text, ""));
        let mut heading = Self {
            text: text.to_owned(),
            name: name.trim().to_owned(),
            unit: None,
            is_suffix: false,
        };
        heading.set_unit(unit);
        heading.is_suffix = in_brackets.is_none();
        heading
    }

    /// A dash stands for no unit, and changes nothing.
    pub fn set_unit(&mut self, unit: &str) {
        let unit = unit.trim_matches(['[', ']', '(', ')', ' ']);
        if !["", "-", "–"].contains(&unit) {
            self.unit = Some(unit.to_owned());
            self.is_suffix = false;
        }
    }

    /// Whether it is `name`, with a unit or without.
    pub fn is(&self, name: &str) -> bool {
        same_name(&self.text, name) || same_name(&self.name, name)
    }
}

/// Letter case, spaces, dashes and underscores make no difference.
pub fn same_name(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = char> {
        let is_letter = |c: &char| !c.is_whitespace() && !['_', '-'].contains(c);
        name.chars().filter(is_letter).flat_map(char::to_lowercase)
    }
    letters(a).eq(letters(b))
}

fn bracketed(text: &str) -> Option<(&str, &str)> {
    let (name, unit) = text.strip_suffix([']', ')'])?.rsplit_once(['[', '('])?;
    let is_index = unit.parse::<u32>().is_ok();
    (!is_index).then_some((name, unit))
}

fn suffixed(text: &str) -> Option<(&str, &str)> {
    // The longest unit is meant: `vx_m_s` is not in seconds.
    let places = text.rmatch_indices(['_', ' ', '/']).take(2);
    let parts = places.map(|(at, _)| (&text[..at], &text[at + 1..]));
    let (name, unit) = parts
        .filter(|&(_, unit)| unit != "1" && units::is_unit(unit))
        .last()?;
    Some((name.strip_suffix(" in").unwrap_or(name), unit))
}

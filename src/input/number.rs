//! Writes numbers so that they read back exactly, and checks those that users write.

use std::fmt;

use super::decimal;

/// Displays a number in its shortest exact form: `3`, `0.1`, `1e-17`.
pub struct Shortest(pub f64);

impl fmt::Display for Shortest {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        // Adding zero drops the sign of −0.
        let value = self.0 + 0.0;
        if value == 0.0 || (1e-4..1e15).contains(&value.abs()) {
            write!(formatter, "{value}")
        } else {
            write!(formatter, "{value:e}")
        }
    }
}

/// The 32-bit integer that a text spells, as `7`, `7.0`, `7,0` and `7e+00` do. `7.000` is none,
/// since it may be seven thousand.
pub fn whole_number(text: &str) -> Option<i32> {
    let number = decimal::parse(text).filter(|_| !decimal::may_be_grouped(text))?;
    (f64::from(number as i32) == number).then_some(number as i32)
}

/// `value`, or else a sentence on how the number called `name` is out of bounds.
pub fn within(name: &str, value: f64, least: f64, most: f64) -> Result<f64, String> {
    if (least..=most).contains(&value) {
        return Ok(value);
    }
    let [value, least, most] = [value, least, most].map(Shortest);
    Err(format!("{name} is {value}; expected {least} to {most}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_exact() {
        let written = [3.0, -0.0, 0.1 + 0.2, 1e-17, -2.5e300].map(|x| Shortest(x).to_string());
        assert_eq!(
            written,
            ["3", "0", "0.30000000000000004", "1e-17", "-2.5e300"]
        );
    }
}

//! Writes numbers so that they read back exactly.

use std::fmt;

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

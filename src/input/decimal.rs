//! Reads numbers with a decimal point or a decimal comma, and notices where a mark may instead
//! separate thousands.

use super::InputError;

/// How a table has used the two marks so far.
#[derive(Default)]
pub struct Marks {
    point: Uses,
    comma: Uses,
}

#[derive(Default)]
struct Uses {
    /// Whether it stood where it cannot separate thousands, as in `0,5`.
    is_decimal: bool,
    /// The first line and number in which it may, as in `1,234`.
    doubt: Option<(u64, String)>,
}

pub fn parse(number: &str) -> Option<f64> {
    let respelt = || number.replace(',', ".").replace('−', "-").parse().ok();
    number.parse().ok().or_else(respelt)
}

/// Whether the number's one mark may separate thousands.
pub fn may_be_grouped(number: &str) -> bool {
    let [
        rest @ ..,
        b'.' | b',',
        b'0'..=b'9',
        b'0'..=b'9',
        b'0'..=b'9',
    ] = number.as_bytes()
    else {
        return false;
    };
    let whole = number[..rest.len()].trim_start_matches(['+', '-', '−']);
    (1..=3).contains(&whole.len()) && !whole.starts_with('0')
}

impl Marks {
    pub fn note(&mut self, number: &str, line: u64) {
        let Some(at) = number.bytes().position(|byte| matches!(byte, b'.' | b',')) else {
            return;
        };
        let uses = match number.as_bytes()[at] {
            b'.' => &mut self.point,
            _ => &mut self.comma,
        };
        let may_group = may_be_grouped(number);
        uses.is_decimal |= !may_group;
        if may_group && uses.doubt.is_none() {
            uses.doubt = Some((line, number.to_owned()));
        }
    }

    /// Refuses a number whose meaning the rest of the table has not settled.
    pub fn judge(&self, separator: u8) -> Result<(), InputError> {
        let Self { point, comma } = self;
        let is_used = |uses: &Uses| uses.is_decimal || uses.doubt.is_some();
        // Spreadsheets separate by semicolons where the decimal mark is the comma.
        let comma_is_decimal = !is_used(point) && (comma.is_decimal || separator == b';');
        let comma_doubt = comma.doubt.as_ref().filter(|_| !comma_is_decimal);
        let point_is_decimal = !is_used(comma) && (point.is_decimal || separator != b';');
        match comma_doubt.or(point.doubt.as_ref().filter(|_| !point_is_decimal)) {
            None => Ok(()),
            Some((line, number)) => Err(InputError::at(
                *line,
                format!(
                    "the mark in `{number}` may be a decimal mark or a thousands separator; \
                     save the table with decimal points and without thousands separators"
                ),
            )),
        }
    }
}

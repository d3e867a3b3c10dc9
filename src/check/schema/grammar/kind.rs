//! The simple types of XML Schema that FMI's attributes have, and which texts belong to them.

use crate::import::description::{DataType, XML_SPACE};

/// What an attribute may hold.
#[derive(Clone, Copy)]
pub enum Kind {
    Text,
    /// A value of one of FMI's types.
    Of(DataType),
    /// A value of the type that the element's own tag names.
    Own,
    /// A whole number from 0 on, of any size.
    Size,
    DateTime,
    Version3,
    Word(&'static [&'static str]),
    /// Any number of values, with spaces between.
    List(&'static Kind),
}

impl Kind {
    /// What was expected, if `text` is not of this kind. `own` is the type that the element names.
    pub fn fault(self, text: &str, own: Option<DataType>) -> Option<String> {
        let value = text.trim_matches(XML_SPACE);
        let unless = |fits: bool, expected: &str| (!fits).then(|| expected.to_owned());
        match self {
            Self::Text => None,
            Self::Of(data_type) => fault_as(data_type, value),
            Self::Own => fault_as(own?, value),
            Self::Size => unless(
                is_digits(value.strip_prefix('+').unwrap_or(value)),
                "a whole number from 0 on",
            ),
            Self::DateTime => unless(
                is_date_and_time(value).is_some(),
                "a date and a time, such as 2024-03-31T14:30:00Z",
            ),
            Self::Version3 => unless(is_version_3(text), "a version such as 3.0"),
            Self::Word(words) => unless(words.contains(&text), &words.join(" or ")),
            Self::List(item) => {
                let mut items = text.split(XML_SPACE).filter(|item| !item.is_empty());
                items.find_map(|text| item.fault(text, own))
            }
        }
    }
}

fn fault_as(data_type: DataType, text: &str) -> Option<String> {
    // Rust also reads `inf`, `infinity` and `nan`, in any case.
    let is_word = text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    if data_type.is_float() && is_word && !["INF", "-INF", "NaN"].contains(&text) {
        return Some("a number, or INF, -INF or NaN".to_owned());
    }
    data_type.parse(text).is_none().then(|| data_type.words())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_version_3(text: &str) -> bool {
    let (numbers, suffix) = text.split_once('-').unwrap_or((text, "none"));
    let is_number = |part: &&str| is_digits(part) && (*part == "0" || !part.starts_with('0'));
    let parts: Vec<_> = numbers.split('.').collect();
    matches!(parts[..], ["3", _] | ["3", _, _]) && parts.iter().all(is_number) && !suffix.is_empty()
}

/// Gives something for an `xs:dateTime`.
fn is_date_and_time(text: &str) -> Option<()> {
    let (date, time) = text.strip_prefix('-').unwrap_or(text).split_once('T')?;
    let (year, month_and_day) = date.split_once('-')?;
    let is_year = is_digits(year) && (year.len() == 4 || (year.len() > 4 && &year[..1] != "0"));
    let year: u64 = year.parse().ok().filter(|&year| is_year && year > 0)?;
    let [month, day] = two_digits_each(month_and_day, '-')?;
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let days = match month {
        2 => 28 + u8::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };

    let (time, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    let (time, fraction) = time.split_once('.').unwrap_or((time, "0"));
    let [hour, minute, second] = two_digits_each(time, ':')?;
    let is_midnight = [hour, minute, second] == [24, 0, 0] && fraction.bytes().all(|d| d == b'0');
    let is_time = is_digits(fraction) && (is_midnight || (hour < 24 && minute < 60 && second < 60));
    let is_zone = match zone.strip_prefix(['+', '-']) {
        Some(offset) => matches!(two_digits_each(offset, ':')?, [..14, ..60] | [14, 0]),
        None => ["", "Z"].contains(&zone),
    };
    ((1..=days).contains(&day) && is_time && is_zone).then_some(())
}

fn two_digits_each<const N: usize>(text: &str, separator: char) -> Option<[u8; N]> {
    let number = |part: &str| {
        part.parse()
            .ok()
            .filter(|_| part.len() == 2 && is_digits(part))
    };
    let numbers: Option<Vec<u8>> = text.split(separator).map(number).collect();
    numbers?.try_into().ok()
}

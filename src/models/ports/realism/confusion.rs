//! Reads the chances with which a sensor takes one class for another.

use serde_json::Value;

use crate::input::names::suggest;
use crate::input::number::Shortest;
use crate::input::table::Table;
use crate::input::text::excerpt;
use crate::input::{InputError, json};
use crate::scene::Class;
use crate::sensor::Confusion;

const COLUMNS: [&str; 3] = ["true", "reported", "chance"];
const CLASSES: usize = Class::NAMED.len();

/// One chance as the user wrote it.
struct Entry {
    /// Where it stands, for an error.
    place: String,
    truth: String,
    reported: String,
    chance: Option<f64>,
}

/// Takes `{"car": {"truck": 0.1}}`, rows of `[true, reported, chance]` as JSON or as a table, or a
/// square matrix in the order of the classes' codes, with one row for each true class.
pub fn parse(text: &str) -> Result<Confusion, InputError> {
    let entries = if json::is_json(text) {
        from_json(&json::parse(text)?)?
    } else {
        from_table(text)?
    };
    let mut confusion = Confusion::default();
    let mut given = Vec::new();
    for entry in entries {
        let refuse = |cause: String| InputError::new(format!("{}: {cause}", entry.place));
        let truth = class(&entry.truth).map_err(refuse)?;
        let reported = class(&entry.reported).map_err(refuse)?;
        let chance = entry.chance.filter(|chance| (0.0..=1.0).contains(chance));
        let chance = chance.ok_or_else(|| refuse("expected a chance from 0 to 1".into()))?;
        if given.contains(&(truth, reported)) {
            return Err(refuse("this pair of classes stands twice".into()));
        }
        given.push((truth, reported));
        confusion.set(truth, reported, chance);
        if confusion.sum(truth) > Confusion::GREATEST_SUM {
            let name = Class::NAMED[truth as usize].1;
            let sum = Shortest((confusion.sum(truth) * 1e6).round() / 1e6);
            return Err(refuse(format!(
                "the chances for a true {name} add up to {sum}; expected at most 1"
            )));
        }
    }
    Ok(confusion)
}

fn from_json(json: &Value) -> Result<Vec<Entry>, InputError> {
    let word = |cell: &Value| {
        cell.as_str()
            .map_or_else(|| cell.to_string(), str::to_owned)
    };
    let entry = |place: String, truth: String, reported: String, chance: &Value| Entry {
        place,
        truth,
        reported,
        chance: chance.as_f64(),
    };
    let mut entries = Vec::new();
    for (truth, chances) in json.as_object().into_iter().flatten() {
        let Value::Object(chances) = chances else {
            let truth = excerpt(truth);
            return Err(InputError::new(format!(
                "{truth}: expected chances by class, as in {{\"truck\": 0.1}}"
            )));
        };
        for (reported, chance) in chances {
            let place = format!("{}.{}", excerpt(truth), excerpt(reported));
            entries.push(entry(place, truth.clone(), reported.clone(), chance));
        }
    }
    let rows = json.as_array().map_or(&[][..], Vec::as_slice);
    for (index, row) in rows.iter().enumerate() {
        let place = format!("row {}", index + 1);
        match row.as_array().map_or(&[][..], Vec::as_slice) {
            [truth, reported, chance] => {
                entries.push(entry(place, word(truth), word(reported), chance))
            }
            chances if chances.len() == CLASSES && rows.len() == CLASSES => {
                let cell = |(code, chance): (usize, _)| {
                    entry(place.clone(), index.to_string(), code.to_string(), chance)
                };
                entries.extend(chances.iter().enumerate().map(cell));
            }
            _ => {
                let row = row.to_string();
                return Err(InputError::new(format!(
                    "{place} is {}; expected [true class, reported class, chance], or {CLASSES} rows \
                     of {CLASSES} chances",
                    excerpt(&row)
                )));
            }
        }
    }
    Ok(entries)
}

fn from_table(text: &str) -> Result<Vec<Entry>, InputError> {
    let mut table = Table::with_columns(text, &COLUMNS)?;
    let truth = table.required(COLUMNS[0])?;
    let reported = table.required(COLUMNS[1])?;
    let chance = table.measured(COLUMNS[2], "1")?;
    let mut entries = Vec::new();
    while let Some(row) = table.next_row()? {
        entries.push(Entry {
            place: format!("line {}", row.line()),
            truth: row.text(truth).to_owned(),
            reported: row.text(reported).to_owned(),
            chance: Some(row.finite_number(chance)?),
        });
    }
    Ok(entries)
}

/// The class of a name or a code.
fn class(word: &str) -> Result<Class, String> {
    let is_meant = |(class, name): &(Class, &str)| {
        word.eq_ignore_ascii_case(name) || word.parse() == Ok(f64::from(*class as i32))
    };
    let found = Class::NAMED.into_iter().find(is_meant);
    found.map(|(class, _)| class).ok_or_else(|| {
        let names = Class::NAMED.map(|named| named.1);
        let (word, nearest) = (excerpt(word), suggest(word, names));
        format!(
            "`{word}` is no class{nearest}; expected {}",
            names.join(", ")
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_forms_of_a_confusion_agree() {
        let mut expected = Confusion::default();
        expected.set(Class::Car, Class::Truck, 0.1);
        let mut matrix = [[0.0; CLASSES]; CLASSES];
        matrix[1][2] = 0.1;
        for text in [
            r#"{"Car": {"truck": 0.1}}"#,
            r#"[["car", "truck", 0.1]]"#,
            "[[1, 2, 0.1]]",
            "true;reported;chance\ncar;truck;0,1",
            &format!("{matrix:?}"),
        ] {
            assert_eq!(parse(text), Ok(expected.clone()), "{text}");
        }
    }

    #[test]
    fn a_bad_confusion_is_refused_by_row() {
        for (text, cause) in [
            (
                "[[1, 2, 0.7], [1, 3, 0.7]]",
                "row 2: the chances for a true car add up to 1.4",
            ),
            (r#"[["car", "truk", 0.1]]"#, "row 1: `truk` is no class"),
            (
                r#"{"car": {"truck": 10}}"#,
                "car.truck: expected a chance from 0 to 1",
            ),
            ("[[1, 2]]", "row 1 is [1,2]; expected"),
        ] {
            let message = parse(text).unwrap_err().to_string();
            assert!(message.starts_with(cause), "{message}");
        }
    }
}

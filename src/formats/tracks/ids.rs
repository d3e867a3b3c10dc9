//! Gives each object of a table a number that fits an FMU's list, whatever the table calls it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::input::InputError;
use crate::input::number::whole_number;

pub(super) const MAX_IDS: usize = 1_000_000;
/// Ids that are not 32-bit integers are numbered from here, passing over those that the table uses.
const FIRST_SUBSTITUTE: i64 = 1_000_000_000;

/// An id as it is reported. A program that took `7` for a real number may have written `7.0`.
pub(super) fn label(cell: &str) -> Cow<'_, str> {
    let exact = match cell.split_once(['.', ',']) {
        Some((whole, zeros)) if zeros.bytes().all(|byte| byte == b'0') => integer(whole),
        _ if cell.contains("e+") || cell.contains("E+") => whole_number(cell).map(i64::from),
        _ => None,
    };
    exact.map_or(cell.into(), |id| id.to_string().into())
}

/// `007` is a name, and not the same as `7`.
fn integer(label: &str) -> Option<i64> {
    let id = label.parse::<i32>().ok()?;
    (id.to_string() == label).then_some(id.into())
}

pub(super) fn too_many_ids() -> InputError {
    InputError::new(format!(
        "the table has too many ids; expected at most {MAX_IDS}"
    ))
}

/// The index of each label's track, in the order in which the table first names them.
#[derive(Debug, Default)]
pub(super) struct Labels(FxHashMap<Box<str>, usize>);

impl Labels {
    pub fn track(&self, label: &str) -> Option<usize> {
        self.0.get(label).copied()
    }

    pub fn add(&mut self, label: &str) -> Result<usize, InputError> {
        let next = self.0.len();
        match self.track(label) {
            Some(track) => Ok(track),
            None if next < MAX_IDS => Ok(*self.0.entry(label.into()).or_insert(next)),
            None => Err(too_many_ids()),
        }
    }
}

/// The number that a table would give each of these labels, of which no two are alike.
pub fn numbers_for(labels: impl Iterator<Item = String>) -> Result<Vec<i64>, InputError> {
    let mut all = Labels::default();
    for label in labels {
        all.add(&label)?;
    }
    Ok(Ids::new(all).numbers)
}

#[derive(Debug)]
pub(super) struct Ids {
    pub labels: Labels,
    /// For each track.
    pub numbers: Vec<i64>,
    /// The labels that are no numbers, by their substitutes.
    names: BTreeMap<i64, Box<str>>,
    /// A number that no track has.
    pub spare: i64,
}

impl Ids {
    /// The numbers do not depend on the order of the table's rows.
    pub fn new(labels: Labels) -> Self {
        let (mut numbers, mut named) = (vec![0; labels.0.len()], Vec::new());
        for (label, &track) in &labels.0 {
            match integer(label) {
                Some(number) => numbers[track] = number,
                None => named.push((label, track)),
            }
        }
        // By length first, so that P2 comes before P10.
        named.sort_by_key(|&(label, _)| (label.len(), label));
        let mut free = (FIRST_SUBSTITUTE..).filter(|id| labels.track(&id.to_string()).is_none());
        let mut names = BTreeMap::new();
        for ((label, track), number) in named.into_iter().zip(&mut free) {
            numbers[track] = number;
            names.insert(number, label.clone());
        }
        let spare = free.next().unwrap_or_default();
        Self {
            labels,
            numbers,
            names,
            spare,
        }
    }

    pub fn label(&self, id: i64) -> String {
        (self.names.get(&id)).map_or_else(|| id.to_string(), ToString::to_string)
    }

    /// In the order of the table.
    pub fn all_labels(&self) -> Vec<String> {
        self.numbers.iter().map(|&id| self.label(id)).collect()
    }
}

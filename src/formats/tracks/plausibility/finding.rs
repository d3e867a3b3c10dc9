//! What a check has found, in words that name the likely cause and the flag that mends it.

pub(super) enum Finding {
    /// The table is refused.
    Fault(String),
    /// It is read, with a note.
    Doubt(String),
}

impl Finding {
    pub fn new(is_certain: bool, words: String) -> Self {
        if is_certain {
            Self::Fault(words)
        } else {
            Self::Doubt(words)
        }
    }
}

/// Whether `count` is at least four fifths of `all`, and not nothing.
pub(super) fn is_most(count: usize, all: usize) -> bool {
    count > 0 && 5 * count >= 4 * all
}

pub(super) fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

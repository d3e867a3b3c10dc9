//! The two types in which numbers are stored, and code that is generic over them.

/// The numbers of all variables. An enumeration and a Boolean count as integers.
#[derive(Clone, Debug, Default)]
pub struct Numbers {
    pub reals: Vec<f64>,
    pub integers: Vec<i32>,
}

pub trait Number: Copy + Into<f64> {
    fn all(numbers: &Numbers) -> &[Self];
    fn all_mut(numbers: &mut Numbers) -> &mut [Self];
}

impl Number for f64 {
    fn all(numbers: &Numbers) -> &[Self] {
        &numbers.reals
    }

    fn all_mut(numbers: &mut Numbers) -> &mut [Self] {
        &mut numbers.reals
    }
}

impl Number for i32 {
    fn all(numbers: &Numbers) -> &[Self] {
        &numbers.integers
    }

    fn all_mut(numbers: &mut Numbers) -> &mut [Self] {
        &mut numbers.integers
    }
}

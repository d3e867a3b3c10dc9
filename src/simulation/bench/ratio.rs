//! A quotient of two figures of one run, which holds on other machines too.

use serde::Serialize;

#[derive(Serialize)]
pub struct Ratio {
    /// The two figures, in words.
    pub of: String,
    pub value: f64,
}

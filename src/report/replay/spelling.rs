//! How ids, numbers and lines are written in the viewer's records.

use serde_json::{Value, json};

use crate::geometry::Vector;

/// Gives an object's id as users know it.
pub type Labels<'a> = dyn Fn(i64) -> String + 'a;

/// To so many decimals, and with none if it is whole, since a report holds a million numbers.
pub fn rounded(value: f64, decimals: u32) -> Value {
    let factor = f64::from(10_u32.pow(decimals));
    match (value * factor).round() / factor {
        whole if whole.fract() == 0.0 && whole.abs() < 1e15 => (whole as i64).into(),
        other => other.into(),
    }
}

/// Points to the millimetre.
pub fn line(points: impl IntoIterator<Item = Vector>) -> Value {
    let point = |point: Vector| json!([rounded(point.x, 3), rounded(point.y, 3)]);
    points.into_iter().map(point).collect()
}

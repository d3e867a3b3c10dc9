//! The values that the trials give to the inputs of an FMU that they know nothing about.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::fmu::values::Value;
use crate::formats::osi::motorway;
use crate::formats::osi::view::View;
use crate::import::description::Variable;

/// Integers and Booleans hold for this many steps.
const HOLD: u64 = 4;

/// Whether the variable is part of an OSMP pointer, which must be neither invented nor compared.
pub fn is_pointer(variable: &Variable) -> bool {
    [".base.lo", ".base.hi", ".size"]
        .iter()
        .any(|end| variable.name.ends_with(end))
}

/// An encoded `SensorView` of a few cars on a road. Pattern 0 is no message.
pub fn view(pattern: u64, time: f64) -> Vec<u8> {
    let mut view = View::default();
    let mut message = Vec::new();
    if pattern != 0 {
        motorway::fill(&mut view, 14, pattern, time);
        view.write_with_road(&motorway::road(), &mut message);
    }
    message
}

/// A value near the start and within bounds, which depends only on the arguments. Pattern 0 is the
/// start value itself.
pub fn value(input: &Variable, pattern: u64, step: u64) -> Option<Value> {
    let random = |step: u64| {
        Pcg64Mcg::seed_from_u64(
            pattern << 56
                ^ step << 32
                ^ u64::from(input.reference.number)
                ^ u64::from(input.reference.element) << 40,
        )
    };
    let min = input.min.unwrap_or(f64::MIN);
    let greatest = input
        .reference
        .data_type
        .range()
        .map(|range| *range.end() as f64);
    let max = input.max.or(greatest).unwrap_or(f64::MAX);
    let start = input.start.clone()?;
    if pattern == 0 || is_pointer(input) {
        return Some(start);
    }
    Some(match start {
        Value::Real(start) => {
            let swing =
                (0.5 * start.abs().max(1.0)).min(0.2 * (max - min)) * random(step).random::<f64>();
            Value::Real(if start + swing <= max {
                start + swing
            } else {
                start - swing
            })
        }
        Value::Integer(start) if input.items.is_empty() && f64::from(start) < max => {
            Value::Integer(start.saturating_add(random(step / HOLD).random_range(0..=1)))
        }
        Value::Boolean(_) => Value::Boolean(random(step / HOLD).random()),
        other => other,
    })
}

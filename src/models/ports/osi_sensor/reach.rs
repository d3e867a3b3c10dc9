//! How much of a view a sensor needs.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::formats::osi::road_ahead::Limits;
use crate::sensor::Settings;

/// How far objects matter to a sensor whose `extent` is a range and a full angle. A fitted area bulges
/// a little, and a vehicle that straddles its border can be hidden by something beyond it.
pub fn limits(extent: Option<(f64, f64)>, settings: &Settings) -> Limits {
    const BULGE: f64 = 1.2;
    const LONGEST_VEHICLE: f64 = 30.0;
    let (range, angle) = extent.unwrap_or((f64::INFINITY, TAU));
    let reach = BULGE * range + LONGEST_VEHICLE;
    let looks_forward = BULGE * angle / 2.0 + settings.effects.misalignment.abs() <= FRAC_PI_2;
    Limits {
        reach,
        reach_behind: if looks_forward {
            LONGEST_VEHICLE
        } else {
            reach
        },
        clearance: settings.overhead_clearance,
        corridor_width: settings.corridor_width,
    }
}

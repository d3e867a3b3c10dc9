//! A highway as users write it.

use serde::Deserialize;

use crate::input::number::within;
use crate::input::units;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Highway {
    #[serde(default)]
    pub start: Start,
    pub closed: Option<bool>,
    pub lanes: Option<u32>,
    pub lane_width: Option<Widths>,
    #[serde(default, deserialize_with = "units::speed")]
    pub speed_limit: Option<f64>,
    pub precipitation: Option<f64>,
    pub sections: Vec<Section>,
}

/// Where the road's left edge begins.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Start {
    pub x: f64,
    pub y: f64,
    #[serde(deserialize_with = "units::angle")]
    pub heading: f64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Section {
    pub name: Option<String>,
    pub lanes: Option<u32>,
    pub lane_width: Option<Widths>,
    #[serde(default, deserialize_with = "units::speed")]
    pub speed_limit: Option<f64>,
    pub precipitation: Option<f64>,
    pub segments: Vec<Segment>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number, or a list of numbers")]
pub enum Widths {
    All(f64),
    /// From the right.
    Each(Vec<f64>),
}

#[derive(Deserialize)]
#[serde(
    deny_unknown_fields,
    rename = "type",
    rename_all = "camelCase",
    rename_all_fields = "camelCase"
)]
pub enum Segment {
    Straight {
        length: f64,
    },
    Arc {
        length: f64,
        curvature: Option<f64>,
        radius: Option<f64>,
    },
    Clothoid {
        length: f64,
        start_curvature: Option<f64>,
        end_curvature: f64,
    },
}

impl Segment {
    /// Its length, and its curvature at each end, after a segment that ends with `before`.
    pub fn shape(&self, before: f64) -> Result<(f64, [f64; 2]), String> {
        let (length, curvatures) = match *self {
            Self::Straight { length } => (length, [0.0; 2]),
            Self::Arc {
                length,
                curvature,
                radius,
            } => match (curvature, radius) {
                (Some(curvature), None) => (length, [curvature; 2]),
                (None, Some(radius)) => (length, [1.0 / radius; 2]),
                _ => return Err("an arc needs either a curvature or a radius".to_owned()),
            },
            Self::Clothoid {
                length,
                start_curvature,
                end_curvature,
            } => (length, [start_curvature.unwrap_or(before), end_curvature]),
        };
        within("length", length, 0.01, 100_000.0)?;
        for curvature in curvatures {
            within("curvature", curvature, -1.0, 1.0)?;
        }
        Ok((length, curvatures))
    }
}

/// A section's settings, with those that it leaves out taken from the highway.
pub struct Profile {
    /// From the left.
    pub widths: Vec<f64>,
    pub speed_limit: f64,
    pub precipitation: Option<f64>,
}

impl Highway {
    pub fn profile(&self, section: &Section) -> Result<Profile, String> {
        let lanes = section.lanes.or(self.lanes);
        let given = section.lane_width.as_ref().or(self.lane_width.as_ref());
        let count = match (lanes, given) {
            (None, Some(Widths::Each(widths))) => widths.len(),
            _ => lanes.unwrap_or(1) as usize,
        };
        within("lanes", count as f64, 1.0, 20.0)?;
        let widths = match given.unwrap_or(&Widths::All(3.5)) {
            &Widths::All(width) => vec![width; count],
            Widths::Each(widths) if widths.len() == count => widths.iter().rev().copied().collect(),
            Widths::Each(widths) => {
                let given = widths.len();
                return Err(format!(
                    "laneWidth has {given} numbers; expected {count}, one for each lane"
                ));
            }
        };
        for &width in &widths {
            within("laneWidth", width, 0.1, 20.0)?;
        }
        let speed_limit = section
            .speed_limit
            .or(self.speed_limit)
            .unwrap_or(100.0 / 3.6);
        let precipitation = section.precipitation.or(self.precipitation);
        within("speedLimit", speed_limit, 0.1, 150.0)?;
        within("precipitation", precipitation.unwrap_or(0.0), 0.0, 100.0)?;
        Ok(Profile {
            widths,
            speed_limit,
            precipitation,
        })
    }
}

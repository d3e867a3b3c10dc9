//! The place on the earth from which a map's metres count.

use std::str::FromStr;

use crate::input::text::excerpt;

/// The latitude and the longitude that become x = 0, y = 0. It parses from `LAT,LON`, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Origin(pub(super) [f64; 2]);

impl FromStr for Origin {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let degrees = |part: &str, limit: f64| {
            let angle = part.trim().trim_end_matches('°').parse::<f64>().ok();
            angle.filter(|angle| angle.abs() <= limit)
        };
        let parts = text.trim().trim_matches(['[', ']']).split_once(',');
        let angles = parts.and_then(|(lat, lon)| Some([degrees(lat, 90.0)?, degrees(lon, 180.0)?]));
        angles.map(Self).ok_or_else(|| {
            format!(
                "`{}` is no origin; expected LAT,LON in degrees, such as 49.0,8.4",
                excerpt(text)
            )
        })
    }
}

//! Shipped configs. Their values are typical of each kind of sensor, and are those of no product.

use super::{generic_sensor, path_detector, rig};
use crate::fmu::model::DataSheet;

pub struct Preset {
    pub name: &'static str,
    pub model: &'static DataSheet,
    pub description: &'static str,
    /// The text of its config file.
    pub config: &'static str,
}

impl Preset {
    /// The config of its OSI twin. Any `mount.*` would override all that a simulator says of the
    /// mounting, so there the height is only a default.
    pub fn osi_config(&self) -> String {
        self.config.replace("\"mount.z\"", "\"defaultMountHeight\"")
    }
}

macro_rules! presets {
    ($($name:ident: $model:ident, $description:literal;)+) => {
        &[$(Preset {
            name: stringify!($name),
            model: &$model::SHEET,
            description: $description,
            config: include_str!(concat!(stringify!($name), ".json")),
        }),+]
    };
}

pub const PRESETS: &[Preset] = presets! {
    front_radar: generic_sensor, "Realistic: 250 m within ±9°, 70 m within ±45°; merges what is close; no class";
    corner_radar: generic_sensor, "Realistic: 80 m within ±75°; a coarse bearing; no class";
    mono_camera: generic_sensor, "Realistic: 120 m within ±26°; a range error that grows to 10% at 90 m";
    roof_lidar: generic_sensor, "Realistic: 100 m all round, fading from 45 m; sees over cars";
    surround: rig, "Realistic: a front radar, a camera and four corner radars on a usual car";
    long_range_radar: generic_sensor, "250 m within ±9°, 70 m within ±45°; no class or brake lights";
    short_range_radar: generic_sensor, "80 m ahead, 40 m at ±75°; no heading, class or brake lights";
    camera: generic_sensor, "120 m within ±26°; every property, but a coarse range";
    lidar: generic_sensor, "100 m all round; no brake lights";
    ultrasonic: generic_sensor, "5.5 m ahead, 2.5 m at ±60°; no velocity, class or brake lights";
    point_targets: generic_sensor, "The published model: centres in the area, and discs that hide";
    lane_camera: path_detector, "The heading filter, tuned, on targets with 5 cm of noise";
};

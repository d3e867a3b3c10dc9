//! Pictures: the replay of a run in a browser, and figures of coverage and routes.

pub mod calibration;
pub mod figure;
mod footprint;
mod html;
pub mod probe;
pub mod replay;
mod roadway;
pub mod sweep;
pub mod vehicle_box;

/// Okabe and Ito's and Tol's colours, as the viewer has them.
const SENSOR_COLOURS: [&str; 6] = [
    "#009e73", "#56b4e9", "#e69f00", "#882255", "#332288", "#999933",
];

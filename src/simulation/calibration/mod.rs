//! Ties the calibration to files and FMUs: reads a sensor's list and its truth, and runs the sensors
//! that are fitted or compared.

mod config;
mod diagnosis;
mod fitted;
mod list;
mod model;
mod truth;

pub use config::{config_text, known_settings};
pub use diagnosis::explain;
pub use fitted::GenericFmu;
pub use list::ListFile;
pub use model::{run_model, stated_by};
pub use truth::read_truth;

//! Loading anyone's FMU: its archive, its description, its library and its instances.

pub mod archive;
pub mod bank;
pub mod description;
#[cfg(feature = "python")]
pub mod detection_series;
pub mod detection_table;
pub mod detections;
#[allow(unsafe_code)]
pub mod functions;
#[allow(unsafe_code)]
pub mod instance;
#[allow(unsafe_code)]
mod libpython;
#[allow(unsafe_code)]
pub mod library;
#[allow(unsafe_code)]
pub mod logger;
pub mod objects;
#[allow(unsafe_code)]
pub mod osmp;
#[cfg(feature = "python")]
#[allow(unsafe_code)]
pub mod owned;
pub mod platform;
pub mod python_class;
pub mod records;
pub mod sample;

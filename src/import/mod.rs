//! Loading anyone's FMU: its archive, its description, its library and its instances.

pub mod archive;
pub mod bank;
pub mod description;
pub mod detections;
#[allow(unsafe_code)]
pub mod functions;
#[allow(unsafe_code)]
pub mod instance;
#[allow(unsafe_code)]
pub mod library;
#[allow(unsafe_code)]
pub mod logger;
pub mod objects;
#[allow(unsafe_code)]
pub mod osmp;
pub mod platform;
pub mod records;
pub mod sample;

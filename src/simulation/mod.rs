//! Running FMUs: scenarios and their master, a sensor over a recording, fits, sweeps and
//! benchmarks.

pub mod bench;
pub mod calibration;
pub mod export;
pub mod master;
#[cfg(feature = "python")]
pub mod remote;
pub mod scenario;
pub mod sense;
pub mod sweep;
pub mod system;

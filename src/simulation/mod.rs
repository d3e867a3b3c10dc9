//! Running FMUs: scenarios and their master, a sensor over a recording, fits, sweeps and
//! benchmarks.

pub mod bench;
pub mod calibration;
pub mod export;
pub mod master;
pub mod scenario;
pub mod sense;
pub mod sweep;
pub mod system;

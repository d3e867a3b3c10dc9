//! Running FMUs: scenarios and their master, a sensor over a recording, sweeps and benchmarks.

pub mod bench;
pub mod export;
pub mod master;
pub mod scenario;
pub mod sense;
pub mod sweep;
pub mod system;

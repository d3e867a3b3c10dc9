//! Running FMUs: scenarios and their master, a sensor over a recording, sweeps and benchmarks.

pub mod bench;
pub mod master;
pub mod scenario;
pub mod sense;
pub mod ssp;
pub mod sweep;
pub mod system;

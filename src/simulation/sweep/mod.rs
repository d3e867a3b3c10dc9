//! Runs a scenario with every combination of some settings and seeds.
//!
//! A run is known by the fingerprint of all that decides its result. Resuming, extending and
//! merging are therefore one thing: taking the rows whose fingerprints belong to the sweep.

mod checksum;
mod fingerprint;
mod grid;
mod journal;
mod plan;
mod pool;
mod row;
pub mod seeds;
mod sheet;
mod summary;
mod table;
pub mod worker;

pub use grid::{Axis, Grid, Shard};
pub use journal::Journal;
pub use plan::Sweep;
pub use pool::{Finished, Pool};
pub use row::Status;
pub use sheet::MAX_TABLE_BYTES;
pub use summary::{Metric, Summary, Tally, Topic};
pub use table::{Intake, Table};

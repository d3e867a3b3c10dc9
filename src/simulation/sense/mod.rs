//! Runs a recording through a sensor FMU. The recording is a track table or an OSI trace, and the
//! sensor has scalar lists or OSMP ports. A [`Run`] gives the truth and the detections of each
//! step, and writes nothing: the table of results and the report are made from what it gives.

mod feed;
mod link;
mod listing;
mod lists;
mod messages;
mod mounts;
mod naming;
mod recording;
mod results;
mod run;
mod sensor;
mod substitutes;
mod trace;
mod trial;

pub use feed::{Truth, play};
pub use mounts::note_on_mounts;
pub use recording::Recording;
#[cfg(feature = "python")]
pub use results::Rows;
pub use results::{Results, Summary};
pub use run::{Run, Step};
pub use sensor::{ChosenSensor, SensorName};
pub use trace::Trace;
pub use trial::Trials;

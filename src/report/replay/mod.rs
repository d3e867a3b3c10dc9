//! Records a co-simulation, or a sensor on a recording, for the viewer.

mod frame;
mod live;
mod log;
mod page;
mod recorder;
mod run;
mod sense;
mod sensor;
mod signals;
mod spelling;
mod truth;
mod views;

pub use run::RunRecorder;
pub use sense::SenseRecorder;

//! The ground truth that a sensor is run on.

use std::path::Path;

use super::trace::Trace;
use crate::formats::tracks::Playback;

/// It has been read once and found to be sound, and can be played any number of times.
pub enum Recording {
    Table(Box<Playback>),
    Trace(Trace),
}

impl Recording {
    pub fn path(&self) -> &Path {
        match self {
            Self::Table(table) => &table.path,
            Self::Trace(trace) => &trace.path,
        }
    }

    /// The most objects at any one time, with the one that carries the sensor.
    pub fn most_objects(&self) -> usize {
        match self {
            Self::Table(table) => table.most_objects,
            Self::Trace(trace) => trace.most_objects,
        }
    }

    /// The most edges that outlines have at any one time. Each takes a slot of a list.
    pub fn most_edges(&self) -> usize {
        match self {
            Self::Table(_) => 0,
            Self::Trace(trace) => trace.most_corners,
        }
    }

    /// Whether it gives the height of any object.
    pub fn has_heights(&self) -> bool {
        match self {
            Self::Table(table) => table.has_heights(),
            Self::Trace(_) => true,
        }
    }

    /// What the user should know of how it is read.
    pub fn notes(&self) -> &[String] {
        match self {
            Self::Table(table) => table.notes(),
            Self::Trace(trace) => &trace.notes,
        }
    }

    /// An object's id as the recording spells it.
    pub fn label(&self, id: i64) -> String {
        match self {
            Self::Table(table) => table.label(id),
            Self::Trace(_) => id.cast_unsigned().to_string(),
        }
    }
}

//! What the master shows to those who follow a run.

use super::component::Component;
use crate::error::Result;
use crate::fmu::values::Value;

/// Follows a run. Only the last of its observers may set variables, since FMI allows no get after that.
pub trait Observer {
    /// Called at each communication point, the first and the last included. An error ends the run.
    fn observe(&mut self, point: &mut Point) -> Result;
}

/// One communication point. The instances show their outputs at `time`, and still hold the inputs
/// of the step that has just ended.
pub struct Point<'a, 'b> {
    /// The number of the point, from 0 to the schedule's `steps`.
    pub index: u64,
    pub time: f64,
    /// Whether the run ends here. An observer may make it so.
    pub is_last: bool,
    /// The running FMUs, in the order of the system's parts.
    pub components: &'a mut [Component<'b>],
    /// The values of the system's recorded variables. An input has the value that it is about to get.
    pub values: &'a [Value],
    /// Takes a warning for the user.
    pub warn: &'a mut dyn FnMut(&str),
}

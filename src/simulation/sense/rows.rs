//! Writes a recording's detections, under the recording's own ids.

use std::io::Write;

use crate::error::Result;
use crate::formats::tracks::{Frame, Playback};
use crate::import::detections::{ListWriter, Reported};
use crate::output::inert;
use crate::scene::Reason;

pub struct Rows<'a> {
    writer: ListWriter<&'a mut dyn Write>,
    recording: &'a Playback,
    /// Whether the ids are the sensor's own, and not the recording's.
    local_ids: bool,
}

impl<'a> Rows<'a> {
    pub fn new(out: &'a mut dyn Write, recording: &'a Playback, local_ids: bool) -> Result<Self> {
        Ok(Self {
            writer: ListWriter::new(out)?,
            recording,
            local_ids,
        })
    }

    /// Gives the number of detections. With `all`, a slot that has only a reason gets a row too.
    pub fn write(
        &mut self,
        frame: &Frame,
        list: impl Iterator<Item = Reported>,
        all: bool,
    ) -> Result<usize> {
        let mut detections = 0;
        for (slot, reported) in list.enumerate() {
            let id = match frame.objects.get(slot) {
                _ if reported.status != 0 => reported.id.into(),
                Some(object) if all && reported.reason != Reason::None as i32 => object.id,
                _ => continue,
            };
            detections += usize::from(reported.status != 0);
            let id = match self.local_ids || reported.reason == Reason::Ghost as i32 {
                true => id.to_string(),
                false => inert(&self.recording.label(id)),
            };
            self.writer.write(frame.time, id, &reported)?;
        }
        Ok(detections)
    }

    pub fn finish(mut self) -> Result {
        self.writer.flush()
    }
}

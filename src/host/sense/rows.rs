//! Writes detections as a track table with further columns.

use std::io::Write;

use super::ports::Reported;
use crate::formats::tracks::{Frame, Recording};
use crate::host::{Error, Result};
use crate::input::number::Shortest;
use crate::scene::{Class, Reason};

const HEADER: &str = "time,id,x,y,yaw,vx,vy,length,width,class,brake_lights,\
                      status,range,gap,azimuth,range_rate,visibility,reason";

pub struct Rows<'a> {
    writer: csv::Writer<&'a mut dyn Write>,
    recording: &'a Recording,
    /// Whether the ids are the sensor's own, and not the recording's.
    local_ids: bool,
}

impl<'a> Rows<'a> {
    pub fn new(out: &'a mut dyn Write, recording: &'a Recording, local_ids: bool) -> Result<Self> {
        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(HEADER.split(',')).map_err(unwritable)?;
        Ok(Self {
            writer,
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
            let id = match frame.records.get(slot) {
                _ if reported.status != 0 => reported.id.into(),
                Some(record) if all && reported.reason != Reason::None as i32 => record.object.id,
                _ => continue,
            };
            detections += usize::from(reported.status != 0);
            let label = self
                .recording
                .label(id)
                .filter(|_| !self.local_ids && reported.reason != Reason::Ghost as i32);
            let number = |&value: &f64| Shortest(value).to_string();

            let mut cells = vec![
                number(&frame.time),
                label.map_or_else(|| id.to_string(), inert),
            ];
            cells.extend(reported.body.iter().map(number));
            cells.push(
                Class::NAMED[Class::from_code(reported.class) as usize]
                    .1
                    .to_owned(),
            );
            cells.extend([reported.brake_lights, reported.status].map(|code| code.to_string()));
            cells.extend(reported.sight.iter().map(number));
            cells.push(reported.reason.to_string());
            self.writer.write_record(cells).map_err(unwritable)?;
        }
        Ok(detections)
    }

    pub fn finish(mut self) -> Result {
        self.writer.flush().map_err(unwritable)
    }
}

/// Marks as text what a spreadsheet would run as a formula.
fn inert(label: &str) -> String {
    let is_number = label.parse().is_ok_and(f64::is_finite);
    let mark = if label.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number {
        "'"
    } else {
        ""
    };
    format!("{mark}{label}")
}

fn unwritable(error: impl std::fmt::Display) -> Error {
    Error::Failed(format!("the detections cannot be written: {error}"))
}

//! Writes an OSMP sensor's detections as a table, in the vehicle frame.

use std::collections::VecDeque;

use prost::Message;

use super::observer::Point;
use crate::error::Result;
use crate::formats::osi::body::Body;
use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::SensorData;
use crate::formats::osi::scene::Scene;
use crate::formats::osi::view::View;
use crate::formats::osi::{Stamp, seconds, stamp};
use crate::import::detection_table::ListWriter;
use crate::import::osmp::{DataReader, placement};
use crate::import::sample::{Sample, Subject};
use crate::models::ports::record::Record;
use crate::output::Stream;
use crate::scene::Detection;
use crate::simulation::system::ViewLink;

/// A sample that is more views late than this is placed by the oldest that is kept.
const MAX_HOSTS: usize = 4096;

pub struct OsmpTable<'a> {
    pub writer: ListWriter<Stream>,
    link: ViewLink<'a>,
    reader: DataReader,
    sample: Sample,
    view: View,
    scene: Scene,
    /// The host that the sensor's settings name, and the one that a view has last named.
    chosen_host: Option<u64>,
    named_host: Option<u64>,
    /// The scenario's `mount` for the sensor.
    mount: Option<Mounting>,
    /// The host in the views since the last measurement, since a sample may come late.
    hosts: VecDeque<(Stamp, Body)>,
}

impl<'a> OsmpTable<'a> {
    pub fn new(link: ViewLink<'a>, point: &Point, stream: Stream) -> Result<Self> {
        let sensor = &point.components[link.receiver];
        let description = &sensor.part.description;
        let ids = description.find("ids").zip(sensor.setting("ids"));
        let has_local_ids = ids.is_some_and(|(ids, value)| ids.words(value) == "local");
        let chosen_host = sensor.parameter("ego.id").map(|id| id as i32);
        let properties: Vec<_> = Detection::PROPERTIES.iter().collect();
        Ok(Self {
            writer: ListWriter::new(stream, &properties)?,
            link,
            reader: DataReader::new(description, has_local_ids),
            sample: Sample::default(),
            view: View::default(),
            scene: Scene::default(),
            chosen_host: (chosen_host.filter(|&id| id != i32::MIN))
                .map(|id| id.cast_unsigned().into()),
            named_host: None,
            mount: sensor.part.mount,
            hosts: VecDeque::new(),
        })
    }

    /// Takes the encoded `SensorData` that the sensor shows. `is_new` says whether its bytes have changed.
    pub fn write(&mut self, message: &[u8], is_new: bool, point: &mut Point) -> Result {
        if let Ok(data) = SensorData::decode(message)
            && !message.is_empty()
            && (is_new || data.timestamp.is_none())
        {
            self.add_sample(data)?;
        }
        self.take_view(point)
    }

    fn add_sample(&mut self, data: SensorData) -> Result {
        let stated = data
            .last_measurement_time
            .as_ref()
            .or(data.timestamp.as_ref());
        let latest = self.hosts.back().map(|&(stamp, _)| stamp);
        let Some(measured) = stated.map(|time| time.stamp()).or(latest) else {
            return Ok(());
        };
        while self.hosts.get(1).is_some_and(|&(next, _)| next <= measured) {
            self.hosts.pop_front();
        }
        let mounting = self.mount.or(self.view.mounting);
        let host = self.hosts.front().map(|(_, host)| host);
        self.sample.placement = host.map(|host| placement(&data, host, mounting));
        self.sample.data = data;
        self.reader.read(&mut self.sample, &self.scene, &self.view);
        for finding in &self.sample.findings {
            let (Subject::Object(id) | Subject::Track(id)) = finding.subject;
            let id = id.cast_unsigned().to_string();
            let detection = finding.detection.as_ref();
            (self.writer).write(seconds(measured), &id, detection, finding.reason)?;
        }
        Ok(())
    }

    /// Reads the view that the sensor is about to get.
    fn take_view(&mut self, point: &mut Point) -> Result {
        let is_whole = point.components[self.link.source].at(point.time, |instance| {
            Ok(self.view.read(self.link.output.read(instance)?).is_ok())
        })?;
        if !is_whole {
            self.view.clear();
        }
        let now = self.view.stamp.unwrap_or(stamp(point.time));
        self.scene.update(&mut self.view, now);
        self.named_host = self.view.host_id.or(self.named_host);
        if let Ok(host) = (self.view).host(self.chosen_host.or(self.named_host).unwrap_or(0)) {
            self.hosts.push_back((now, *host));
        }
        if self.hosts.len() > MAX_HOSTS {
            self.hosts.pop_front();
        }
        Ok(())
    }
}

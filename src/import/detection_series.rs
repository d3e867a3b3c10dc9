//! Collects the table of a sensor's detections in memory, column by column.

use rustc_hash::FxHashMap;

use super::detection_table::{Column, columns};
use super::sample::{Finding, Subject};
use crate::fmu::variable::Kind;
use crate::input::table::Series;
use crate::models::ports::record::Property;
use crate::scene::{Class, Detection};

pub struct ListSeries {
    /// Each with its heading and its values. Those of the ids are indices into `subjects`.
    columns: Vec<(String, Column, Vec<f64>)>,
    subjects: Vec<Subject>,
    indices: FxHashMap<Subject, usize>,
}

impl ListSeries {
    /// `properties` are those that the sensor reports.
    pub fn new(properties: &[&'static Property<Detection>]) -> Self {
        let empty = |(heading, column)| (heading, column, Vec::new());
        Self {
            columns: columns(properties).into_iter().map(empty).collect(),
            subjects: Vec::new(),
            indices: FxHashMap::default(),
        }
    }

    /// The row of an object that is not detected has 0 for all that a sensor measures.
    pub fn add(&mut self, time: f64, finding: &Finding) {
        let subject = *self.indices.entry(finding.subject).or_insert_with(|| {
            self.subjects.push(finding.subject);
            self.subjects.len() - 1
        });
        let detection = finding.detection.as_ref();
        let class = detection.map_or(Class::Unknown, |seen| seen.object.class);
        for (_, column, values) in &mut self.columns {
            values.push(match column {
                Column::Time => time,
                Column::Id => subject as f64,
                Column::Class => (class as i32).into(),
                Column::Reason => (finding.reason as i32).into(),
                Column::Number(property) => detection.map_or(0.0, property.get),
            });
        }
    }

    /// `label` spells an id.
    pub fn finish(self, label: impl Fn(Subject) -> String) -> Vec<(String, Series)> {
        let whole = |values: Vec<f64>| values.into_iter().map(|value| value as i64).collect();
        let series = |(heading, column, values)| {
            let series = match column {
                Column::Time
                | Column::Number(Property {
                    kind: Kind::Real, ..
                }) => Series::Reals(values),
                Column::Reason | Column::Number(_) => Series::Integers(whole(values)),
                Column::Id => Series::Words {
                    indices: whole(values),
                    words: self.subjects.iter().copied().map(&label).collect(),
                },
                Column::Class => Series::Words {
                    indices: whole(values),
                    words: Class::NAMED.map(|(_, name)| name.to_owned()).into(),
                },
            };
            (heading, series)
        };
        self.columns.into_iter().map(series).collect()
    }
}

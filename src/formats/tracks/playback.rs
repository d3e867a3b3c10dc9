//! A track table together with the place from which it is sensed.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::frames::{Frames, Viewpoint};
use super::ids::label;
use super::meta::Meta;
use super::reader::Origin;
use super::table::TrackTable;
use crate::formats::options::ReadOptions;
use crate::geometry::{Pose, Vector};
use crate::input::names::suggest;
use crate::input::number::Shortest;
use crate::input::{InputError, text};

/// In metres. A table whose lowest box is further than this from z = 0 gives heights on a map.
const ALTITUDE: f64 = 20.0;
/// In metres. A lowest box that is further than this from z = 0 gets a note.
const OFF_THE_GROUND: f64 = 1.0;

#[derive(Clone, Copy)]
pub enum Observer<'a> {
    /// The object with this id.
    Ego(&'a str),
    /// A place, with the height of the ground there if the user gives it.
    Fixed(Pose, Option<f64>),
}

pub struct Playback {
    pub path: PathBuf,
    table: TrackTable,
    viewpoint: Viewpoint,
    /// The most objects that any one frame has.
    pub most_objects: usize,
    /// How many metres the vehicle frame's origin is behind the centre of the ego's box.
    pub rear_axle_offset: f64,
}

impl Observer<'_> {
    /// The label of the object that carries the sensor, if one does.
    fn carrier(&self) -> Option<String> {
        match self {
            Self::Ego(id) => Some(label(id.trim()).into_owned()),
            Self::Fixed(..) => None,
        }
    }
}

impl Playback {
    pub fn open(
        path: &Path,
        options: &ReadOptions,
        observer: Observer,
    ) -> Result<Self, InputError> {
        // A pipe can be read only once.
        if !path.is_file() && options.in_memory.is_none() {
            return Self::read(path, text::open(path)?, options, observer);
        }
        let table = TrackTable::open(path, options, observer.carrier().as_deref())?;
        Self::new(path, table, observer)
    }

    /// A table that is in no file, and is held in memory. `name` stands for it in messages.
    pub fn read(
        name: &Path,
        bytes: impl Read,
        options: &ReadOptions,
        observer: Observer,
    ) -> Result<Self, InputError> {
        let meta = Meta::beside(name)?;
        let origin = Origin::Bytes(Box::new(bytes));
        let table = TrackTable::hold(origin, options, &meta, observer.carrier().as_deref())?;
        Self::new(name, table, observer)
    }

    fn new(path: &Path, mut table: TrackTable, observer: Observer) -> Result<Self, InputError> {
        let viewpoint = match observer {
            Observer::Fixed(pose, Some(ground)) => Viewpoint::Fixed { pose, ground },
            Observer::Fixed(pose, None) => {
                let ground = ground_at(pose.position, &mut table)?;
                Viewpoint::Fixed { pose, ground }
            }
            Observer::Ego(id) => {
                let id = label(id.trim());
                Viewpoint::Track(table.ids.labels.track(&id).ok_or_else(|| {
                    let labels = table.ids.all_labels();
                    let nearest = suggest(&id, labels.iter().map(String::as_str));
                    InputError::new(format!("--ego {id}: there is no such id{nearest}"))
                })?)
            }
        };
        let is_fixed = matches!(viewpoint, Viewpoint::Fixed { .. });
        let mut playback = Self {
            path: path.to_owned(),
            most_objects: table.survey.most_rows + usize::from(is_fixed),
            rear_axle_offset: 0.0,
            table,
            viewpoint,
        };
        playback.note_unused_rows();
        playback.look_at_gaps()?;
        Ok(playback)
    }

    pub fn frames(&self) -> Result<Frames<'_>, InputError> {
        Frames::new(&self.table, self.viewpoint)
    }

    /// Whether it gives the height of any object.
    pub fn has_heights(&self) -> bool {
        (self.table.survey.tracks.iter()).any(|track| track.heights.height > 0.0)
    }

    /// What the user should know of how the table is read.
    pub fn notes(&self) -> &[String] {
        &self.table.notes
    }

    /// An object's id as the table spells it.
    pub fn label(&self, id: i64) -> String {
        match self.viewpoint {
            Viewpoint::Fixed { .. } if id == self.table.ids.spare => "observer".to_owned(),
            _ => self.table.ids.label(id),
        }
    }

    /// Tells of the rows that the sensor will not measure.
    fn note_unused_rows(&mut self) {
        let TrackTable {
            survey, notes, ids, ..
        } = &mut self.table;
        let label_of = |track: usize| ids.label(ids.numbers[track]);
        if survey.steps < survey.times {
            notes.push(format!(
                "the ego has a row at {} of {} times; the sensor steps at those",
                survey.steps, survey.times
            ));
        }
        if let Some(row) = &survey.first_repeat {
            notes.push(format!(
                "id {} has more than one row at {} s; the first counts, and the others are not used ({} in the table)",
                label_of(row.track),
                Shortest(row.time),
                counted(survey.repeats, "such row"),
            ));
        }
        if let Some(track) = survey.fleeting_tracks().next() {
            notes.push(format!(
                "id {} comes and goes between two of the ego's times, and is never sensed ({} in the table)",
                label_of(track),
                counted(survey.fleeting_tracks().count(), "such object"),
            ));
        }
    }

    /// Plays the table once if an object lacks a row at one of the sensor's times, to see what follows.
    fn look_at_gaps(&mut self) -> Result<(), InputError> {
        if !self.table.survey.has_gaps {
            return Ok(());
        }
        let mut frames = Frames::new(&self.table, self.viewpoint)?;
        for frame in &mut frames {
            self.most_objects = self.most_objects.max(frame?.objects.len());
        }
        let interpolated = match frames.interpolated {
            0 => None,
            1 => Some("1 state is".to_owned()),
            count => Some(format!("{count} states are")),
        };
        let absences = frames.absences.describe(|id| self.label(id));
        drop(frames);
        self.table.notes.extend(interpolated.map(|states| {
            format!("some objects have no row at some of the sensor's times; {states} interpolated")
        }));
        self.table.notes.extend(absences.map(|pauses| {
            format!("an object is taken to be absent where its rows are far apart in time or place: {pauses}")
        }));
        Ok(())
    }
}

/// The height of the ground under a fixed observer: 0, unless the table's heights are far from that.
fn ground_at(place: Vector, table: &mut TrackTable) -> Result<f64, InputError> {
    let remedy = "--at X,Y,YAW,Z gives another height";
    let Some(lowest) = table.survey.lowest.filter(|z| z.abs() > OFF_THE_GROUND) else {
        return Ok(0.0);
    };
    if lowest.abs() <= ALTITUDE {
        table.notes.push(format!(
            "the observer stands at z = 0, and the lowest box at z = {lowest:.1} m; {remedy}"
        ));
        return Ok(0.0);
    }
    let mut least_distance = f64::INFINITY;
    let mut ground = lowest;
    for record in table.records()? {
        let record = record?;
        let distance = (record.object.pose.position - place).norm();
        if let Some(underside) = record.heights.underside()
            && record.is_sound
            && distance < least_distance
        {
            least_distance = distance;
            ground = underside;
        }
    }
    table.notes.push(format!(
        "the observer stands at z = {ground:.1} m, as the nearest box does; {remedy}"
    ));
    Ok(ground)
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

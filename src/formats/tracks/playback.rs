//! A track table together with the place from which it is sensed.

use std::path::{Path, PathBuf};

use super::frames::{Carrier, Frames};
use super::ids::label;
use super::{Mapping, Recording};
use crate::geometry::Pose;
use crate::input::InputError;
use crate::input::names::suggest;

#[derive(Clone, Copy)]
pub enum Observer<'a> {
    /// The object with this id.
    Ego(&'a str),
    Fixed(Pose),
}

pub struct Playback {
    pub path: PathBuf,
    recording: Recording,
    carrier: Carrier,
    /// The most objects that any one frame has.
    pub most_objects: usize,
}

impl Playback {
    pub fn open(path: &Path, mappings: &[Mapping], observer: Observer) -> Result<Self, InputError> {
        let (recording, carrier) = match observer {
            Observer::Fixed(pose) => (Recording::open(path, mappings, None)?, Carrier::Fixed(pose)),
            Observer::Ego(id) => {
                let id = label(id.trim());
                let recording = Recording::open(path, mappings, Some(&id))?;
                let track = recording.ids.labels.track(&id).ok_or_else(|| {
                    let labels = recording.ids.all_labels();
                    let nearest = suggest(&id, labels.iter().map(String::as_str));
                    InputError::new(format!("--ego {id}: there is no such id{nearest}"))
                })?;
                (recording, Carrier::Track(track))
            }
        };
        let is_fixed = matches!(carrier, Carrier::Fixed(_));
        let mut playback = Self {
            path: path.to_owned(),
            most_objects: recording.survey.most_rows + usize::from(is_fixed),
            recording,
            carrier,
        };
        playback.look_at_gaps()?;
        Ok(playback)
    }

    pub fn frames(&self) -> Result<Frames<'_>, InputError> {
        Frames::new(&self.recording, self.carrier)
    }

    /// What the user should know of how the table is read.
    pub fn notes(&self) -> &[String] {
        &self.recording.notes
    }

    /// An object's id as the table spells it.
    pub fn label(&self, id: i64) -> String {
        match self.carrier {
            Carrier::Fixed(_) if id == self.recording.ids.spare => "observer".to_owned(),
            _ => self.recording.ids.label(id),
        }
    }

    fn look_at_gaps(&mut self) -> Result<(), InputError> {
        let (mut most, mut interpolated) = (self.most_objects, 0);
        if self.recording.survey.has_gaps {
            for frame in self.frames()? {
                let frame = frame?;
                most = most.max(frame.objects.len());
                interpolated += frame.interpolated;
            }
        }
        self.most_objects = most;
        let Recording { survey, notes, .. } = &mut self.recording;
        if survey.steps < survey.times {
            let (own, all) = (survey.steps, survey.times);
            notes.push(format!(
                "the ego has a row at {own} of {all} times; the sensor steps at those"
            ));
        }
        if interpolated > 0 {
            notes.push(format!(
                "some objects are sampled at other times than the sensor; {interpolated} states are interpolated"
            ));
        }
        Ok(())
    }
}

//! The path detector: fits a cubic to three points of the path ahead, and sees the objects in it.

mod band;
mod filter;
mod mapped;
mod reference;

use band::Band;
use filter::Filter;
pub use filter::{Cubic, FilterKind, Tuning};
pub(crate) use mapped::MappedRoute;
pub use reference::Reference;
use serde::{Deserialize, Serialize};

use super::effects::{Draws, Gaussian, Quantity};
use super::family::{Family, Sighting, View};
use super::limits::{SettingError, require_non_negative, require_positive};
use super::warning::Warning;
use crate::geometry::{Curve, Pose, Shape, Vector};
use crate::scene::{Reason, usable};

/// A preview by time is at least this many metres, so that a standing vehicle has three targets.
const LEAST_PREVIEW: f64 = 1.0;
/// Targets closer than this many metres coincide.
const SAME_TARGET: f64 = 1e-3;
/// After this many metres without an update, the estimate says nothing, and the filter starts anew.
const MAX_COAST: f64 = 200.0;
/// The station is sought within this many metres of the last, plus twice the distance moved.
const STATION_SLACK: f64 = 5.0;

/// Where the three targets come from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Source {
    /// They lie on this line: abreast of the origin, half the preview ahead, and all of it.
    Path(Reference),
    /// They are given in the world, by [`PathDetector::set_targets`].
    Targets,
}

/// How far ahead the last target is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preview {
    /// In metres along the path.
    Distance(f64),
    /// In seconds at the forward speed, but at least 1 m.
    Time(f64),
}

/// What a path detector can be told beside its source.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PathSettings {
    /// The filter.
    pub tuning: Tuning,
    /// How far ahead the last target is.
    pub preview: Preview,
    /// The error of each target's y, in metres.
    pub target_noise: Gaussian,
    /// How far along the path objects are detected, in metres.
    pub corridor_length: f64,
}

impl PathSettings {
    pub(crate) const PREVIEW_DISTANCE: f64 = 20.0;
    pub(crate) const CORRIDOR_LENGTH: f64 = 150.0;
}

impl Default for PathSettings {
    fn default() -> Self {
        Self {
            tuning: Tuning::default(),
            preview: Preview::Distance(Self::PREVIEW_DISTANCE),
            target_noise: Gaussian::default(),
            corridor_length: Self::CORRIDOR_LENGTH,
        }
    }
}

/// The path as one sample has it, in the frame at the mount point with the vehicle's yaw.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PathEstimate {
    /// The fitted curve. With no targets, it is carried on from earlier samples.
    pub curve: Cubic,
    /// The filter's deviation for each of its coefficients.
    pub std_dev: Cubic,
    /// The frame's origin, in the world.
    pub origin: Vector,
    /// The origin's station on the reference path, in metres.
    pub station: f64,
    /// The targets with their noise, if there was a measurement.
    pub targets: Option<[Vector; 3]>,
}

/// What is carried from sample to sample.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Progress {
    filter: Filter,
    /// The frame of the last sample, in the world.
    frame: Pose,
    station: f64,
    /// Metres since the last update.
    coasted: f64,
    /// The x of the farthest target of the last update.
    reach: f64,
}

impl Progress {
    fn estimate(&self, targets: Option<[Vector; 3]>) -> PathEstimate {
        PathEstimate {
            curve: self.filter.estimate(),
            std_dev: self.filter.std_dev(),
            origin: self.frame.position,
            station: self.station,
            targets,
        }
    }
}

/// The family of path detectors.
#[derive(Clone, Debug)]
pub struct PathDetector {
    source: Source,
    settings: PathSettings,
    imported: [Vector; 3],
    /// Roughly where on the path the origin is, if the caller knows better than the last sample.
    expected_station: Option<f64>,
    /// The map, if the path is a route on one.
    mapped: Option<MappedRoute>,
    band: Band,
}

impl PathDetector {
    /// A detector whose filter starts at zero, with a variance of 1.
    pub fn new(source: Source, settings: PathSettings) -> Result<Self, SettingError> {
        settings.tuning.check()?;
        settings.target_noise.check()?;
        require_non_negative("corridor_length", settings.corridor_length)?;
        let mut detector = Self {
            source,
            settings,
            imported: [Vector::zeros(); 3],
            expected_station: None,
            mapped: None,
            band: Band::default(),
        };
        detector.set_preview(settings.preview)?;
        Ok(detector)
    }

    /// The same, knowing the route that its path was made from.
    pub(crate) fn along(self, mapped: Option<MappedRoute>) -> Self {
        Self { mapped, ..self }
    }

    /// Changes the preview from the next sample on.
    pub fn set_preview(&mut self, preview: Preview) -> Result<(), SettingError> {
        let (Preview::Distance(amount) | Preview::Time(amount)) = preview;
        require_positive("preview", amount)?;
        self.settings.preview = preview;
        Ok(())
    }

    /// Gives the targets for [`Source::Targets`], in the world.
    pub fn set_targets(&mut self, targets: [Vector; 3]) {
        self.imported = targets;
    }

    /// The path of [`Source::Path`], for a caller that extends it as the vehicle goes.
    pub(crate) fn path_mut(&mut self) -> Option<&mut Curve> {
        match &mut self.source {
            Source::Path(reference) => Some(&mut reference.curve),
            Source::Targets => None,
        }
    }

    /// Has the origin sought near `station`, since a path that changes has other stations.
    pub(crate) fn expect_station(&mut self, station: f64) {
        self.expected_station = Some(station);
    }

    /// Moves on to `frame`: finds its station, and predicts the curve in it.
    fn advance(&self, before: Option<Progress>, frame: Pose) -> Progress {
        let tuning = &self.settings.tuning;
        let moved = before
            .as_ref()
            .map(|before| before.frame.axes().pose_to_local(frame));
        let distance = moved.map_or(f64::INFINITY, |moved| moved.position.norm());
        let station = match &self.source {
            Source::Path(reference) => {
                let last = before.as_ref().map_or(0.0, |before| before.station);
                let (near, doubt) =
                    (self.expected_station).map_or((last, 2.0 * distance), |near| (near, 0.0));
                reference.curve.locate(frame, near, STATION_SLACK + doubt)
            }
            Source::Targets => 0.0,
        };
        let (mut filter, moved, coasted, reach) = match before.zip(moved) {
            Some((before, moved)) if before.coasted + distance <= MAX_COAST => (
                before.filter,
                moved,
                before.coasted + distance,
                before.reach,
            ),
            _ => (Filter::new(tuning), Pose::default(), 0.0, 0.0),
        };
        filter.predict(tuning, moved);
        Progress {
            filter,
            frame,
            station,
            coasted,
            reach,
        }
    }

    /// The targets in the detector's frame, unless the path ends before the last or they are unfit.
    fn measure(&self, view: &mut View, progress: &Progress) -> Option<[Vector; 3]> {
        let in_world = match &self.source {
            Source::Targets => self.imported,
            Source::Path(reference) => {
                let preview = match self.settings.preview {
                    Preview::Distance(distance) => distance,
                    Preview::Time(time) => (time * view.ego.velocity.x).max(LEAST_PREVIEW),
                };
                if reference.runs_against(progress.frame, progress.station) {
                    view.warnings.push(Warning::AgainstPath);
                    return None;
                }
                if reference.curve.remaining(progress.station) < preview - 1e-6 {
                    return None;
                }
                [0.0, 0.5, 1.0].map(|share| reference.point(progress.station + share * preview))
            }
        };
        if !in_world.iter().all(|target| usable(target.as_slice())) {
            view.warnings.push(Warning::TargetNotFinite);
            return None;
        }
        if (0..3).any(|k| (in_world[k] - in_world[(k + 1) % 3]).norm() < SAME_TARGET) {
            view.warnings.push(Warning::TargetsCoincide);
            return None;
        }
        let (axes, noise) = (progress.frame.axes(), self.settings.target_noise);
        let error = |k: usize| view.imperfection.error(noise, k as i64, Quantity::Target);
        Some(std::array::from_fn(|k| {
            axes.point_to_local(in_world[k]) + Vector::y() * error(k)
        }))
    }

    /// The point at which an object in the corridor is measured: the centre of its box, or where its
    /// outline first reaches into the corridor.
    fn point_in_path(&self, view: &View, index: usize) -> Option<Vector> {
        let object = &view.objects[index];
        let outline = view.outline(index);
        if !view.stands_in_the_way(index) {
            None
        } else if outline.is_empty() {
            let is_reached = self.band.is_reached_by(&object.shape());
            is_reached.then_some(object.pose.position)
        } else {
            self.band.first_contact(outline)
        }
    }

    /// Whether the object at `index` is on a road that passes over or under the route.
    fn is_on_another_level(&self, view: &View, index: usize, station: f64) -> bool {
        let (Some(mapped), Source::Path(reference)) = (&self.mapped, &self.source) else {
            return false;
        };
        mapped.passes_by(view, index, &reference.curve, station)
    }

    /// Lays the corridor in the sensor frame. It follows the reference path itself, since a short
    /// fit is metres off by the time it reaches a far vehicle.
    fn lay_band(&mut self, view: &View, progress: &Progress) {
        let (frame, sensor) = (
            progress.frame.axes(),
            Pose::new(0.0, 0.0, view.mount.yaw).axes(),
        );
        let (length, width) = (
            self.settings.corridor_length * view.range_factor,
            view.corridor_width,
        );
        match &self.source {
            Source::Path(reference) => {
                let line = |ahead| {
                    sensor.point_to_local(
                        frame.point_to_local(reference.point(progress.station + ahead)),
                    )
                };
                let ahead = if reference.runs_against(progress.frame, progress.station) {
                    0.0
                } else {
                    reference.curve.remaining(progress.station)
                };
                self.band.lay(length.min(ahead), width, line);
            }
            Source::Targets => {
                let curve = progress.filter.estimate();
                let line = |x| sensor.point_to_local(Vector::new(x, curve.at(x)));
                self.band
                    .lay(length.min(progress.reach - progress.coasted), width, line);
            }
        }
    }
}

impl Family for PathDetector {
    type Reading = PathEstimate;
    type Memory = Option<Progress>;
    const SEES_ONLY_THE_PATH: bool = true;

    fn look(
        &mut self,
        view: &mut View,
        memory: &mut Option<Progress>,
        estimate: &mut PathEstimate,
        sightings: &mut Vec<Sighting>,
    ) {
        let frame = view.ego.pose.axes().pose_to_parent(Pose {
            position: view.mount.position,
            yaw: view.misalignment,
        });
        if let Some(mapped) = &mut self.mapped {
            mapped.check_origin(view);
        }
        let progress = self.advance(memory.take(), frame);
        let progress = memory.insert(progress);
        let targets = self
            .measure(view, progress)
            .filter(|targets| progress.filter.update(&self.settings.tuning, targets));
        if let Some(targets) = targets {
            (progress.coasted, progress.reach) = (
                0.0,
                targets.iter().map(|target| target.x).fold(0.0, f64::max),
            );
        }
        *estimate = progress.estimate(targets);

        self.lay_band(view, progress);
        let sighting = |index: usize| {
            let point = self.point_in_path(view, index);
            let point = point.filter(|_| !self.is_on_another_level(view, index, progress.station));
            point.map_or(Sighting::Unseen(Reason::Outside), Sighting::whole)
        };
        sightings.extend((0..view.objects.len()).map(sighting));
    }

    fn rest(&self, memory: &Option<Progress>, estimate: &mut PathEstimate) {
        *estimate = memory
            .as_ref()
            .map(|progress| progress.estimate(None))
            .unwrap_or_default();
    }

    fn ghost_position(&self, _: &View, draws: &mut Draws) -> Option<Vector> {
        self.band.random_point(draws)
    }

    fn covers(&self, _: &View, point: Vector) -> bool {
        self.band.is_reached_by(&Shape::disc(point, 0.0))
    }
}

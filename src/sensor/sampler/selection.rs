//! Finds the gap to each reported object, and picks the closest and the lead.

use super::intake::Intake;
use crate::geometry::{Axes, Vector, distance_to_outline, edges};
use crate::scene::{Corridor, Detection, Placement, Role};
use crate::sensor::ObjectList;
use crate::sensor::measurement::Measurement;

/// Places among the measurements.
#[derive(Default)]
pub(in crate::sensor) struct Chosen {
    /// The one of least range.
    pub closest: Option<usize>,
    pub lead: Option<Lead>,
}

/// The measurement of least gap in the vehicle's path.
#[derive(Clone, Copy)]
pub(in crate::sensor) struct Lead {
    pub place: usize,
    /// To its box, or to that part of its outline which is in the path.
    pub gap: f64,
}

impl Chosen {
    /// Enters both into the list. `detection` gives that of the measurement at a place.
    pub fn enter<R>(&self, list: &mut ObjectList<R>, detection: impl Fn(usize) -> Detection) {
        list.closest = self.closest.map(&detection);
        list.lead = self.lead.map(|lead| Detection {
            gap: lead.gap,
            ..detection(lead.place)
        });
    }
}

/// As [`choose`], for measurements that stand for no object of a view, and so have no outlines.
pub(in crate::sensor) fn choose_among_boxes(
    measurements: &mut [Measurement],
    placement: &Placement,
    corridor_width: f64,
) -> Chosen {
    choose(
        measurements,
        &Intake::default(),
        placement,
        Some(corridor_width),
    )
}

/// With no `corridor_width`, the family has seen only what is in the path.
pub(super) fn choose(
    measurements: &mut [Measurement],
    intake: &Intake,
    placement: &Placement,
    corridor_width: Option<f64>,
) -> Chosen {
    let mount = placement.mount.axes();
    let corridor = corridor_width.map(|width| Corridor::new(&placement.ego, width));
    let mut lead: Option<Lead> = None;
    for (place, seen) in measurements.iter_mut().enumerate() {
        let beats_lead = |gap: f64| lead.is_none_or(|lead| gap < lead.gap);
        let may_lead = seen.particulars.role == Role::Obstacle;
        let gap_in_path = if let Some(outline) = MeasuredOutline::of(seen, intake) {
            seen.gap = outline.gap();
            match &corridor {
                _ if !(may_lead && beats_lead(seen.gap)) => None,
                Some(corridor) => outline.gap_within(corridor, &mount),
                None => Some(seen.range),
            }
        } else {
            let footprint = seen.object.to_parent(&mount).shape();
            seen.gap = footprint.distance_to(placement.mount.position);
            let is_in_path = || {
                corridor
                    .as_ref()
                    .is_none_or(|path| path.is_reached_by(&footprint))
            };
            (may_lead && beats_lead(seen.gap) && is_in_path()).then_some(seen.gap)
        };
        if let Some(gap) = gap_in_path.filter(|&gap| beats_lead(gap)) {
            lead = Some(Lead { place, gap });
        }
    }
    // Of two at the same range the left one wins, as the last ray of a scan does.
    let rank = |place: usize| (measurements[place].range, -measurements[place].azimuth);
    let nearer = |best: usize, place: usize| {
        if rank(place) < rank(best) {
            place
        } else {
            best
        }
    };
    Chosen {
        closest: (0..measurements.len()).reduce(nearer),
        lead,
    }
}

/// An object's outline, moved by the error of its position.
pub struct MeasuredOutline<'a> {
    /// The true corners, in the level frame.
    corners: &'a [Vector],
    error: Vector,
}

impl<'a> MeasuredOutline<'a> {
    #[inline]
    pub(super) fn of(seen: &Measurement, intake: &'a Intake) -> Option<Self> {
        let entry = seen.entry?;
        let outline = intake.profiles[entry].outline;
        (!outline.is_empty()).then(|| Self {
            corners: outline.within(&intake.outlines),
            error: seen.object.pose.position - intake.objects[entry].pose.position,
        })
    }

    /// The corners as they are reported, in the level frame.
    pub fn corners(&self) -> impl Iterator<Item = Vector> {
        self.corners.iter().map(|corner| corner + self.error)
    }

    fn gap(&self) -> f64 {
        distance_to_outline(-self.error, self.corners)
    }

    /// The distance from the sensor to the nearest part in the corridor. A guard rail may pass the
    /// vehicle within a metre, and cross its path only far ahead.
    fn gap_within(&self, corridor: &Corridor, mount: &Axes) -> Option<f64> {
        let in_vehicle = |corner: Vector| mount.point_to_parent(corner + self.error);
        let sensor = mount.point_to_parent(Vector::zeros());
        edges(self.corners)
            .filter_map(|(start, end)| {
                corridor.distance_to_part(sensor, in_vehicle(start), in_vehicle(end))
            })
            .min_by(f64::total_cmp)
    }
}

//! The families that a member of a rig may be of.

use crate::geometry::Vector;
use crate::sensor::effects::Draws;
use crate::sensor::family::{Family, Sighting, View};
use crate::sensor::generic::{Area, Generic};
use crate::sensor::range::{Range, Scan};

#[derive(Clone, Debug)]
pub(crate) enum MemberFamily {
    Generic(Box<Generic>),
    Range(Range),
}

impl MemberFamily {
    pub(super) fn area(&self) -> Area {
        match self {
            Self::Generic(generic) => generic.area().clone(),
            Self::Range(range) => Area::of_sector(range.sector()),
        }
    }
}

impl Family for MemberFamily {
    /// A generic sensor's has no hits.
    type Reading = Scan;
    type Memory = ();

    fn look(
        &mut self,
        view: &mut View,
        _: &mut (),
        scan: &mut Scan,
        sightings: &mut Vec<Sighting>,
    ) {
        match self {
            Self::Generic(generic) => generic.look(view, &mut (), &mut (), sightings),
            Self::Range(range) => range.look(view, &mut (), scan, sightings),
        }
    }

    fn rest(&self, _: &(), scan: &mut Scan) {
        scan.hits.clear();
    }

    fn ghost_position(&self, view: &View, draws: &mut Draws) -> Option<Vector> {
        match self {
            Self::Generic(generic) => generic.ghost_position(view, draws),
            Self::Range(range) => range.ghost_position(view, draws),
        }
    }

    fn covers(&self, view: &View, point: Vector) -> bool {
        match self {
            Self::Generic(generic) => generic.covers(view, point),
            Self::Range(range) => range.covers(view, point),
        }
    }

    fn relabel(scan: &mut Scan, label: impl Fn(i64) -> i64) {
        Range::relabel(scan, label);
    }
}

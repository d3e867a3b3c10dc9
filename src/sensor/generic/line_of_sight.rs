//! How much of each silhouette is in view, in the plane.
//!
//! A depth buffer first takes out those that are surely hidden, since they hide nothing more. The
//! faces of the others make an envelope, which tells where each is the nearest.

use std::ops::Range;

use super::envelope::Envelope;
use super::face::Surface;
use super::shadows::Shadows;
use super::sight::Sight;
use super::silhouette::{Order, Silhouette};
use crate::geometry::{Shape, Span, Vector, at_pseudo_angle, bearing};
use crate::sensor::renew;
use crate::sensor::sector::Sector;

/// A box shows two sides, and one of them may lie across ±π.
const FACES_PER_SILHOUETTE: usize = 3;

/// The silhouettes of one sample, and the buffers of their line of sight.
#[derive(Clone, Debug, Default)]
pub(super) struct LineOfSight {
    pub silhouettes: Vec<Silhouette>,
    shadows: Shadows,
    envelope: Envelope,
    /// For each silhouette that is not surely hidden, the numbers of its faces in the envelope.
    faces: Vec<Option<Range<usize>>>,
    /// The unhidden spans of one object, in pseudo-angles.
    unhidden: Vec<Span>,
}

impl LineOfSight {
    /// Takes out all silhouettes, and keeps room for so many.
    pub fn clear(&mut self, room: usize) {
        renew(&mut self.silhouettes, room);
        renew(&mut self.faces, room);
        renew(&mut self.unhidden, 2 * room);
        self.envelope.clear(FACES_PER_SILHOUETTE * room);
    }

    /// The least sector about the axis that holds every line of sight to the silhouettes so far.
    pub fn sector(&self) -> Sector {
        let mut range = 0.0_f64;
        let mut widest = Vector::x();
        for Silhouette { ends, far, .. } in &self.silhouettes {
            range = if *far > range { *far } else { range };
            let [right, left] = ends;
            if right.y >= 0.0 && left.y <= 0.0 && (right.x < 0.0 || left.x < 0.0) {
                // It lies across the axis behind the sensor.
                widest = -Vector::x();
            }
            for end in ends {
                let end = Vector::new(end.x, end.y.abs());
                widest = if widest.perp(&end) > 0.0 { end } else { widest };
            }
        }
        Sector::within(range, bearing(widest))
    }

    /// Finds what is nearest under each bearing.
    pub fn sweep(&mut self) {
        self.shadows.clear();
        for silhouette in self.silhouettes.iter().filter(|it| it.hides) {
            self.shadows.cast(silhouette.wedge, silhouette.far);
        }
        for silhouette in &self.silhouettes {
            let is_hidden = self.shadows.hide(silhouette.wedge, silhouette.near);
            let faces = (!is_hidden).then(|| add_faces(&mut self.envelope, silhouette));
            self.faces.push(faces);
        }
        self.envelope.build();
    }

    /// Whether the depth buffer has found the object with this one silhouette to be wholly hidden.
    pub fn surely_hides(&self, own: Range<usize>) -> bool {
        matches!(self.faces[own], [None])
    }

    /// What the sweep saw of the object that has these silhouettes, in `parts` of its view angle.
    #[inline]
    pub fn sight(&mut self, own: Range<usize>, parts: &[Span]) -> Sight {
        self.unhidden.clear();
        if self.surely_hides(own.clone()) {
            Sight::HIDDEN
        } else {
            self.sight_in_envelope(own, parts)
        }
    }

    fn sight_in_envelope(&mut self, own: Range<usize>, parts: &[Span]) -> Sight {
        let silhouettes = &self.silhouettes[own.clone()];
        let faces = &self.faces[own];
        if let ([point], [Some(no_faces)]) = (silhouettes, faces)
            && no_faces.is_empty()
            && !self.envelope.hides(point.ends[0], point.near)
        {
            return Sight::WHOLE;
        }
        for face in faces.iter().flatten().flat_map(Range::clone) {
            (self.envelope).unhidden(face, |span| join(&mut self.unhidden, span));
        }
        match (silhouettes, &self.unhidden[..], parts) {
            (_, [], _) => Sight::HIDDEN,
            ([only], [span], []) if *span == only.pseudo_angles() => Sight::WHOLE,
            _ => Sight::in_plane(
                silhouettes.iter().map(Silhouette::view_angle),
                parts,
                self.unhidden(),
            ),
        }
    }

    /// The bearings under which the object of the latest [`Self::sight`] is unhidden.
    pub fn unhidden(&self) -> impl Iterator<Item = Span> {
        self.unhidden.iter().map(|&span| in_radians(span))
    }
}

/// Gives their numbers. A point has none.
fn add_faces(envelope: &mut Envelope, silhouette: &Silhouette) -> Range<usize> {
    let first = envelope.face_count();
    let [right, left] = silhouette.ends;
    let middle = silhouette.middle;
    let mut add = |surface, ends| envelope.add(surface, ends, silhouette);
    match silhouette.shape {
        _ if silhouette.is_point() => {}
        Shape::Disc { .. } if silhouette.order == Order::Centre => {
            add(Surface::Range(silhouette.near), [right, left]);
        }
        Shape::Disc { centre, radius } => add(Surface::Circle { centre, radius }, [right, left]),
        Shape::Box { .. } if silhouette.shows_two_sides() => {
            add(Surface::line(right, middle), [right, middle]);
            add(Surface::line(middle, left), [middle, left]);
        }
        Shape::Box { .. } => add(Surface::line(right, left), [right, left]),
    }
    first..envelope.face_count()
}

/// Joins a span to the one before if they meet, so that what lies behind changes no rounding.
fn join(spans: &mut Vec<Span>, span: Span) {
    match spans.last_mut() {
        Some(before) if before.to == span.from => before.to = span.to,
        _ => spans.push(span),
    }
}

/// The bearings of a span of pseudo-angles.
fn in_radians(span: Span) -> Span {
    let [from, to] = [span.from, span.to].map(|angle| {
        let point = at_pseudo_angle(angle);
        libm::atan2(point.y, point.x)
    });
    Span { from, to }
}

//! How much of each silhouette is in view, in the plane.
//!
//! A depth buffer first takes out those that are surely hidden, since they hide nothing more. The
//! faces of the others make an envelope, which tells where each is the nearest.

use std::ops::Range;

use super::envelope::Envelope;
use super::face::Surface;
use super::shadows::Shadows;
use super::silhouette::{Order, Silhouette, visibility};
use crate::geometry::{Shape, Span, at_pseudo_angle};
use crate::sensor::renew;

/// A box shows two sides, and one of them may lie across ±π.
const FACES_PER_SILHOUETTE: usize = 3;

/// The line of sight, with its buffers.
#[derive(Clone, Debug)]
pub(super) struct LineOfSight {
    shadows: Shadows,
    envelope: Envelope,
    /// For each silhouette that is not surely hidden, the numbers of its faces in the envelope.
    faces: Vec<Option<Range<usize>>>,
    /// The unhidden spans of one silhouette, in pseudo-angles.
    unhidden: Vec<Span>,
}

impl LineOfSight {
    pub fn new() -> Self {
        Self {
            shadows: Shadows::new(),
            envelope: Envelope::default(),
            faces: Vec::new(),
            unhidden: Vec::new(),
        }
    }

    /// Finds what is nearest under each bearing. Keeps room for as many as `slots` silhouettes.
    pub fn sweep(&mut self, silhouettes: &[Silhouette], order: Order, slots: usize) {
        renew(&mut self.faces, slots);
        renew(&mut self.unhidden, 2 * slots);
        self.envelope.clear(FACES_PER_SILHOUETTE * slots);
        self.shadows.clear();
        for silhouette in silhouettes {
            self.shadows.cast(silhouette.wedge, silhouette.far);
        }
        for silhouette in silhouettes {
            let is_hidden = self.shadows.hide(silhouette.wedge, silhouette.near);
            let faces = (!is_hidden).then(|| self.add_faces(silhouette, order));
            self.faces.push(faces);
        }
        self.envelope.build();
    }

    fn add_faces(&mut self, silhouette: &Silhouette, order: Order) -> Range<usize> {
        let first = self.envelope.face_count();
        let [right, left] = silhouette.ends;
        let middle = silhouette.middle;
        let mut add =
            |surface, ends| (self.envelope).add(surface, ends, silhouette.near, silhouette.far);
        match silhouette.shape {
            _ if silhouette.is_point() => {}
            Shape::Disc { .. } if order == Order::Centre => {
                add(Surface::Range(silhouette.near), [right, left]);
            }
            Shape::Disc { centre, radius } => {
                add(Surface::Circle { centre, radius }, [right, left]);
            }
            Shape::Box { .. } if !silhouette.shows_two_sides() => {
                add(Surface::line(right, left), [right, left]);
            }
            Shape::Box { .. } => {
                add(Surface::line(right, middle), [right, middle]);
                add(Surface::line(middle, left), [middle, left]);
            }
        }
        first..self.envelope.face_count()
    }

    /// That of one of the silhouettes of the last sweep, in `parts` of its view angle.
    pub fn visibility(&mut self, silhouettes: &[Silhouette], index: usize, parts: &[Span]) -> f64 {
        let Some(faces) = self.faces[index].clone() else {
            return 0.0;
        };
        let silhouette = &silhouettes[index];
        if faces.is_empty() {
            return f64::from(!self.envelope.hides(silhouette.ends[0], silhouette.near));
        }
        self.unhidden.clear();
        for face in faces {
            (self.envelope).unhidden(face, |span| join(&mut self.unhidden, span));
        }
        match self.unhidden[..] {
            [] => 0.0,
            [only] if only == silhouette.pseudo_angles() => 1.0,
            _ => {
                let unhidden = self.unhidden.iter().map(|&span| in_radians(span));
                visibility(silhouette.view_angle(), parts, unhidden)
            }
        }
    }
}

/// Joins a span to the one before if they meet, so that what lies behind changes no rounding.
fn join(spans: &mut Vec<Span>, span: Span) {
    match spans.last_mut() {
        Some(before) if before.to == span.from => before.to = span.to,
        _ => spans.push(span),
    }
}

/// The bearings of a span of pseudo-angles that is at most half a turn wide.
fn in_radians(span: Span) -> Span {
    Span::between(at_pseudo_angle(span.from), at_pseudo_angle(span.to))
}

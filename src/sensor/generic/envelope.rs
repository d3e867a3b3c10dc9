//! The nearest face under each bearing: the lower envelope of their distances.
//!
//! It is built as a merge sort is. Each run of pieces is the envelope of some faces, and runs are
//! merged in pairs until one is left. An envelope has hardly more pieces than faces, however they
//! cross, so n faces take time by n log n and memory by n. Angles are pseudo-angles throughout.

use std::iter::successors;

use super::face::{Face, Nearer, Surface};
use super::silhouette::{SAME_DEPTH, Silhouette};
use crate::geometry::{Span, Vector, pseudo_angle};
use crate::sensor::{renew, work};

/// The room kept for pieces. Faces that cross need about two each.
const PIECES_PER_FACE: usize = 3;

/// A span in which one face is the nearest.
#[derive(Clone, Copy, Debug)]
struct Piece {
    span: Span,
    face: u32,
    /// The index of the same face's next piece in the finished envelope.
    next: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    face: Face,
    /// The index of its first piece in the finished envelope.
    first_piece: Option<u32>,
    /// Whether it may be unhidden where the pieces are not its own. That is so if it lies on another
    /// face, or if it hides nothing and so has no pieces.
    is_seen_elsewhere: bool,
}

/// The envelope, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct Envelope {
    entries: Vec<Entry>,
    /// The runs, one after the other. The pieces of a run are sorted, and do not overlap.
    pieces: Vec<Piece>,
    /// The index at which each run begins.
    runs: Vec<usize>,
    /// What a round of merging writes.
    merged: Vec<Piece>,
}

impl Envelope {
    /// Takes out all faces, and keeps room for so many.
    pub fn clear(&mut self, faces: usize) {
        renew(&mut self.entries, faces);
        renew(&mut self.runs, faces);
        renew(&mut self.pieces, PIECES_PER_FACE * faces);
        renew(&mut self.merged, PIECES_PER_FACE * faces);
    }

    /// The number of faces, which are numbered in the order of their adding.
    pub fn face_count(&self) -> usize {
        self.entries.len()
    }

    /// Adds the surface of a silhouette between two of its points. That makes two
    /// faces if it lies across ±π, and none if it is seen edge-on.
    #[inline(always)]
    pub fn add(&mut self, surface: Surface, [right, left]: [Vector; 2], owner: &Silhouette) {
        let mut add_face = |from: f64, to: f64| {
            if from < to {
                let face = Face {
                    surface,
                    span: Span { from, to },
                    near: owner.near,
                    far: owner.far,
                };
                self.add_face(face, owner.hides);
            }
        };
        let from = pseudo_angle(right);
        let to = pseudo_angle(left);
        if to < from - 1.0 {
            add_face(from, 2.0);
            add_face(-2.0, to);
        } else {
            add_face(from, to);
        }
    }

    #[inline(always)]
    fn add_face(&mut self, face: Face, hides: bool) {
        if hides {
            if (self.pieces.last()).is_none_or(|last| face.span.from < last.span.to) {
                self.runs.push(self.pieces.len());
            }
            self.pieces.push(Piece {
                span: face.span,
                face: self.entries.len() as u32,
                next: None,
            });
        }
        self.entries.push(Entry {
            face,
            first_piece: None,
            is_seen_elsewhere: !hides,
        });
    }

    /// Finds the envelope of the faces that were added.
    pub fn build(&mut self) {
        while self.runs.len() > 1 {
            self.merge_pairs();
        }
        for (index, piece) in self.pieces.iter_mut().enumerate().rev() {
            let entry = &mut self.entries[piece.face as usize];
            piece.next = entry.first_piece.replace(index as u32);
        }
    }

    fn merge_pairs(&mut self) {
        let pairs = self.runs.len().div_ceil(2);
        self.merged.clear();
        for pair in 0..pairs {
            let start_of = |run: usize| self.runs.get(run).copied().unwrap_or(self.pieces.len());
            let [start, middle, end] = [0, 1, 2].map(|run| start_of(2 * pair + run));
            self.runs[pair] = self.merged.len();
            let mut merger = Merger {
                entries: &mut self.entries,
                start: self.merged.len(),
                merged: &mut self.merged,
            };
            merger.merge(&self.pieces[start..middle], &self.pieces[middle..end]);
        }
        self.runs.truncate(pairs);
        std::mem::swap(&mut self.pieces, &mut self.merged);
    }

    /// Calls `found` with each span in which nothing is before a face, from right to left.
    pub fn unhidden(&self, face: usize, mut found: impl FnMut(Span)) {
        let entry = &self.entries[face];
        if !entry.is_seen_elsewhere {
            let piece = |index: Option<u32>| Some(&self.pieces[index? as usize]);
            let own = successors(piece(entry.first_piece), |before| piece(before.next));
            return own.for_each(|piece| found(piece.span));
        }
        let own = &entry.face;
        let mut found = |from: f64, to: f64| {
            if from < to {
                found(Span { from, to });
            }
        };
        let mut reached = own.span.from;
        for piece in self.pieces_touching(own.span) {
            work::count();
            let shared = piece.span.intersection(own.span);
            found(reached, shared.from);
            reached = shared.to;
            let nearest = self.face_of(piece);
            if !nearest.is_wholly_before(own) {
                own.contest(nearest, shared, |part, nearer| {
                    if nearer != Nearer::Second {
                        found(part.from, part.to);
                    }
                });
            }
        }
        found(reached, own.span.to);
    }

    /// Each face that is the nearest somewhere, and the span in which it is, from −π on.
    pub fn pieces(&self) -> impl Iterator<Item = (&Face, Span)> {
        (self.pieces.iter()).map(|piece| (self.face_of(piece), piece.span))
    }

    /// Whether a face is before the point that is `distance` away in a direction.
    pub fn hides(&self, direction: Vector, distance: f64) -> bool {
        let angle = pseudo_angle(direction);
        let ray = direction.normalize();
        self.pieces_touching(Span::at(angle))
            .any(|piece| self.face_of(piece).depth(ray) < distance - SAME_DEPTH)
    }

    fn pieces_touching(&self, span: Span) -> impl Iterator<Item = &Piece> {
        let first = (self.pieces).partition_point(|piece| piece.span.to < span.from);
        (self.pieces[first..].iter()).take_while(move |piece| piece.span.from <= span.to)
    }

    fn face_of(&self, piece: &Piece) -> &Face {
        &self.entries[piece.face as usize].face
    }
}

/// Writes the envelope of two runs as a new one.
struct Merger<'a> {
    entries: &'a mut [Entry],
    merged: &'a mut Vec<Piece>,
    /// The index in `merged` at which the new run begins.
    start: usize,
}

impl Merger<'_> {
    fn merge<'r>(&mut self, mut first: &'r [Piece], mut second: &'r [Piece]) {
        let mut reached = f64::NEG_INFINITY;
        while let ([one, ..], [other, ..]) = (first, second) {
            work::count();
            if other.span.from < one.span.from {
                std::mem::swap(&mut first, &mut second);
                continue;
            }
            // `one` begins first, and is alone until `other` begins.
            let from = one.span.from.max(reached);
            if one.span.to <= other.span.from {
                self.push(one.face, Span { from, ..one.span });
                reached = one.span.to;
                first = &first[1..];
                continue;
            }
            let to = other.span.from;
            self.push(one.face, Span { from, to });
            let shared = Span {
                from: other.span.from.max(reached),
                to: one.span.to.min(other.span.to),
            };
            if shared.from < shared.to {
                self.share_out(shared, one, other);
            }
            reached = shared.to;
            first = &first[usize::from(one.span.to <= reached)..];
            second = &second[usize::from(other.span.to <= reached)..];
        }
        for piece in if first.is_empty() { second } else { first } {
            let from = piece.span.from.max(reached);
            self.push(piece.face, Span { from, ..piece.span });
        }
    }

    /// Gives a span that two pieces share, or its parts, to the nearer.
    fn share_out(&mut self, shared: Span, one: &Piece, other: &Piece) {
        let first = &self.entries[one.face as usize].face;
        let second = &self.entries[other.face as usize].face;
        if first.is_wholly_before(second) {
            return self.push(one.face, shared);
        }
        if second.is_wholly_before(first) {
            return self.push(other.face, shared);
        }
        let (first, second) = (*first, *second);
        first.contest(&second, shared, |part, nearer| {
            let face = match nearer {
                Nearer::First => one.face,
                Nearer::Second => other.face,
                Nearer::Both => self.settle_tie(one, other),
            };
            self.push(face, part);
        });
    }

    /// The face that stands for both. It is chosen so that the envelope has few pieces.
    fn settle_tie(&mut self, one: &Piece, other: &Piece) -> u32 {
        self.entries[one.face as usize].is_seen_elsewhere = true;
        self.entries[other.face as usize].is_seen_elsewhere = true;
        match self.merged[self.start..].last() {
            Some(last) if last.face == one.face || last.face == other.face => last.face,
            _ if other.span.to > one.span.to => other.face,
            _ => one.face,
        }
    }

    /// Adds a piece unless it is empty, and joins it to the one before if it continues that.
    #[inline(always)]
    fn push(&mut self, face: u32, span: Span) {
        if span.from >= span.to {
            return;
        }
        match self.merged[self.start..].last_mut() {
            Some(last) if last.face == face && last.span.to == span.from => last.span.to = span.to,
            _ => self.merged.push(Piece {
                span,
                face,
                next: None,
            }),
        }
    }
}

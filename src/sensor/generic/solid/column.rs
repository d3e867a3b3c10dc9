//! What is nearest at each elevation under one bearing.
//!
//! The vertical plane of a bearing cuts each solid in a rectangle. The sensor sees its front, and
//! from above or below also its top or bottom, here called its cap. Going outward, each front and cap
//! takes the elevations that nothing has covered yet. That is exact, however the rectangles overlap.
//! Elevations are given by their sines, whose differences are solid angles per radian of bearing.

use super::cover::Cover;
use crate::geometry::{Heights, Span};
use crate::sensor::aperture::Window;
use crate::sensor::generic::silhouette::SAME_DEPTH;
use crate::sensor::{renew, work};

/// The rectangle in which the column cuts a solid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    /// The index of the solid.
    pub solid: usize,
    /// The distances in the plane at which the column enters and leaves it.
    pub enter: f64,
    leave: f64,
    heights: Heights,
    hides: bool,
    /// The elevations under which it appears, and how much of them it is the nearest in.
    pub elevations: Span,
    pub seen: f64,
}

impl Cut {
    #[inline]
    pub fn new(solid: usize, enter: f64, leave: f64, heights: Heights, hides: bool) -> Self {
        // Only a cap shows how deep a solid is.
        let has_cap = !heights.hold_origin() && leave > enter + 2.0 * SAME_DEPTH;
        Self {
            solid,
            enter,
            leave: if has_cap { leave } else { enter },
            heights,
            hides,
            elevations: Span::default(),
            seen: 0.0,
        }
    }

    fn has_cap(&self) -> bool {
        self.leave > self.enter
    }

    /// The elevations of its front and its cap together.
    #[inline]
    fn outline(&self, window: &Window) -> Span {
        let Heights { bottom, top } = self.heights;
        Span {
            from: window.weigh(bottom, if bottom > 0.0 { self.leave } else { self.enter }),
            to: window.weigh(top, if top < 0.0 { self.leave } else { self.enter }),
        }
    }

    /// The elevations of its front, once those of its outline are known.
    fn front(&self, window: &Window) -> Span {
        let mut front = self.elevations;
        if self.heights.top < 0.0 {
            front.to = window.weigh(self.heights.top, self.enter);
        } else if self.heights.bottom > 0.0 {
            front.from = window.weigh(self.heights.bottom, self.enter);
        }
        front
    }

    /// 0 if it is below the sensor, and 1 if it is above.
    fn side(&self) -> usize {
        usize::from(self.heights.bottom > 0.0)
    }

    /// How far its cap and its other end are below or above the sensor.
    fn offsets(&self) -> (f64, f64) {
        let [bottom, top] = [self.heights.bottom.abs(), self.heights.top.abs()];
        (bottom.min(top), bottom.max(top))
    }
}

/// The caps at one height that the outward walk is passing. None of them hides another.
#[derive(Clone, Copy, Debug)]
struct Level {
    /// How far it is below or above the sensor, and how far all its solids reach on.
    offset: f64,
    solid_to: f64,
    hides: bool,
    caps: usize,
    /// The sum of the elevations that it has taken.
    seen: f64,
}

/// A column, with its buffers.
#[derive(Clone, Debug, Default)]
pub(super) struct Column {
    pub cuts: Vec<Cut>,
    cover: Cover,
    /// The distance at which each cap of overlapping cuts ends, and its cut's index among them.
    cap_ends: Vec<(f64, usize)>,
    /// Those below and those above the sensor, each from the nearest height on.
    levels: [Vec<Level>; 2],
}

impl Column {
    /// Keeps room for so many cuts.
    pub fn reserve(&mut self, cuts: usize) {
        renew(&mut self.cuts, cuts);
        renew(&mut self.cap_ends, cuts);
        self.cover.clear(2 * cuts);
        (self.levels.iter_mut()).for_each(|levels| renew(levels, cuts));
    }

    /// Sorts the cuts from the nearest on, and finds how much of each is seen.
    pub fn resolve(&mut self, window: &Window) {
        let mut cuts = std::mem::take(&mut self.cuts);
        // Distances are not negative, so their bits have their order.
        cuts.sort_unstable_by_key(|cut| cut.enter.to_bits());
        for cut in &mut cuts {
            work::count();
            cut.elevations = cut.outline(window);
        }
        self.cover.clear(0);
        let mut rest = &mut cuts[..];
        while !rest.is_empty() {
            let (overlapping, behind) = rest.split_at_mut(count_overlapping(rest));
            if let [alone] = overlapping {
                alone.seen = self.cover.leaves(alone.elevations);
                if alone.hides {
                    self.cover.add(alone.elevations);
                }
            } else {
                self.walk_outward(overlapping, window);
            }
            rest = behind;
        }
        self.cuts = cuts;
    }

    /// Resolves cuts whose fronts stand in each other's caps, or lie on each other.
    fn walk_outward(&mut self, cuts: &mut [Cut], window: &Window) {
        let mut cap_ends = std::mem::take(&mut self.cap_ends);
        let with_caps = cuts.iter().enumerate().filter(|(_, cut)| cut.has_cap());
        cap_ends.clear();
        cap_ends.extend(with_caps.map(|(index, cut)| (cut.leave, index)));
        cap_ends.sort_unstable_by_key(|end| end.0.to_bits());

        let mut ends = cap_ends.iter().peekable();
        let mut reached = 0.0;
        let mut next = 0;
        loop {
            let front = cuts.get(next).map_or(f64::INFINITY, |cut| cut.enter);
            while let Some(&(distance, index)) = ends.next_if(|end| end.0 <= front) {
                self.advance_caps(reached, distance, window);
                reached = distance;
                self.end_cap(&mut cuts[index]);
            }
            if next == cuts.len() {
                break;
            }
            self.advance_caps(reached, front, window);
            reached = front;
            let fronts = cuts[next..].iter();
            let count = fronts
                .take_while(|cut| cut.enter <= front + SAME_DEPTH)
                .count();
            self.meet_fronts(&mut cuts[next..next + count], window);
            next += count;
        }
        self.cap_ends = cap_ends;
    }

    /// Fronts at one distance do not hide each other.
    fn meet_fronts(&mut self, cuts: &mut [Cut], window: &Window) {
        for cut in cuts.iter_mut() {
            cut.seen = self.cover.leaves(cut.front(window));
        }
        for cut in cuts {
            if cut.hides {
                self.cover.add(cut.front(window));
            }
            if cut.has_cap() {
                self.begin_cap(cut);
            }
        }
    }

    /// A cap is given what its level takes between its beginning and its end.
    fn begin_cap(&mut self, cut: &mut Cut) {
        let (offset, solid_to) = cut.offsets();
        let found = self.find_level(cut);
        let levels = &mut self.levels[cut.side()];
        let index = found.unwrap_or_else(|index| {
            let level = Level {
                offset,
                solid_to,
                hides: cut.hides,
                caps: 0,
                seen: 0.0,
            };
            levels.insert(index, level);
            index
        });
        let level = &mut levels[index];
        level.caps += 1;
        level.solid_to = level.solid_to.min(solid_to);
        cut.seen -= level.seen;
    }

    fn end_cap(&mut self, cut: &mut Cut) {
        let Ok(index) = self.find_level(cut) else {
            return;
        };
        let levels = &mut self.levels[cut.side()];
        cut.seen += levels[index].seen;
        levels[index].caps -= 1;
        if levels[index].caps == 0 {
            levels.remove(index);
        }
    }

    /// The index of a cap's level, or the index at which that belongs.
    fn find_level(&self, cut: &Cut) -> Result<usize, usize> {
        let key = |offset: f64, hides: bool| ((offset / SAME_DEPTH + 0.5) as u64, hides);
        let wanted = key(cut.offsets().0, cut.hides);
        self.levels[cut.side()]
            .binary_search_by_key(&wanted, |level| key(level.offset, level.hides))
    }

    /// Lets the levels take their elevations between two distances that have no front between them.
    fn advance_caps(&mut self, near: f64, far: f64, window: &Window) {
        if far <= near {
            return;
        }
        for (levels, sign) in self.levels.iter_mut().zip([-1.0, 1.0]) {
            let farthest = levels.last().map_or(0.0, |level| level.offset);
            for level in levels {
                work::count();
                let [one, other] = [near, far].map(|at| window.weigh(sign * level.offset, at));
                let elevations = Span {
                    from: one.min(other),
                    to: one.max(other),
                };
                level.seen += self.cover.leaves(elevations);
                if level.hides {
                    self.cover.add(elevations);
                    if level.solid_to >= farthest {
                        // The other levels are inside its solids.
                        break;
                    }
                }
            }
        }
    }
}

/// How many of the sorted cuts, from the first on, are not wholly behind those before them.
#[inline]
fn count_overlapping(cuts: &[Cut]) -> usize {
    let mut reached = cuts[0].leave;
    let overlaps = |cut: &&Cut| {
        let overlaps = cut.enter <= reached + SAME_DEPTH;
        reached = reached.max(cut.leave);
        overlaps
    };
    1 + cuts[1..].iter().take_while(overlaps).count()
}

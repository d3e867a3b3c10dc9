//! The elevations of a column in which the rays have already met something.

use crate::geometry::Span;
use crate::sensor::{renew, work};

/// Sorted spans that do not touch.
#[derive(Clone, Debug, Default)]
pub(super) struct Cover(Vec<Span>);

impl Cover {
    /// Covers nothing, and keeps room for so many spans.
    pub fn clear(&mut self, room: usize) {
        renew(&mut self.0, room);
    }

    /// How much of a span is not covered.
    #[inline]
    pub fn leaves(&self, span: Span) -> f64 {
        if let [only] = self.0[..] {
            return span.width() - only.overlap(span);
        }
        let mut left = span.width();
        for covered in &self.0[self.first_reaching(span.from)..] {
            work::count();
            if covered.from > span.to {
                break;
            }
            left -= covered.overlap(span);
        }
        left
    }

    #[inline]
    pub fn add(&mut self, span: Span) {
        // Nearly always, all that is covered is one span.
        if let [only] = &mut self.0[..]
            && only.intersection(span).width() >= 0.0
        {
            only.from = only.from.min(span.from);
            only.to = only.to.max(span.to);
            return;
        }
        let first = self.first_reaching(span.from);
        let touched = self.0[first..].iter();
        let count = touched.take_while(|other| other.from <= span.to).count();
        if count == 0 {
            return self.0.insert(first, span);
        }
        self.0[first] = Span {
            from: span.from.min(self.0[first].from),
            to: span.to.max(self.0[first + count - 1].to),
        };
        if count > 1 {
            self.0.drain(first + 1..first + count);
        }
    }

    /// The index of the first span that does not end below `elevation`.
    #[inline]
    fn first_reaching(&self, elevation: f64) -> usize {
        self.0.partition_point(|span| span.to < elevation)
    }
}

//! The lanes within some distance up or down the road, across all joins and branches.

use super::Network;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Toward {
    Ahead,
    Behind,
}

/// A search that keeps its buffer.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reach {
    found: Vec<(usize, f64)>,
}

impl Reach {
    /// Each lane within `limit` metres of one end of `lane`, with the least distance to its near
    /// end, nearest first. Round a loop, `lane` itself is among them.
    pub fn explore(
        &mut self,
        network: &Network,
        (lane, toward): (usize, Toward),
        limit: f64,
        length_of: impl Fn(usize) -> f64,
    ) -> &[(usize, f64)] {
        let found = &mut self.found;
        found.clear();
        // All at once, so that no later search allocates.
        found.reserve(network.lanes().len());
        // Dijkstra's search, with the entries before `settled` final. So few lanes need no heap.
        let (mut from, mut distance, mut settled) = (lane, 0.0, 0);
        loop {
            let links = match toward {
                Toward::Ahead => &network.lanes()[from].successors,
                Toward::Behind => &network.lanes()[from].predecessors,
            };
            for &next in links.iter().filter(|_| distance <= limit) {
                match found.iter_mut().find(|(known, _)| *known == next) {
                    Some((_, least)) => *least = least.min(distance),
                    None => found.push((next, distance)),
                }
            }
            let nearer = |&a: &usize, &b: &usize| found[a].1.total_cmp(&found[b].1);
            let Some(nearest) = (settled..found.len()).min_by(nearer) else {
                return found;
            };
            found.swap(settled, nearest);
            from = found[settled].0;
            distance = found[settled].1 + length_of(from);
            settled += 1;
        }
    }
}

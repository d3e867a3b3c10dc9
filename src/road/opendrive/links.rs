//! Finds each lanelet's successors. The map says which ends of lanes meet, in the order of s and
//! often from one side only; the direction of travel then says which of the two follows.

use rustc_hash::{FxHashMap, FxHashSet};

use super::document::Element;
use super::road::{Link, Road};
use super::section::{End, Section, Strip};
use crate::input::InputError;
use crate::input::text::excerpt;
use crate::road::Lane;

/// Linked lanes whose centres are further apart than this many metres do not meet. A lane that
/// tapers into its neighbour ends half a width from that one's centre.
const MAX_GAP: f64 = 2.5;
/// Where two sections meet and no lane has a link, lanes that are within this many metres meet.
const SAME_PLACE: f64 = 0.1;
/// Links are followed through at most this many lanes that have no length.
const MAX_HOPS: usize = 16;

/// One end of a lane section.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Rim {
    /// The road's place in the list.
    road: usize,
    section: usize,
    end: End,
}

/// One end of the lane with this id.
type LaneEnd = (Rim, i32);

struct Linker<'a> {
    roads: &'a [Road],
    by_id: FxHashMap<&'a str, usize>,
    /// The ids of all roads, with those that were skipped.
    named: &'a FxHashSet<String>,
    lanes: &'a [Lane],
    /// The lanelet that begins at each end of a lane, and the one that ends there.
    entries: FxHashMap<LaneEnd, usize>,
    exits: FxHashMap<LaneEnd, usize>,
    /// What each end of a lane meets.
    meetings: FxHashMap<LaneEnd, Vec<LaneEnd>>,
    faults: Vec<InputError>,
}

/// Sets the successors of `lanes`, and gives a sentence on the links that are not used, if any.
pub fn connect(
    lanes: &mut [Lane],
    roads: &[Road],
    named: &FxHashSet<String>,
    root: &Element,
) -> Option<String> {
    let mut linker = Linker::new(lanes, roads, named);
    (0..roads.len()).for_each(|road| linker.follow_road(road));
    for junction in root.all("junction") {
        if let Err(fault) = linker.follow_junction(junction) {
            linker.faults.push(fault);
        }
    }
    let mut exits: Vec<_> = linker
        .exits
        .iter()
        .map(|(&end, &lane)| (lane, end))
        .collect();
    exits.sort_unstable_by_key(|&(lane, _)| lane);
    let successors: Vec<_> = (exits.iter())
        .map(|&(lane, exit)| linker.successors(lane, exit))
        .collect();
    let lacks_limit: Vec<_> = exits
        .iter()
        .map(|&(_, exit)| linker.lacks_limit(exit))
        .collect();
    let faults = linker.faults;

    for (lane, successors) in lanes.iter_mut().zip(successors) {
        lane.successors = successors;
    }
    carry_limits_on(lanes, lacks_limit);
    let others = match faults.len() {
        0 | 1 => String::new(),
        count => format!(" ({count} links are not used in all)"),
    };
    faults.first().map(|first| format!("{first}{others}"))
}

/// A lane in a junction that has no limit of its own takes that of a lane that leads into it.
fn carry_limits_on(lanes: &mut [Lane], mut lacks_limit: Vec<bool>) {
    let mut settled: Vec<_> = (0..lanes.len())
        .filter(|&lane| !lacks_limit[lane])
        .collect();
    while let Some(lane) = settled.pop() {
        let limit = lanes[lane].speed_limit_at(lanes[lane].length());
        for next in lanes[lane].successors.clone() {
            if std::mem::take(&mut lacks_limit[next]) {
                lanes[next].speed_limit = limit;
                settled.push(next);
            }
        }
    }
}

impl<'a> Linker<'a> {
    fn new(lanes: &'a [Lane], roads: &'a [Road], named: &'a FxHashSet<String>) -> Self {
        let by_id: FxHashMap<_, _> = roads.iter().map(|road| &*road.id).zip(0..).collect();
        let mut entries = FxHashMap::default();
        let mut exits = FxHashMap::default();
        for (index, address) in (0..).zip(lanes.iter().flat_map(|lane| &lane.address)) {
            let entry = End::BOTH[usize::from(!address.runs_with_s())];
            let rim = |end| Rim {
                road: by_id[&*address.road],
                section: address.section,
                end,
            };
            entries.insert((rim(entry), address.lane), index);
            exits.insert((rim(entry.opposite()), address.lane), index);
        }
        Self {
            roads,
            by_id,
            named,
            lanes,
            entries,
            exits,
            meetings: FxHashMap::default(),
            faults: Vec::new(),
        }
    }

    fn section(&self, rim: Rim) -> &'a Section {
        &self.roads[rim.road].sections[rim.section]
    }

    fn rim_of_road(&self, road: usize, end: End) -> Rim {
        let section = match end {
            End::Start => 0,
            End::Finish => self.roads[road].sections.len() - 1,
        };
        Rim { road, section, end }
    }

    /// The place of the road that a link on this line names.
    fn find(&mut self, id: &str, line: u64) -> Option<usize> {
        if !self.named.contains(id) {
            let cause = format!(
                "a link to road {} is not used: there is no such road",
                excerpt(id)
            );
            self.faults.push(InputError::at(line, cause));
        }
        self.by_id.get(id).copied()
    }

    /// The ends at which two roads meet. Of those that the map leaves open, it takes the nearest.
    fn contact(&self, roads: [usize; 2], stated: [Option<End>; 2]) -> [Rim; 2] {
        let choices = |which: usize| stated[which].map_or(End::BOTH, |end| [end; 2]);
        let pairs = choices(0).map(|first| choices(1).map(|second| [first, second]));
        let gap = |ends: &[End; 2]| {
            let [one, other] = [0, 1].map(|which| self.roads[roads[which]].point_at(ends[which]));
            (one - other).norm()
        };
        let nearest = match stated {
            [Some(first), Some(second)] => Some([first, second]),
            _ => (pairs.into_iter().flatten()).min_by(|a, b| gap(a).total_cmp(&gap(b))),
        };
        let ends = nearest.unwrap_or(End::BOTH);
        [0, 1].map(|which| self.rim_of_road(roads[which], ends[which]))
    }

    fn follow_road(&mut self, index: usize) {
        let road = &self.roads[index];
        for section in 1..road.sections.len() {
            let rim = |section, end| Rim {
                road: index,
                section,
                end,
            };
            let (before, after) = (rim(section - 1, End::Finish), rim(section, End::Start));
            self.follow_lanes(before, after);
            self.follow_lanes(after, before);
        }
        for (end, link) in End::BOTH.into_iter().zip(&road.links) {
            if let Some(Link::Road(id, contact)) = link
                && let Some(other) = self.find(id, road.line)
            {
                let [own, others] = self.contact([index, other], [Some(end), *contact]);
                self.follow_lanes(own, others);
            }
        }
    }

    /// Follows the links that the lanes at one rim have to those at the other.
    fn follow_lanes(&mut self, own: Rim, other: Rim) {
        for lane in &self.section(own).lanes {
            for &linked in &lane.links[own.end as usize] {
                self.meet((own, lane.id), (other, linked));
            }
        }
        let has_links = |rim: Rim| {
            let is_linked = |lane: &Strip| !lane.links[rim.end as usize].is_empty();
            self.section(rim).lanes.iter().any(is_linked)
        };
        if !has_links(own) && !has_links(other) {
            self.meet_by_place(own, other);
        }
    }

    fn follow_junction(&mut self, junction: &Element) -> Result<(), InputError> {
        let id = junction.text("id")?;
        if junction.text("type")? == "virtual" {
            let cause = format!("junction {} is virtual, and is not read", excerpt(&id));
            return Err(InputError::at(junction.line, cause));
        }
        for connection in junction.all("connection") {
            if let Err(mut fault) = self.follow_connection(connection, &id) {
                fault.cause = format!("junction {}: {}", excerpt(&id), fault.cause);
                self.faults.push(fault);
            }
        }
        Ok(())
    }

    fn follow_connection(
        &mut self,
        connection: &Element,
        junction: &str,
    ) -> Result<(), InputError> {
        let names = ["incomingRoad", "connectingRoad", "linkedRoad"];
        let [incoming, connecting, linked] = connection.texts(names)?;
        let onward = if connecting.is_empty() {
            linked
        } else {
            connecting
        };
        let found = [incoming, onward].map(|id| self.find(id.trim(), connection.line));
        let [Some(incoming), Some(onward)] = found else {
            return Ok(());
        };
        let leads_here = |end: End| {
            let link = &self.roads[incoming].links[end as usize];
            matches!(link, Some(Link::Junction(id)) if id == junction)
        };
        let is_only_end = |&end: &End| leads_here(end) && !leads_here(end.opposite());
        let stated = [
            End::BOTH.into_iter().find(is_only_end),
            End::of_contact(connection)?,
        ];
        let [from, to] = self.contact([incoming, onward], stated);
        for link in connection.all("laneLink") {
            self.meet((from, link.integer("from")?), (to, link.integer("to")?));
        }
        if connection.child("laneLink").is_none() {
            self.meet_by_place(from, to);
        }
        Ok(())
    }

    fn meet(&mut self, one: LaneEnd, other: LaneEnd) {
        self.meetings.entry(one).or_default().push(other);
        self.meetings.entry(other).or_default().push(one);
    }

    fn meet_by_place(&mut self, one: Rim, other: Rim) {
        for (from, to) in [(one, other), (other, one)] {
            for before in &self.section(from).lanes {
                for after in &self.section(to).lanes {
                    let (exit, entry) = ((from, before.id), (to, after.id));
                    let lanes = self.exits.get(&exit).zip(self.entries.get(&entry));
                    if lanes.is_some_and(|(&lane, &next)| self.gap(lane, next) <= SAME_PLACE) {
                        self.meet(exit, entry);
                    }
                }
            }
        }
    }

    /// From the end of one lanelet to the start of the next, in metres.
    fn gap(&self, lane: usize, next: usize) -> f64 {
        let [lane, next] = [lane, next].map(|index| &self.lanes[index].centre);
        (next.at(0.0).0 - lane.at(lane.length()).0).norm()
    }

    fn successors(&mut self, lane: usize, exit: LaneEnd) -> Vec<usize> {
        let mut found = Vec::new();
        let mut ends = vec![exit];
        let mut hops = 0;
        while let Some(end) = ends.pop() {
            for &(rim, id) in self.meetings.get(&end).into_iter().flatten() {
                let beyond = Rim {
                    end: rim.end.opposite(),
                    ..rim
                };
                if self.section(rim).has_length() {
                    found.extend(self.entries.get(&(rim, id)));
                } else if hops < MAX_HOPS && !ends.contains(&(beyond, id)) {
                    hops += 1;
                    ends.push((beyond, id));
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found.retain(|&next| {
            let gap = self.gap(lane, next);
            if gap > MAX_GAP {
                let [from, to] = [lane, next].map(|index| self.describe(index));
                let cause =
                    format!("the link from {from} to {to} is not used: they are {gap:.1} m apart");
                self.faults
                    .push(InputError::at(self.section(exit.0).line, cause));
            }
            gap <= MAX_GAP
        });
        found
    }

    fn describe(&self, lane: usize) -> String {
        let address = self.lanes[lane].address.as_ref();
        address.map_or(String::new(), |address| {
            format!("lane {} of road {}", address.lane, excerpt(&address.road))
        })
    }

    /// Whether the lane is in a junction, and neither it nor its road has a speed limit.
    fn lacks_limit(&self, (rim, id): LaneEnd) -> bool {
        let road = &self.roads[rim.road];
        let own = self.section(rim).lanes.iter().filter(|lane| lane.id == id);
        let records = own.flat_map(|lane| lane.speed_limits.all());
        road.is_in_junction && (records.chain(road.speed_limits.all())).all(|step| step.1.is_none())
    }
}

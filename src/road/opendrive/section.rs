//! A `<laneSection>`: the lanes that lie side by side over a part of a road.

use super::cubic::Cubics;
use super::document::Element;
use super::rules::{self, Mark, Usage};
use crate::input::InputError;
use crate::road::steps::Steps;

/// A section of fewer metres than this has no lanelets, and only passes its links on.
const LEAST_LENGTH: f64 = 0.01;
const MAX_LANES: usize = 200;

/// An end of a road or of a section, in the order of s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum End {
    Start,
    Finish,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Start, Self::Finish];

    pub fn opposite(self) -> Self {
        Self::BOTH[1 - self as usize]
    }

    /// The name of the links at this end.
    pub fn link_name(self) -> &'static str {
        ["predecessor", "successor"][self as usize]
    }

    /// The element's `contactPoint`, if it has one.
    pub fn of_contact(element: &Element) -> Result<Option<Self>, InputError> {
        match &*element.text("contactPoint")? {
            "" => Ok(None),
            "start" => Ok(Some(Self::Start)),
            "end" => Ok(Some(Self::Finish)),
            other => Err(element.refuse_value("contactPoint", other, "start or end")),
        }
    }
}

/// How a lane's outer border is given.
#[derive(Clone)]
pub enum Extent {
    /// By its distance from the inner one.
    Width(Cubics),
    /// By its offset to the left of the centre lane.
    Border(Cubics),
}

/// A `<lane>` other than the centre lane. Its records count in the road's s.
#[derive(Clone)]
pub struct Strip {
    pub id: i32,
    /// None if it is not for cars.
    pub usage: Option<Usage>,
    /// Whether it stays horizontal where the road banks.
    pub is_level: bool,
    pub extent: Extent,
    /// Those on its outer border.
    pub marks: Steps<Mark>,
    /// In metres per second.
    pub speed_limits: Steps<Option<f64>>,
    /// The ids of the lanes that it meets at each [`End`].
    pub links: [Vec<i32>; 2],
}

pub struct Section {
    pub line: u64,
    /// The values of s at which it starts and ends.
    pub from: f64,
    pub to: f64,
    /// From right to left. On each side they end with the outermost that is for cars.
    pub lanes: Vec<Strip>,
    /// Those of the centre lane.
    pub centre_marks: Steps<Mark>,
}

impl Section {
    /// The sections of a road of this `length`.
    pub fn read_all(road: &Element, length: f64) -> Result<Vec<Self>, InputError> {
        let mut sections: Vec<Self> = Vec::new();
        for element in road.all_in("lanes", "laneSection") {
            let [from] = element.numbers(["s"])?;
            let from = from.clamp(0.0, length);
            let mut before = sections.last_mut();
            if let Some(before) = &mut before {
                if from < before.from {
                    return Err(element.refuse("starts before the one that precedes it"));
                }
                before.to = from;
            }
            let section = Self::read(element, (from, length), before)?;
            sections.push(section);
        }
        if sections.is_empty() {
            return Err(InputError::new("it has no <laneSection>"));
        }
        Ok(sections)
    }

    fn read(
        element: &Element,
        (from, to): (f64, f64),
        mut before: Option<&mut Self>,
    ) -> Result<Self, InputError> {
        let is_single_sided = element.text("singleSide")? == "true";
        let mut lanes = Vec::new();
        for (side, sign) in [("right", -1), ("left", 1)] {
            if is_single_sided && element.child(side).is_none() {
                lanes.extend(before.iter_mut().flat_map(|it| it.continue_side(sign)));
            } else {
                lanes.extend(read_side(element, side, sign, from)?);
            }
        }
        lanes.sort_by_key(|lane| lane.id);
        let centre_marks = match (element.all_in("center", "lane").next(), before) {
            (Some(centre), _) => marks(centre, 0, from)?,
            (None, Some(before)) if is_single_sided => {
                let last = before.centre_marks.at(from).map(|&mark| (from, mark));
                last.into_iter().collect()
            }
            (None, _) => Steps::default(),
        };
        Ok(Self {
            line: element.line,
            from,
            to,
            lanes,
            centre_marks,
        })
    }

    /// The lanes of one side, for the next section to carry on.
    fn continue_side(&mut self, sign: i32) -> Vec<Strip> {
        let own = (self.lanes.iter_mut()).filter(|lane| lane.id.signum() == sign);
        let carry_on = |lane: &mut Strip| {
            let mut next = lane.clone();
            lane.links[End::Finish as usize] = vec![lane.id];
            next.links[End::Start as usize] = vec![lane.id];
            next
        };
        own.map(carry_on).collect()
    }

    pub fn has_length(&self) -> bool {
        self.to - self.from >= LEAST_LENGTH
    }

    /// The number of the border that is the centre lane. Lane k lies between the borders k and k + 1.
    pub fn centre_border(&self) -> usize {
        self.lanes.partition_point(|lane| lane.id < 0)
    }

    pub fn marks_on(&self, border: usize) -> &Steps<Mark> {
        match border.cmp(&self.centre_border()) {
            std::cmp::Ordering::Less => &self.lanes[border].marks,
            std::cmp::Ordering::Equal => &self.centre_marks,
            std::cmp::Ordering::Greater => &self.lanes[border - 1].marks,
        }
    }
}

/// The lanes of one side, whose ids have this `sign`, out to the last that is for cars.
fn read_side(
    section: &Element,
    side: &'static str,
    sign: i32,
    from: f64,
) -> Result<Vec<Strip>, InputError> {
    let mut lanes: Vec<(i32, Option<Usage>, &Element)> = Vec::new();
    for element in section.all_in(side, "lane") {
        let id = element.integer("id")?;
        if id.signum() != sign {
            return Err(
                element.refuse(format!("has the id {id}, which is none of the {side} side"))
            );
        }
        if lanes.iter().any(|&(other, ..)| other == id) {
            return Err(element.refuse(format!("has the id {id}, as an earlier one does")));
        }
        if lanes.len() == MAX_LANES {
            return Err(section.refuse(format!("has more than {MAX_LANES} lanes on one side")));
        }
        lanes.push((id, rules::usage(element)?, element));
    }
    lanes.sort_by_key(|&(id, ..)| id.unsigned_abs());
    let outermost = lanes.iter().rposition(|(_, usage, _)| usage.is_some());
    lanes.truncate(outermost.map_or(0, |place| place + 1));
    let strips =
        (lanes.into_iter()).map(|(id, usage, element)| Strip::read(element, id, usage, from));
    strips.collect()
}

impl Strip {
    /// `from` is the s of its section.
    fn read(
        element: &Element,
        id: i32,
        usage: Option<Usage>,
        from: f64,
    ) -> Result<Self, InputError> {
        let cubics = |name| Cubics::read(element.all(name), "sOffset", from);
        let extent = if element.child("width").is_some() {
            Extent::Width(cubics("width")?.begun_at(from))
        } else if element.child("border").is_some() {
            Extent::Border(cubics("border")?.begun_at(from))
        } else if usage.is_none() {
            Extent::Width(Cubics::default())
        } else {
            return Err(element.refuse(format!("{id} has neither a <width> nor a <border>")));
        };
        let links = |end: End| -> Result<Vec<i32>, InputError> {
            let all = element.all_in("link", end.link_name());
            all.map(|link| link.integer("id")).collect()
        };
        let limit = |speed: &Element| Ok((from + offset(speed)?, rules::speed(speed)?));
        Ok(Self {
            id,
            usage,
            is_level: ["true", "1"].contains(&&*element.text("level")?),
            extent,
            marks: marks(element, id, from)?,
            speed_limits: (element.all("speed").map(limit)).collect::<Result<_, InputError>>()?,
            links: [links(End::Start)?, links(End::Finish)?],
        })
    }
}

fn offset(record: &Element) -> Result<f64, InputError> {
    Ok(record.numbers_or_zero(["sOffset"], 0)?[0])
}

fn marks(lane: &Element, id: i32, from: f64) -> Result<Steps<Mark>, InputError> {
    let read = |mark: &Element| Ok((from + offset(mark)?, Mark::read(mark, id)?));
    lane.all("roadMark").map(read).collect()
}

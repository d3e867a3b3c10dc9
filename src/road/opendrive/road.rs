//! A `<road>`: its reference line, its heights, its lane sections, and what it leads to.

use super::cubic::{Abscissa, Cubics};
use super::document::Element;
use super::plan::{Plan, Shift};
use super::rules;
use super::section::{End, Section};
use crate::geometry::Vector;
use crate::input::InputError;
use crate::road::Side;
use crate::road::steps::Steps;

/// What one end of a road meets.
pub enum Link {
    /// Another road, with the end of it that is met if the map says so.
    Road(String, Option<End>),
    Junction(String),
}

pub struct Road {
    pub id: String,
    pub line: u64,
    pub is_in_junction: bool,
    /// The side on which traffic keeps.
    pub keeps: Side,
    pub plan: Plan,
    pub elevation: Cubics,
    /// What the header adds to every height.
    pub base_height: f64,
    /// The roll about the reference line, in radians; positive with the left side up.
    pub superelevation: Cubics,
    /// How far the centre lane is to the left of the reference line.
    pub lane_offset: Cubics,
    /// Those of the road's `<type>` records, in metres per second.
    pub speed_limits: Steps<Option<f64>>,
    /// By rising s; never empty.
    pub sections: Vec<Section>,
    /// At each [`End`].
    pub links: [Option<Link>; 2],
}

impl Road {
    pub fn read(element: &Element, shift: &Shift) -> Result<Self, InputError> {
        let id = element.text("id")?;
        if id.is_empty() {
            return Err(InputError::new("it has no id"));
        }
        let keeps = match &*element.text("rule")?.to_uppercase() {
            "" | "RHT" => Side::Right,
            "LHT" => Side::Left,
            other => return Err(element.refuse_value("rule", other, "RHT or LHT")),
        };
        let plan = Plan::read(element, shift)?;
        let cubics = |group, name| Cubics::read(element.all_in(group, name), "s", 0.0);
        let limit =
            |kind: &Element| Ok((kind.numbers_or_zero(["s"], 0)?[0], rules::road_limit(kind)?));
        Ok(Self {
            id,
            line: element.line,
            is_in_junction: !["", "-1"].contains(&&*element.text("junction")?),
            keeps,
            elevation: cubics("elevationProfile", "elevation")?.begun_at(0.0),
            base_height: shift.z,
            superelevation: cubics("lateralProfile", "superelevation")?,
            lane_offset: cubics("lanes", "laneOffset")?,
            speed_limits: (element.all("type").map(limit)).collect::<Result<_, InputError>>()?,
            sections: Section::read_all(element, plan.length)?,
            links: [link(element, End::Start)?, link(element, End::Finish)?],
            plan,
        })
    }

    /// The reference line's point at one end, in the world.
    pub fn point_at(&self, end: End) -> Vector {
        let s = match end {
            End::Start => 0.0,
            End::Finish => self.plan.length,
        };
        self.plan.origin + self.plan.pose(Abscissa { s, within: s }).position
    }
}

fn link(road: &Element, end: End) -> Result<Option<Link>, InputError> {
    let Some(element) = road.all_in("link", end.link_name()).next() else {
        return Ok(None);
    };
    let id = element.text("elementId")?;
    // A link to the middle of a road belongs to a virtual junction.
    let is_to_an_end = element.text("elementS")?.is_empty() && !["", "-1"].contains(&&*id);
    let link = if element.text("elementType")? == "junction" {
        Link::Junction(id)
    } else {
        Link::Road(id, End::of_contact(element)?)
    };
    Ok(is_to_an_end.then_some(link))
}

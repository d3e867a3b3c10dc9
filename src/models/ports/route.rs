//! A line to follow on a map.

use super::map;
use crate::fmu::model::Setup;
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, Variable, enumeration, parameter, variables};
use crate::fmu::{Error, Result};
use crate::geometry::{Curve, CurveError, Vector};
use crate::road::{Line, Place};
use crate::sensor::path::MappedRoute;

/// The curve goes through this many of the route's points to the metre.
const DENSITY: f64 = 1.0;

enumeration!(Line {
    Centre = "centre": "The centre of the lane",
    Left = "left": "The lane's left marking",
    Right = "right": "The lane's right marking",
});

variables! {
    fn own_parameters;
    /// Where the route starts: lanelet:ID, node:ID, tag:NAME or road:ID:LANE:S. If empty, at the map's first lanelet.
    FROM: &str = parameter(181, "route.from", "");
    /// Where the route ends: lanelet:ID, node:ID, tag:NAME or road:ID:LANE:S. If empty, it goes straight on until the road ends or comes round.
    TO: &str = parameter(182, "route.to", "");
    /// Whether the route is the shortest loop from its start, by way of route.to if that is given.
    LOOP: bool = parameter(183, "route.loop", false);
    /// Which line of the route's lanes is followed.
    LINE: Line = parameter(184, "route.line", Line::Centre);
}

/// `map` and `route.*`, which have an effect only while the enumeration `choice` is one of `items`.
pub fn parameters_if(choice: &'static str, items: &'static [&'static str]) -> Vec<Declaration> {
    let all = map::parameters().into_iter().chain(own_parameters());
    let only_if = Some((choice, items));
    all.map(|declared| Declaration {
        only_if,
        ..declared
    })
    .collect()
}

/// The place that a parameter names, unless it is empty.
pub fn place(values: &Values, variable: Variable<&'static str>) -> Result<Option<Place>> {
    let given = Some(values.text(variable).trim()).filter(|text| !text.is_empty());
    let place = given.map(str::parse).transpose();
    place.map_err(|error| Error::named(variable.name(), error))
}

/// The route as a smooth curve to look along. If it ends where it began, it goes on from there.
pub fn read(setup: &mut Setup) -> Result<(Curve, MappedRoute)> {
    read_with(setup, Curve::new)
}

/// The route as a smooth curve to drive. Only a loop goes on from its end.
pub fn read_to_drive(setup: &mut Setup) -> Result<Curve> {
    let found = read_with(setup, |points, is_loop| {
        if is_loop {
            Curve::new(points, true)
        } else {
            Curve::open(points)
        }
    });
    found.map(|(curve, _)| curve)
}

/// `curve` is given the route's points, and whether it is a loop.
fn read_with(
    setup: &mut Setup,
    curve: fn(&[Vector], bool) -> std::result::Result<Curve, CurveError>,
) -> Result<(Curve, MappedRoute)> {
    let network = map::read(setup)?;
    let values = &*setup.values;
    let from = place(values, FROM)?.unwrap_or(Place::Lanelet(network.lanes()[0].id));
    let route = match (place(values, TO)?, values.get(LOOP)) {
        (via, true) => network.round_trip(&from, via.as_ref()),
        (Some(to), false) => network.route(&from, &to),
        (None, false) => network.straight_on(&from),
    };
    let blame = |cause: String| Error::named("route.from and route.to", cause);
    let route = route.map_err(|error| blame(error.to_string()))?;
    let points = route.points(&network, values.get(LINE), DENSITY);
    let curve = curve(&points, route.is_closed()).map_err(|error| blame(error.to_string()))?;
    Ok((curve, MappedRoute::new(network, &route)))
}

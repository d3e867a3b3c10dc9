//! `sensorfmu route`

use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::console;
use crate::error::{Error, Result, bad_input};
use crate::fmu::model::is_inline;
use crate::geometry::{Vector, bearing};
use crate::input::number::Shortest;
use crate::input::text;
use crate::report::figure;
use crate::road::{self, Lane, Line, Network, Origin, Place, RouteError};

/// More points than this would fill the memory before they are of any use.
const MAX_POINTS: f64 = 1e7;

/// Find the shortest route on a map, or list the map's lanelets and tags
#[derive(clap::Args)]
#[command(
    after_help = "A place is lanelet:ID, node:ID or tag:NAME. lanelet:ID:forward and\n\
    lanelet:ID:reversed are the directions of a two-way lanelet. On an OpenDRIVE map,\n\
    road:ID:LANE:S is a point of a lane, such as road:5:-1:20.\n\n\
    Examples:\n  sensorfmu route town\n  sensorfmu route town --from tag:station --to tag:school\n  \
    sensorfmu route racetrack --from lanelet:1 --loop --json"
)]
pub struct Route {
    /// An OpenDRIVE, OSM or highway JSON file, or straight, circle, racetrack or town
    map: String,
    /// The latitude and longitude that are x = 0, y = 0 on an OSM map, as mapOrigin in the FMUs
    #[arg(
        long,
        alias = "mapOrigin",
        value_name = "LAT,LON",
        allow_hyphen_values = true
    )]
    map_origin: Option<Origin>,
    /// Where the route starts. Without it, the map is listed
    #[arg(long, value_name = "PLACE", requires = "end")]
    from: Option<Place>,
    #[command(flatten)]
    end: End,
    /// How densely the route's points lie
    #[arg(
        long,
        value_name = "N",
        default_value_t = 1.0,
        allow_negative_numbers = true
    )]
    #[arg(alias = "points-per-meter", requires = "from")]
    points_per_metre: f64,
    /// Prints the route, or without --from all lanelets, as JSON
    #[arg(long)]
    json: bool,
    /// Draws the map and the route: .svg or .png
    #[arg(long, value_name = "F")]
    pub plot: Option<PathBuf>,
}

#[derive(clap::Args)]
#[group(id = "end", multiple = true, requires = "from")]
struct End {
    /// Where it ends, or with --loop a place on the way
    #[arg(long, value_name = "PLACE")]
    to: Option<Place>,
    /// Returns to the start
    #[arg(long = "loop")]
    closed: bool,
}

impl Route {
    pub fn run(self) -> Result {
        let network = load(&self.map, self.map_origin)?;
        let Some(from) = &self.from else {
            self.plot(&network, "", &[])?;
            let format = if self.json { lanelets_as_json } else { listing };
            return console::print(format(&network));
        };
        let found = match &self.end.to {
            Some(to) if !self.end.closed => network.route(from, to),
            via => network.round_trip(from, via.as_ref()),
        };
        let route = found.map_err(|error| match error {
            RouteError::Unknown(_) => Error::BadInput(error.to_string()),
            _ => Error::Failed(error.to_string()),
        })?;
        let density = self.points_per_metre;
        if !(density > 0.0 && density * route.length() <= MAX_POINTS) {
            bad_input!(
                "--points-per-metre is {}; expected above 0, and at most {MAX_POINTS} points in all",
                Shortest(density)
            );
        }
        let points = route.points(&network, Line::Centre, density);
        let lanes: Vec<_> = route.lanes().map(|lane| &network.lanes()[lane]).collect();
        self.plot(
            &network,
            &format!(": a route of {:.1} m", route.length()),
            &points,
        )?;
        let format = if self.json { json } else { summary };
        console::print(format(&route, &lanes, &points))
    }

    fn plot(&self, network: &Network, caption: &str, points: &[Vector]) -> Result {
        let Some(path) = &self.plot else {
            return Ok(());
        };
        let name = Path::new(&self.map)
            .file_name()
            .filter(|_| !is_inline(&self.map));
        let name = name.map_or("The map".into(), |name| name.to_string_lossy());
        figure::route::draw(&format!("{name}{caption}"), network, points).write(path)
    }
}

/// An embedded map, inline JSON or a file. Its warnings go to the console.
fn load(map: &str, origin: Option<Origin>) -> Result<Network> {
    let path = Path::new(map);
    let parse = |text: &str| Network::parse_about(text, origin).map_err(|error| error.0);
    let inline = Some(map).filter(|map| is_inline(map));
    let network = if let Some(text) = Network::embedded_text(map).or(inline) {
        parse(text).map_err(|error| Error::BadInput(format!("the map: {error}")))?
    } else if path.exists() {
        (text::read(path).and_then(|text| parse(&text)))
            .map_err(|error| Error::in_file(path, error))?
    } else {
        let names = Network::embedded_names().join(", ");
        bad_input!("{map}: there is no such file; expected a map file, or one of {names}");
    };
    for warning in network.warnings() {
        console::warn(&format!("{map}: {warning}"));
    }
    Ok(network)
}

fn joined<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

fn json(route: &road::Route, lanes: &[&Lane], points: &[Vector]) -> String {
    format!(
        "{{\"lanelets\":[{}],\"reversed\":[{}],\"closed\":{},\"length\":{},\"points\":[{}]}}\n",
        joined(lanes, ",", |lane| format!("\"{}\"", lane.id)),
        joined(lanes, ",", |lane| lane.reversed.to_string()),
        route.is_closed(),
        Shortest(route.length()),
        joined(points, ",", |point| format!(
            "[{},{}]",
            Shortest(point.x),
            Shortest(point.y)
        )),
    )
}

/// An array with a line for each lanelet, or for each direction of one that is two-way.
fn lanelets_as_json(network: &Network) -> String {
    let lanes = network.lanes();
    let entry = |lane: &Lane| {
        let address = lane.address.as_ref().map_or(String::new(), |address| {
            let road = serde_json::Value::from(&*address.road);
            format!(
                "\"road\":{road},\"section\":{},\"lane\":{},",
                address.section, address.lane
            )
        });
        let points: Vec<_> = lane.draped(&lane.centre).collect();
        format!(
            "{{\"id\":\"{}\",\"reversed\":{},{address}\"length\":{},\"speedLimit\":{},\"successors\":[{}],\"points\":[{}]}}",
            lane.id,
            lane.reversed,
            Shortest(lane.length()),
            Shortest(lane.speed_limit),
            joined(&lane.successors, ",", |&next| format!(
                "\"{}\"",
                lanes[next].id
            )),
            joined(&points, ",", |point| {
                let [x, y, z] = [point.x, point.y, point.z].map(Shortest);
                format!("[{x},{y},{z}]")
            }),
        )
    };
    format!("[\n{}\n]\n", joined(lanes, ",\n", entry))
}

fn summary(route: &road::Route, lanes: &[&Lane], points: &[Vector]) -> String {
    let end = if route.is_closed() {
        "the start".to_owned()
    } else {
        coordinates(points[points.len() - 1])
    };
    format!(
        "length    {:.2} m\nlanelets  {}\nfrom      {}\nto        {end}\n",
        route.length(),
        joined(lanes, " ", |lane| label(lane)),
        coordinates(points[0]),
    )
}

fn label(lane: &Lane) -> String {
    format!(
        "{}{}",
        lane.id,
        if lane.reversed { ":reversed" } else { "" }
    )
}

fn coordinates(point: Vector) -> String {
    format!(
        "({:.2}, {:.2})",
        rounded(point.x, 100.0),
        rounded(point.y, 100.0)
    )
}

/// Never −0.
fn rounded(value: f64, steps: f64) -> f64 {
    (value * steps).round() / steps + 0.0
}

fn listing(network: &Network) -> String {
    let lanes = network.lanes();
    let width = lanes
        .iter()
        .map(|lane| label(lane).len())
        .fold(7, usize::max);
    let address = |road: &str, lane: &str, s: &str| format!("{road:>8}  {lane:>4}  {s:19}  ");
    let has_roads = lanes[0].address.is_some();
    let mut text = format!(
        "{:width$}  {}{:>9}  {:22}  {:>7}  successors\n",
        "lanelet",
        if has_roads {
            address("road", "lane", "s")
        } else {
            String::new()
        },
        "length",
        "start",
        "heading"
    );
    for lane in lanes {
        let (start, forward) = lane.centre.at(0.0);
        let row = format!(
            "{:width$}  {}{:9.2}  {:22}  {:7.4}  {}",
            label(lane),
            lane.address.as_ref().map_or(String::new(), |own| {
                let (from, to) = own.extent();
                let road = own.road.escape_debug().to_string();
                address(
                    &road,
                    &own.lane.to_string(),
                    &format!("{from:.2} to {to:.2}"),
                )
            }),
            lane.length(),
            coordinates(start),
            rounded(bearing(forward), 1e4),
            joined(&lane.successors, " ", |&next| label(&lanes[next])),
        );
        let _ = writeln!(text, "{}", row.trim_end());
    }
    for (number, (name, position)) in network.tags().enumerate() {
        let gap = if number == 0 { "\n" } else { "" };
        let _ = writeln!(
            text,
            "{gap}tag:{:20} {}",
            name.escape_debug().to_string(),
            coordinates(position)
        );
    }
    text
}

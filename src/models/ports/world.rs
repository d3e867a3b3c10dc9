//! The settings of the traffic, and the ego that it meets.

use std::path::Path;

use super::{ego, map, sampling};
use crate::fmu::digest::digest;
use crate::fmu::log::Log;
use crate::fmu::model::Setup;
use crate::fmu::unit::{METRE, ONE, PERCENT, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, Start, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::formats::content::trace_format;
use crate::formats::options::{ReadOptions, names_a_flag};
use crate::input::number::Shortest;
use crate::input::{InputError, compressed, text};
use crate::road::Ground;
use crate::scene::Ego;
use crate::sensor::OriginCheck;
use crate::world::{Actors, Replay, Traffic, TrafficSettings};

const DEFAULT: TrafficSettings = TrafficSettings::DEFAULT;
/// A replay that begins later than this many seconds was probably meant to begin at once.
const LATE_REPLAY: f64 = 60.0;

/// An actor that misses its meeting with the ego by more than this many seconds gets a warning.
const LATE_ACTOR: f64 = 0.05;

/// The start of an output that shows the world's start state.
pub const START_STATE: Start = Start::Calculated(&[
    map::MAP.name(),
    map::ORIGIN.name(),
    VEHICLES.name(),
    SEED.name(),
    TRUCK_SHARE.name(),
    SPEED_FACTOR.name(),
    ACTORS.name(),
    REPLAY.name(),
    REPLAY_START.name(),
    REPLAY_OPTIONS.name(),
    BASE_PRECIPITATION.name(),
]);

variables! {
    fn own_variables;
    /// How many vehicles drive themselves. -1 is a dozen, or none if there are actors or a replay.
    VEHICLES: i32 = parameter(400, "vehicleCount", -1).at_least(-1.0).at_most(TrafficSettings::MAX_VEHICLES as f64);
    /// The seed of all random draws in the traffic.
    SEED: i32 = parameter(401, "seed", DEFAULT.seed as i32);
    /// The chance that a simulated vehicle is a truck.
    TRUCK_SHARE: f64 = parameter(402, "truckShare", DEFAULT.truck_share).unit(ONE).at_least(0.0).at_most(1.0);
    /// The factor on the speed at which every simulated driver likes to go.
    SPEED_FACTOR: f64 = parameter(403, "speedFactor", DEFAULT.speed_factor).unit(ONE).at_least(0.01).at_most(1.5);
    /// Whether the simulated drivers change lanes.
    LANE_CHANGES: bool = parameter(404, "laneChanges", DEFAULT.lane_changes);
    /// Scripted road users: a JSON list, or a file name.
    ACTORS: &str = parameter(405, "actors", "[]");
    /// The file name of a track table or an OSI trace to play back, if any.
    REPLAY: &str = parameter(406, "replay", "");
    /// The time in the replayed recording at which the simulation starts.
    REPLAY_START: f64 = parameter(407, "replayStart", 0.0).unit(SECOND);
    /// How the replay is read: the flags that the sense command takes for that, such as --axes left-handed --column 'yaw=Course [deg]'.
    REPLAY_OPTIONS: &str = parameter(1601, "replayOptions", "");
    /// The length of the ego's box.
    pub EGO_LENGTH: f64 = parameter(408, "ego.length", DEFAULT.ego_length).unit(METRE).at_least(0.0);
    /// The width of the ego's box.
    pub EGO_WIDTH: f64 = parameter(409, "ego.width", DEFAULT.ego_width).unit(METRE).at_least(0.0);
    /// How far the rear axle, at ego.x and ego.y, is behind the centre of the ego's box.
    pub EGO_OFFSET: f64 = parameter(410, "ego.rearAxleOffset", DEFAULT.ego_offset).unit(METRE);
    /// The precipitation wherever the map gives none.
    BASE_PRECIPITATION: f64 = parameter(411, "basePrecipitation", DEFAULT.precipitation).unit(PERCENT).at_least(0.0).at_most(100.0);

    /// Rain or snow at the ego's position, from 0 to 100.
    PRECIPITATION: f64 = output(412, "precipitation", 0.0).unit(PERCENT).starts(START_STATE);
}

pub fn variables() -> Vec<Declaration> {
    [map::parameters(), own_variables(), ego::inputs()].concat()
}

/// The parameters of the ego's box alone.
pub fn ego_box() -> Vec<Declaration> {
    let mut declarations = own_variables();
    declarations.retain(|declared| declared.name.starts_with("ego."));
    declarations
}

/// The world in its start state.
pub fn create(setup: &mut Setup) -> Result<Traffic> {
    let network = map::read(setup)?;
    let actors = match setup.values.text(ACTORS).trim() {
        "" => Actors::default(),
        _ => setup.read(ACTORS, |text| {
            Actors::parse(text, &network).map_err(|error| error.0)
        })?,
    };
    let replay = replay(setup)?;
    let values = &*setup.values;
    let usual = if actors.is_empty() && replay.is_none() {
        DEFAULT.vehicles
    } else {
        0
    };
    let settings = TrafficSettings {
        vehicles: values.get(VEHICLES).try_into().unwrap_or(usual),
        seed: values.get(SEED).cast_unsigned().into(),
        truck_share: values.get(TRUCK_SHARE),
        speed_factor: values.get(SPEED_FACTOR),
        lane_changes: values.get(LANE_CHANGES),
        ego_length: values.get(EGO_LENGTH),
        ego_width: values.get(EGO_WIDTH),
        ego_offset: values.get(EGO_OFFSET),
        precipitation: values.get(BASE_PRECIPITATION),
    };
    let traffic =
        Traffic::new(network, settings, actors, replay.unwrap_or_default()).map_err(Error::new)?;
    let wanted = settings.vehicles;
    let placed = traffic.vehicle_count();
    if placed < wanted {
        setup.log.warn(format_args!(
            "vehicleCount is {wanted}, but the map has room for {placed} at the start; the others enter as room is found"
        ));
    }
    setup.values.set(PRECIPITATION, traffic.precipitation());
    Ok(traffic)
}

fn replay(setup: &mut Setup) -> Result<Option<Replay>> {
    let start = setup.values.get(REPLAY_START);
    if setup.values.text(REPLAY).trim().is_empty() {
        if start != 0.0 {
            setup.log.warn(format_args!(
                "replayStart = {start} has no effect without replay"
            ));
        }
        if !setup.values.text(REPLAY_OPTIONS).trim().is_empty() {
            setup
                .log
                .warn(format_args!("replayOptions has no effect without replay"));
        }
        return Ok(None);
    }
    let options = ReadOptions::parse(setup.values.text(REPLAY_OPTIONS));
    let options = options.map_err(|cause| Error::named(REPLAY_OPTIONS.name(), cause))?;
    let replay = setup.read_file(REPLAY, |path| {
        read_recording(path, &options, start).map_err(|error| InputError {
            cause: with_place_of_flags(&error.cause),
            ..error
        })
    })?;
    for note in &replay.notes {
        setup
            .log
            .warn(format_args!("replay: {}", with_place_of_flags(note)));
    }
    if replay.skipped_rows() > 0 {
        setup.log.warn(format_args!(
            "replay: {} rows are skipped, for NaN, infinity, a negative size or an id repeated at one time",
            replay.skipped_rows()
        ));
    }
    if let Some((first, last)) = replay
        .period()
        .filter(|&(first, last)| first > LATE_REPLAY || last < 0.0)
    {
        let [first, last, start] = [first + start, last + start, start].map(Shortest);
        setup.log.warn(format_args!(
            "replay runs from {first} s to {last} s, but replayStart is {start}; set it to {first} to begin at once"
        ));
    }
    Ok(Some(replay))
}

/// A table or a trace, with the digest of its content.
fn read_recording(
    path: &Path,
    options: &ReadOptions,
    start: f64,
) -> std::result::Result<(Replay, String), InputError> {
    let format = trace_format(path)?;
    (options.refuse_idle_flags("this", format)).map_err(InputError::new)?;
    if let Some(format) = format {
        let digest = digest(&[&text::read_bytes(path)?]);
        return Ok((Replay::of_trace(path, format, options, start)?, digest));
    }
    let table = text::decode(compressed::read_bytes(path)?)?;
    let replay = Replay::of_table(&table, Some(path), options, start)?;
    Ok((replay, digest(&[table.as_bytes()])))
}

fn with_place_of_flags(message: &str) -> String {
    if names_a_flag(message) {
        format!("{message} (for a replay, flags go into replayOptions)")
    } else {
        message.to_owned()
    }
}

/// Steps the world around `ego.*`, which mean "no ego" until one of them leaves its start value.
pub fn step(
    traffic: &mut Traffic,
    time: f64,
    step: f64,
    values: &mut Values,
    log: &mut Log,
) -> Result {
    let carrier = ego::read_carrier(values);
    let ego = carrier.ego;
    let unconnected = Ego {
        id: Some(i32::MIN.into()),
        ..Ego::default()
    };
    if !ego.is_usable() {
        let message = "ego.* holds NaN, infinity or a magnitude above 1e12; its last state is used";
        log.warn_once("ego not finite", format_args!("at {time} s, {message}"));
    }
    let is_connected = ego != unconnected || traffic.ego().is_some();
    let has_been_placed = (traffic.ego()).is_some_and(|ego| ego.pose.position.norm() > 0.0);
    if !has_been_placed && ego.is_usable() {
        let warning = OriginCheck::default().warning(traffic.network(), ego.pose.position);
        sampling::report(warning.as_slice(), time, log);
    }
    if carrier.z != 0.0 && carrier.is_usable() {
        traffic.expect_level(ego.id.unwrap_or_default(), carrier.z);
    }
    let known_cues = traffic.cues().len();
    traffic
        .step(time, step, is_connected.then_some(&ego))
        .map_err(Error::new)?;
    for cue in (traffic.cues()[known_cues..].iter()).filter(|cue| cue.lateness > LATE_ACTOR) {
        log.warn(format_args!(
            "at {time} s, the actor with the id {} starts {:.2} s too late to meet the ego; \
             put the ego farther back, or the actor nearer to the ego's path",
            cue.actor, cue.lateness
        ));
    }
    if traffic.waits_in_vain() {
        let message = "an action with `when` waits for the ego, but there is none; connect ego.*";
        log.warn_once("no ego to wait for", message);
    }
    values.set(PRECIPITATION, traffic.precipitation());
    Ok(())
}

/// The road under an ego that gives no z, pitch or roll, as a model in the plane does. There is
/// none on a flat map.
pub fn ground_of_planar_ego(traffic: &Traffic, values: &Values) -> Option<Ground> {
    let stance = ego::read_carrier(values);
    let ego = traffic
        .ego()
        .filter(|_| [stance.z, stance.pitch, stance.roll] == [0.0; 3])?;
    traffic.ground(ego.id.unwrap_or_default(), ego.pose)
}

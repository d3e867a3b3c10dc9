//! `driver`: commands for any vehicle model. Each ability has its variables in a file of its own.

mod lane;
mod speed;
mod turn;

use speed::Mode;

use super::ports::{body, ego, objects};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::unit::{
    METRE_PER_SECOND, METRE_PER_SQUARE_SECOND, NEWTON, RADIAN, RADIAN_PER_SECOND,
};
use crate::fmu::values::Values;
use crate::fmu::variable::{Variable, input, output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::scene::{CLEARANCE, Object, Solid};
use crate::vehicle::driver::{
    Ability, Checks, Driver, DriverMemory, DriverSettings, Phase, Report, Situation,
};

pub static SHEET: DataSheet = DataSheet {
    name: "driver",
    description: "Drives any vehicle: holds a speed, follows, brakes, keeps and changes lanes, and turns off",
    variables: &[
        own_variables,
        speed::variables,
        lane::variables,
        turn::variables,
        body::variables,
        ego::inputs,
        objects::inputs,
    ],
    composition: None,
    create: create::<AtTheWheel>,
};

variables! {
    fn own_variables;
    /// The fastest steering that the driver asks for. It should be no more than the vehicle can do.
    MAX_STEERING_RATE: f64 = parameter(200, "maxSteeringRate", DriverSettings::DEFAULT.max_steering_rate)
        .unit(RADIAN_PER_SECOND).above(0.0);
    /// Whether the input steeringAngle is connected. If not, command.steeringRate is taken to be obeyed.
    IS_MEASURED: bool = parameter(201, "steeringIsMeasured", false);

    /// The front wheel's angle, which keeps command.steeringRate from drifting.
    STEERING_ANGLE: f64 = input(205, "steeringAngle", 0.0).unit(RADIAN);
    /// Whether the steering works. Both abilities need it.
    STEERING_WORKS: bool = input(206, "check.steering", true);
    /// Whether the drive and the brakes work. Both abilities need them.
    DRIVE_WORKS: bool = input(207, "check.drive", true);
    /// Whether the junction is perceived. Turning off needs it.
    PERCEPTION_WORKS: bool = input(208, "check.perception", true);

    /// The commanded speed, for a vehicle that takes one.
    SPEED: f64 = output(210, "command.speed", 0.0).unit(METRE_PER_SECOND);
    /// The commanded acceleration, for a vehicle that takes one.
    ACCELERATION: f64 = output(211, "command.acceleration", 0.0).unit(METRE_PER_SQUARE_SECOND);
    /// The commanded driving force, for a vehicle that takes one.
    THROTTLE: f64 = output(212, "command.throttle", 0.0).unit(NEWTON);
    /// The commanded angle of the front wheel, positive to the left, for a vehicle that takes one.
    ANGLE: f64 = output(213, "command.steeringAngle", 0.0).unit(RADIAN);
    /// The commanded rate of the front wheel's angle, for a vehicle that takes one.
    RATE: f64 = output(214, "command.steeringRate", 0.0).unit(RADIAN_PER_SECOND);
    /// What steers: 0 idle, 1 follow lane, 2 swing out, 3 enter, 4 round the curve, 5 exit.
    PHASE: i32 = output(215, "phase", 0);
    /// Whether following the lane is possible and asked for: 0 passive, 1 ready, 2 busy.
    LANE_ORGANISATION: i32 = output(220, "followLane.organisation", 0);
    /// Whether following the lane has control: 0 passive, 1 run.
    LANE_OPERATION: i32 = output(221, "followLane.operation", 0);
    /// Whether the systems for following the lane are being checked: 0 passive, 1 check.
    LANE_SUPERVISION: i32 = output(222, "followLane.supervision", 0);
    /// Whether turning off is possible and asked for: 0 passive, 1 ready, 2 busy.
    TURN_ORGANISATION: i32 = output(223, "turnOff.organisation", 0);
    /// Whether turning off has control: 0 passive, 1 run.
    TURN_OPERATION: i32 = output(224, "turnOff.operation", 0);
    /// Whether the systems for turning off are being checked: 0 passive, 1 check.
    TURN_SUPERVISION: i32 = output(225, "turnOff.supervision", 0);
}

#[derive(Clone)]
struct AtTheWheel {
    driver: Driver,
    /// A buffer: those of objects.* that the vehicle can neither pass under nor drive over.
    objects: Vec<Option<Object>>,
}

impl Model for AtTheWheel {
    type Stored = DriverMemory;

    fn new(setup: &mut Setup) -> Result<Self> {
        let settings = DriverSettings {
            body: body::read(setup.values),
            max_steering_rate: setup.values.get(MAX_STEERING_RATE),
            cruise: speed::cruise(setup.values),
            pursuit: lane::pursuit(setup.values),
            turn: turn::read(setup),
        };
        let max_sample_period = setup.values.get(speed::MAX_SAMPLE_PERIOD);
        let driver = Driver::new(settings, lane::guide(setup)?)
            .and_then(|driver| driver.with_max_sample_period(max_sample_period))
            .and_then(|driver| match setup.values.get(speed::MODE) {
                Mode::Follow => Ok(driver),
                Mode::Aeb => driver.with_emergency_braking(setup.values.get(speed::WARNING_TIME)),
            });
        Ok(Self {
            driver: driver.map_err(Error::new)?,
            objects: Vec::new(),
        })
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let obstacle = |solid: Solid| (!solid.is_passable(CLEARANCE)).then_some(solid.object);
        self.objects.clear();
        (self.objects).extend(objects::slots(values).map(|slot| slot.and_then(obstacle)));
        let report = self.driver.step(step, &situation(values, &self.objects));
        if let Some(message) = report.notice.map(|notice| notice.message()) {
            log.warn_once(message, format_args!("at {time} s, {message}"));
        }
        show(&report, values);
        Ok(())
    }

    fn save(&self) -> DriverMemory {
        self.driver.memory.clone()
    }

    fn restore(&mut self, stored: DriverMemory) -> Result {
        self.driver.memory = stored;
        Ok(())
    }
}

fn situation(values: &Values, objects: &[Option<Object>]) -> Situation {
    let ego = ego::read(values);
    let lookout = speed::lookout(values);
    Situation {
        ego,
        steering_angle: values.get(IS_MEASURED).then(|| values.get(STEERING_ANGLE)),
        desired_speed: values.get(speed::DESIRED),
        desired_lane: values.get(lane::DESIRED_LANE),
        desired_offset: values.get(lane::DESIRED_OFFSET),
        lead: speed::lead(values),
        obstacle: match values.get(speed::MODE) {
            Mode::Follow => lookout.most_urgent(&ego, objects),
            Mode::Aeb => lookout.on_collision_course(&ego, objects),
        },
        lane: lane::reading(values),
        turn_wanted: values.get(turn::WANTED),
        distance_std_dev: values.get(turn::DISTANCE_STD_DEV),
        checks: Checks {
            steering: values.get(STEERING_WORKS),
            drive: values.get(DRIVE_WORKS),
            perception: values.get(PERCEPTION_WORKS),
        },
    }
}

fn show(report: &Report, values: &mut Values) {
    values.set(SPEED, report.command.speed);
    values.set(ACCELERATION, report.command.acceleration);
    values.set(THROTTLE, report.command.throttle);
    values.set(ANGLE, report.command.steering_angle);
    values.set(RATE, report.command.steering_rate);
    let phase = match report.phase {
        Phase::Idle => 0,
        Phase::FollowLane => 1,
        Phase::Turn(stage) => 2 + stage as i32,
    };
    values.set(PHASE, phase);
    values.set(speed::REGIME, report.regime as i32);
    values.set(speed::WARNING, report.warning);
    show_ability(
        values,
        report.follow_lane,
        [LANE_ORGANISATION, LANE_OPERATION, LANE_SUPERVISION],
    );
    show_ability(
        values,
        report.turn_off,
        [TURN_ORGANISATION, TURN_OPERATION, TURN_SUPERVISION],
    );
    lane::show(report, values);
    turn::show(report, values);
}

fn show_ability(
    values: &mut Values,
    ability: Ability,
    [organisation, operation, supervision]: [Variable<i32>; 3],
) {
    values.set(organisation, ability.organisation as i32);
    values.set(operation, ability.operation as i32);
    values.set(supervision, ability.supervision as i32);
}

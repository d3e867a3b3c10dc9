//! `ego_sensors`: what a vehicle measures of itself.

use super::ports::effects::gaussian;
use super::ports::{ego, sampling};
use crate::fmu::log::Log;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::unit::{
    METRE, METRE_PER_SECOND, ONE, PER_SECOND, PERCENT, RADIAN_PER_SECOND, SECOND,
};
use crate::fmu::values::Values;
use crate::fmu::variable::{output, parameter, variables};
use crate::fmu::{Error, Result};
use crate::sensor::Weather;
use crate::sensor::ego::{EgoMemory, EgoSensors, EgoSettings, Odometer, Roughness};

pub static SHEET: DataSheet = DataSheet {
    name: "ego_sensors",
    description: "Measures the vehicle itself: speed, a wheel odometer, GPS and a clock",
    variables: &[own_variables, ego::inputs, sampling::variables],
    composition: None,
    create: create::<Onboard>,
};

variables! {
    fn own_variables;
    /// The bias of the measured speed.
    SPEED_MEAN: f64 = parameter(200, "noise.speed.mean", 0.0).unit(METRE_PER_SECOND);
    /// The standard deviation of the noise on the measured speed.
    SPEED_STD_DEV: f64 = parameter(201, "noise.speed.stdDev", 0.0).unit(METRE_PER_SECOND).at_least(0.0);
    /// The bias of gps.x and gps.y.
    GPS_MEAN: f64 = parameter(202, "noise.gps.mean", 0.0).unit(METRE);
    /// The standard deviation of the noise on gps.x and on gps.y, which are drawn independently.
    GPS_STD_DEV: f64 = parameter(203, "noise.gps.stdDev", 0.0).unit(METRE).at_least(0.0);
    /// The bias of the odometer wheel's measured rate of turn.
    WHEEL_MEAN: f64 = parameter(204, "noise.wheelRate.mean", 0.0).unit(RADIAN_PER_SECOND);
    /// White noise on the odometer wheel's rate of turn: the standard deviation of its mean over one second.
    WHEEL_STD_DEV: f64 = parameter(205, "noise.wheelRate.stdDev", 0.0).unit(RADIAN_PER_SECOND).at_least(0.0);
    /// The precipitation from which the GPS has no signal.
    NO_SIGNAL_FROM: f64 = parameter(206, "weather.noSignalFrom", EgoSettings::NO_SIGNAL_FROM).unit(PERCENT).at_least(0.0);
    /// The wheel radius that the odometer assumes, and that the wheel starts with.
    RADIUS: f64 = parameter(210, "wheel.radius", Odometer::RADIUS).unit(METRE).at_least(1e-3);
    /// How fast the wheel's actual radius shrinks, down to half of wheel.radius.
    SHRINK_RATE: f64 = parameter(211, "wheel.shrinkRate", 0.0).unit(METRE_PER_SECOND).at_least(0.0);
    /// The wheel encoder's counts per turn; 0 leaves the odometer's distance unrounded.
    COUNTS_PER_TURN: i32 = parameter(212, "wheel.countsPerTurn", 0).at_least(0.0);
    /// The mean number of bumps that the wheel meets per second while the vehicle moves.
    BUMP_RATE: f64 = parameter(213, "bumps.rate", 0.0).unit(PER_SECOND).at_least(0.0).at_most(Roughness::MAX_RATE);
    /// The mean height of a bump in the road.
    HEIGHT_MEAN: f64 = parameter(214, "bumps.height.mean", 0.02).unit(METRE).at_least(0.0);
    /// The standard deviation of a bump's height.
    HEIGHT_STD_DEV: f64 = parameter(215, "bumps.height.stdDev", 0.0).unit(METRE).at_least(0.0);
    /// The mean number of cracks that the wheel meets per second while the vehicle moves.
    CRACK_RATE: f64 = parameter(216, "cracks.rate", 0.0).unit(PER_SECOND).at_least(0.0).at_most(Roughness::MAX_RATE);
    /// The mean width of a crack in the road.
    WIDTH_MEAN: f64 = parameter(217, "cracks.width.mean", 0.05).unit(METRE).at_least(0.0);
    /// The standard deviation of a crack's width.
    WIDTH_STD_DEV: f64 = parameter(218, "cracks.width.stdDev", 0.0).unit(METRE).at_least(0.0);
    /// How far the vehicle's clock is ahead of the simulation time at the start.
    CLOCK_OFFSET: f64 = parameter(220, "clock.offset", 0.0).unit(SECOND);
    /// The seconds that the vehicle's clock gains per second.
    CLOCK_DRIFT: f64 = parameter(221, "clock.drift", 0.0).unit(ONE);

    /// The vehicle's measured forward speed.
    SPEED: f64 = output(240, "speed", 0.0).unit(METRE_PER_SECOND);
    /// The distance that the odometer has measured since the start, less that driven in reverse.
    DISTANCE: f64 = output(241, "odometer.distance", 0.0).unit(METRE);
    /// The wheel encoder's count, which wraps at 32 bits.
    COUNTS: i32 = output(242, "odometer.counts", 0);
    /// Whether the GPS has a signal.
    SIGNAL: bool = output(243, "gps.signal", false);
    /// The world x of the vehicle frame's origin, as the GPS last measured it.
    GPS_X: f64 = output(244, "gps.x", 0.0).unit(METRE);
    /// The world y of the vehicle frame's origin, as the GPS last measured it.
    GPS_Y: f64 = output(245, "gps.y", 0.0).unit(METRE);
    /// The error of the GPS in x: gps.x less ego.x, or 0 with no signal.
    ERROR_X: f64 = output(246, "gps.error.x", 0.0).unit(METRE);
    /// The error of the GPS in y: gps.y less ego.y, or 0 with no signal.
    ERROR_Y: f64 = output(247, "gps.error.y", 0.0).unit(METRE);
    /// What the vehicle's clock read when the sample now shown was measured.
    CLOCK: f64 = output(248, "clock.time", 0.0).unit(SECOND);
}

#[derive(Clone)]
struct Onboard(EgoSensors);

impl Model for Onboard {
    type Stored = EgoMemory;

    fn new(setup: &mut Setup) -> Result<Self> {
        let values = &*setup.values;
        let roughness = |rate, mean, std_dev| Roughness {
            rate: values.get(rate),
            size: gaussian(values, mean, std_dev),
        };
        let settings = EgoSettings {
            timing: sampling::timing(values),
            seed: sampling::seed(setup),
            weather: Weather {
                no_data_from: values.get(NO_SIGNAL_FROM),
                ..sampling::weather(values)
            },
            speed_noise: gaussian(values, SPEED_MEAN, SPEED_STD_DEV),
            gps_noise: gaussian(values, GPS_MEAN, GPS_STD_DEV),
            odometer: Odometer {
                radius: values.get(RADIUS),
                shrink_rate: values.get(SHRINK_RATE),
                counts_per_turn: values.get(COUNTS_PER_TURN).cast_unsigned(),
                noise: gaussian(values, WHEEL_MEAN, WHEEL_STD_DEV),
                bumps: roughness(BUMP_RATE, HEIGHT_MEAN, HEIGHT_STD_DEV),
                cracks: roughness(CRACK_RATE, WIDTH_MEAN, WIDTH_STD_DEV),
            },
            clock_offset: values.get(CLOCK_OFFSET),
            clock_drift: values.get(CLOCK_DRIFT),
        };
        EgoSensors::new(settings).map(Self).map_err(Error::new)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        let warnings = self
            .0
            .step(time, step, &ego::read(values), sampling::conditions(values));
        sampling::report(warnings.map_err(Error::new)?, time, log);

        sampling::show(self.0.sample(), values);
        let reading = self.0.sample().value;
        let error = reading.position_error.unwrap_or_default();
        values.set(SPEED, reading.speed);
        values.set(DISTANCE, reading.distance);
        values.set(COUNTS, reading.counts as i32);
        values.set(SIGNAL, reading.position_error.is_some());
        values.set(GPS_X, reading.position.x);
        values.set(GPS_Y, reading.position.y);
        values.set(ERROR_X, error.x);
        values.set(ERROR_Y, error.y);
        values.set(CLOCK, reading.clock);
        Ok(())
    }

    fn save(&self) -> EgoMemory {
        self.0.memory.clone()
    }

    fn restore(&mut self, stored: EgoMemory) -> Result {
        self.0.memory = stored;
        Ok(())
    }
}

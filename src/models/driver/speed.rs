//! The driver's variables for speed control, following and emergency braking.

use crate::fmu::unit::{
    METRE, METRE_PER_SECOND, METRE_PER_SQUARE_SECOND, PER_SECOND, PER_SQUARE_SECOND, SECOND,
};
use crate::fmu::values::Values;
use crate::fmu::variable::{enumeration, input, output, parameter, variables};
use crate::vehicle::driver::{Cruise, Driver, Lead, Lookout};

const DEFAULT: Cruise = Cruise::DEFAULT;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Follow,
    Aeb,
}

enumeration!(Mode {
    Follow = "follow": "Adaptive cruise control: keeps a gap to the lead, and brakes harder in an emergency",
    Aeb = "aeb": "Autonomous emergency braking: holds the speed until an emergency, warns, and brakes to a stop",
});

variables! {
    pub fn variables;
    /// The acceleration per error of speed.
    GAIN: f64 = parameter(230, "speedGain", DEFAULT.gain).unit(PER_SECOND).at_least(1e-3);
    /// The greatest acceleration that the driver asks for.
    MAX_ACCELERATION: f64 = parameter(231, "maxAcceleration", DEFAULT.max_acceleration).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// The greatest deceleration that the driver asks for outside an emergency.
    MAX_DECELERATION: f64 = parameter(232, "maxDeceleration", DEFAULT.max_deceleration).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// The deceleration that the driver plans with: for a slow vehicle, a bend, a turn or the route's end.
    COMFORTABLE: f64 = parameter(233, "comfortableDeceleration", DEFAULT.comfortable_deceleration)
        .unit(METRE_PER_SQUARE_SECOND).at_least(1e-3);
    /// Limits the speed in a route's bends.
    MAX_LATERAL: f64 = parameter(234, "maxLateralAcceleration", DEFAULT.max_lateral_acceleration)
        .unit(METRE_PER_SQUARE_SECOND).above(0.0).only_if("guide", &["path", "route"]);
    /// The gap to the lead grows by the speed times this.
    TIME_GAP: f64 = parameter(235, "follow.timeGap", DEFAULT.time_gap).unit(SECOND).at_least(0.0);
    /// The gap at rest, from the sensor that gives lead.gap.
    STANDSTILL_GAP: f64 = parameter(236, "follow.standstillGap", DEFAULT.standstill_gap).unit(METRE).at_least(0.0);
    /// The acceleration per error of gap.
    GAP_GAIN: f64 = parameter(237, "follow.gapGain", DEFAULT.gap_gain).unit(PER_SQUARE_SECOND).above(0.0);
    /// The acceleration per range rate.
    RATE_GAIN: f64 = parameter(238, "follow.rateGain", DEFAULT.rate_gain).unit(PER_SECOND).at_least(0.0);
    /// How long a new lead.id must last before it is believed, which keeps ghosts out. Unless this is 0, it must also be in two of the sensor's samples.
    CONFIRM_TIME: f64 = parameter(239, "follow.confirmTime", DEFAULT.confirm_time).unit(SECOND).at_least(0.0);
    /// The longest that a sensor holds one sample. A new lead whose gap does not change, despite its range rate, is believed after this.
    pub MAX_SAMPLE_PERIOD: f64 = parameter(1350, "follow.maxSamplePeriod", Driver::MAX_SAMPLE_PERIOD).unit(SECOND).at_least(0.0);
    /// How long a lost lead is still believed, which bridges misses.
    HOLD_TIME: f64 = parameter(240, "follow.holdTime", DEFAULT.hold_time).unit(SECOND).at_least(0.0);
    /// It is an emergency if avoiding the lead takes more deceleration than this.
    THRESHOLD: f64 = parameter(241, "emergency.threshold", DEFAULT.emergency_threshold).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// The greatest deceleration that the driver asks for in an emergency.
    EMERGENCY: f64 = parameter(242, "emergency.deceleration", DEFAULT.emergency_deceleration).unit(METRE_PER_SQUARE_SECOND).above(0.0);
    /// The gap that emergency braking keeps.
    EMERGENCY_GAP: f64 = parameter(243, "emergency.gap", DEFAULT.emergency_gap).unit(METRE).at_least(0.0);
    /// From the rear axle to the front bumper, from which gaps to objects.* are measured.
    FRONT: f64 = parameter(244, "lookout.front", Lookout::DEFAULT.front).unit(METRE);
    /// The width of the corridor ahead. The driver brakes for those of objects.*, a sensor's detections in the vehicle frame, that reach into it.
    CORRIDOR_WIDTH: f64 = parameter(245, "lookout.corridorWidth", Lookout::DEFAULT.corridor_width).unit(METRE).at_least(0.0);
    /// How the driver reacts to what is ahead.
    pub MODE: Mode = parameter(1520, "mode", Mode::Follow);
    /// How long before emergency braking would begin the output warning comes on.
    pub WARNING_TIME: f64 = parameter(1521, "emergency.warningTime", 0.8).unit(SECOND).at_least(0.0).only_if("mode", &["aeb"]);

    /// The speed on a free road.
    pub DESIRED: f64 = input(250, "desiredSpeed", 20.0).unit(METRE_PER_SECOND);
    /// Whether there is a vehicle to follow.
    LEAD_VALID: bool = input(251, "lead.valid", false);
    /// The id of the vehicle to follow.
    LEAD_ID: i32 = input(252, "lead.id", 0);
    /// The gap to the vehicle to follow.
    LEAD_GAP: f64 = input(253, "lead.gap", 10_000.0).unit(METRE);
    /// The range rate of the vehicle to follow, negative while it closes.
    LEAD_RATE: f64 = input(254, "lead.rangeRate", 0.0).unit(METRE_PER_SECOND);

    /// What decides the acceleration: 0 cruise, 1 follow, 2 emergency.
    pub REGIME: i32 = output(255, "regime", 0);
    /// The forward collision warning: whether the driver brakes in an emergency, or with mode aeb is about to.
    pub WARNING: bool = output(1522, "warning", false);
}

pub fn cruise(values: &Values) -> Cruise {
    Cruise {
        gain: values.get(GAIN),
        max_acceleration: values.get(MAX_ACCELERATION),
        max_deceleration: values.get(MAX_DECELERATION),
        comfortable_deceleration: values.get(COMFORTABLE),
        max_lateral_acceleration: values.get(MAX_LATERAL),
        time_gap: values.get(TIME_GAP),
        standstill_gap: values.get(STANDSTILL_GAP),
        gap_gain: values.get(GAP_GAIN),
        rate_gain: values.get(RATE_GAIN),
        confirm_time: values.get(CONFIRM_TIME),
        hold_time: values.get(HOLD_TIME),
        emergency_threshold: values.get(THRESHOLD),
        emergency_deceleration: values.get(EMERGENCY),
        emergency_gap: values.get(EMERGENCY_GAP),
    }
}

pub fn lookout(values: &Values) -> Lookout {
    Lookout {
        front: values.get(FRONT),
        corridor_width: values.get(CORRIDOR_WIDTH),
    }
}

pub fn lead(values: &Values) -> Option<Lead> {
    values.get(LEAD_VALID).then(|| Lead {
        id: values.get(LEAD_ID).into(),
        gap: values.get(LEAD_GAP),
        range_rate: values.get(LEAD_RATE),
    })
}

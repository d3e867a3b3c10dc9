//! The driver's variables for turning off.

use std::f64::consts::PI;

use crate::fmu::model::Setup;
use crate::fmu::unit::{METRE, METRE_PER_SECOND, ONE, RADIAN, RADIAN_PER_SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{enumeration, input, output, parameter, variables};
use crate::geometry::Pose;
use crate::vehicle::driver::{AfterTurn, Border, Feedback, Report, Turn};

enumeration!(Feedback {
    Exit = "exit": "On the way out of the curve",
    Always = "always": "Throughout, for a vehicle that is not kinematic",
    Never = "never": "Not at all",
});

enumeration!(AfterTurn {
    ExitLine = "exit_line": "The border's last straight",
    Lane = "lane": "Its guide, which must lead on from the junction",
});

const DEFAULT: Turn = Turn::DEFAULT;

variables! {
    pub fn variables;
    /// The angle of the border's arc: positive to the left, negative to the right, and 0 for no turn.
    ANGLE: f64 = parameter(300, "turn.angle", 0.0).unit(RADIAN).at_least(-PI).at_most(PI);
    /// The radius of the border's arc.
    RADIUS: f64 = parameter(301, "turn.radius", DEFAULT.border.radius).unit(METRE).at_least(1e-3);
    /// The world's x of the point where the border's arc starts.
    X: f64 = parameter(302, "turn.x", 0.0).unit(METRE);
    /// The world's y of the point where the border's arc starts.
    Y: f64 = parameter(303, "turn.y", 0.0).unit(METRE);
    /// The direction of the border before the arc.
    YAW: f64 = parameter(304, "turn.yaw", 0.0).unit(RADIAN);
    /// The rate at which the plan steers.
    RATE: f64 = parameter(305, "turn.steeringRate", DEFAULT.steering_rate).unit(RADIAN_PER_SECOND).above(0.0);
    /// The driver slows to this for the turn.
    SPEED: f64 = parameter(306, "turn.speed", DEFAULT.speed).unit(METRE_PER_SECOND).above(0.0);
    /// Where the tightest circle touches an arc that is tighter still, as a share of its angle.
    TOUCH: f64 = parameter(307, "turn.touch", DEFAULT.border.touch).unit(ONE).at_least(0.0).at_most(1.0);
    /// How many steps ahead the plan is read, to make up for the delay of co-simulation.
    PREVIEW: f64 = parameter(308, "turn.previewSteps", DEFAULT.preview_steps).unit(ONE).at_least(0.0);
    /// When errors from the plan are corrected.
    FEEDBACK: Feedback = parameter(309, "turn.feedback", DEFAULT.feedback);
    /// The distance over which errors from the turn's plan fade.
    SETTLING: f64 = parameter(310, "turn.settlingDistance", DEFAULT.settling_distance)
        .unit(METRE).at_least(1e-3).only_if(FEEDBACK.name(), &["exit", "always"]);
    /// No turn starts while turn.distanceStdDev is above this.
    MAX_STD_DEV: f64 = parameter(311, "turn.maxDistanceStdDev", DEFAULT.max_distance_std_dev).unit(METRE).at_least(0.0);
    /// What is followed after the turn.
    THEN: AfterTurn = parameter(312, "turn.then", DEFAULT.then);

    /// Whether the turn is to be taken. One that has started is finished.
    pub WANTED: bool = input(320, "turn.wanted", true);
    /// How uncertain the distance to the junction is.
    pub DISTANCE_STD_DEV: f64 = input(321, "turn.distanceStdDev", 0.0).unit(METRE);

    /// How far the turn has come: 0 ahead, 1 running, 2 done, 3 missed, 4 broken off.
    STATUS: i32 = output(330, "turnOff.status", 0);
    /// How far before the arc the planned turn starts; 0 with no plan.
    PLANNED_LEAD: f64 = output(331, "turnOff.plannedLead", 0.0).unit(METRE);
    /// The steering rate of the planned entry; 0 with no plan.
    PLANNED_RATE: f64 = output(332, "turnOff.plannedRate", 0.0).unit(RADIAN_PER_SECOND);
}

pub fn read(setup: &mut Setup) -> Option<Turn> {
    let values = &*setup.values;
    let mut turn = Turn {
        junction: Pose::new(values.get(X), values.get(Y), values.get(YAW)),
        border: Border {
            radius: values.get(RADIUS),
            angle: values.get(ANGLE),
            touch: values.get(TOUCH),
        },
        steering_rate: values.get(RATE),
        speed: values.get(SPEED),
        preview_steps: values.get(PREVIEW),
        feedback: values.get(FEEDBACK),
        settling_distance: values.get(SETTLING),
        max_distance_std_dev: values.get(MAX_STD_DEV),
        then: values.get(THEN),
    };
    if turn.border.angle != 0.0 {
        return Some(turn);
    }
    turn.border.angle = DEFAULT.border.angle;
    if turn != DEFAULT {
        (setup.log).warn("the parameters turn.* have no effect while turn.angle is 0");
    }
    None
}

pub fn show(report: &Report, values: &mut Values) {
    values.set(STATUS, report.turn_status as i32);
    values.set(PLANNED_LEAD, report.turn_lead);
    values.set(PLANNED_RATE, report.turn_rate);
}

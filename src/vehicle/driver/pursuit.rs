//! Following a lane by pure pursuit, and changing lanes smoothly.

use std::f64::consts::FRAC_PI_2;

use serde::{Deserialize, Serialize};

use super::lane::Placement;
use crate::scene::limits::{Checked, require_non_negative, require_positive};

/// The pursuit point's bearing, in radians, is kept within this in a bend that is too tight for the formula.
const MAX_BEARING: f64 = 1.0;
/// A lane change is never steeper than this, however low the speed.
const MAX_DRIFT: f64 = 0.2;
/// The reference has moved to another lane if it jumps by this share of a lane's width.
const JUMP: f64 = 1.0 / 3.0;
/// A vehicle that misses its aim by more than this many metres has lost its route.
const TOLERANCE: f64 = 0.8;
/// A vehicle trails a moving aim by less than this many look-ahead distances.
const TRAIL: f64 = 1.5;

/// How a lane is followed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pursuit {
    /// The look-ahead distance is the speed times this many seconds, within the next two.
    pub look_ahead_time: f64,
    /// In metres.
    pub min_look_ahead: f64,
    /// In metres.
    pub max_look_ahead: f64,
    /// Multiplies the steering angle.
    pub gain: f64,
    /// The further steering angle that the vehicle needs per lateral acceleration, in rad·s²/m.
    pub understeer: f64,
    /// In metres.
    pub lane_width: f64,
    /// How fast the desired offset moves, in metres per second.
    pub lateral_speed: f64,
}

/// The desired offset on its way to the one that is asked for.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub(super) struct Aim {
    pub offset: f64,
    /// The vehicle's offset at the step before, if it followed the lane then.
    last_seen: Option<f64>,
    /// How many lanes to the left the reference has moved along with lane changes.
    lanes_crossed: i32,
    /// The aim of a moment ago. While the aim moves, the vehicle belongs between the two.
    #[serde(default)]
    trailing: Option<f64>,
}

impl Pursuit {
    /// For a car.
    pub const DEFAULT: Self = Self {
        look_ahead_time: 0.8,
        min_look_ahead: 4.0,
        max_look_ahead: 20.0,
        gain: 1.0,
        understeer: 0.0,
        lane_width: 3.5,
        lateral_speed: 1.0,
    };

    pub(super) fn check(&self) -> Checked {
        require_non_negative("the look-ahead time", self.look_ahead_time)?;
        require_positive("the least look-ahead", self.min_look_ahead)?;
        require_positive("the greatest look-ahead", self.max_look_ahead)?;
        require_positive("the steering gain", self.gain)?;
        require_non_negative("the understeer", self.understeer)?;
        require_positive("the lane width", self.lane_width)?;
        require_positive("the lateral speed", self.lateral_speed)
    }

    pub(super) fn look_ahead(&self, speed: f64) -> f64 {
        (self.look_ahead_time * speed)
            .min(self.max_look_ahead)
            .max(self.min_look_ahead)
    }

    pub(super) fn steering_angle(
        &self,
        at: Placement,
        aim: f64,
        speed: f64,
        wheelbase: f64,
    ) -> f64 {
        let ahead = self.look_ahead(speed);
        // Of the line through the vehicle that runs along the lane. Past the bend's centre there is none.
        let curvature = at.curvature / (1.0 - at.curvature * at.offset).max(0.1);
        let bearing = (ahead * curvature / 2.0).clamp(-MAX_BEARING, MAX_BEARING);
        let pursued = at.offset + ahead * (libm::sin(at.heading_error) - libm::tan(bearing));
        let wanted = 2.0 * (aim - pursued) / (ahead * ahead);
        self.gain * libm::atan(wheelbase * wanted) + self.understeer * speed * speed * wanted
    }
}

impl Aim {
    /// Moves toward `offset` metres left of the centre of `lane`. It starts from where the vehicle is.
    pub fn advance(
        &mut self,
        at: Placement,
        (lane, offset): (i32, f64),
        speed: f64,
        step: f64,
        pursuit: &Pursuit,
    ) {
        let drift = speed * libm::sin(at.heading_error) * step;
        match self
            .last_seen
            .replace(at.offset)
            .map(|before| before + drift - at.offset)
        {
            None => {
                self.offset = at.offset;
                self.trailing = None;
            }
            Some(jump) if jump.abs() > JUMP * pursuit.lane_width => {
                self.offset -= jump;
                self.trailing = None;
                // Otherwise the reference was moved in order to lead the vehicle to another lane.
                if self.lanes_to(lane) * jump > 0.0 {
                    self.lanes_crossed += jump.signum() as i32;
                }
            }
            Some(_) => {}
        }
        let target = self.lanes_to(lane) * pursuit.lane_width + offset;
        let reach = pursuit.lateral_speed.min(MAX_DRIFT * speed.abs()) * step;
        self.offset += (target - self.offset).clamp(-reach, reach);

        let trailing = self.trailing.get_or_insert(at.offset);
        let share = speed.abs() * step / (TRAIL * pursuit.look_ahead(speed));
        *trailing += (self.offset - *trailing) * share.min(1.0);
    }

    /// Whether a vehicle `at` a route is not where the aim has led it.
    pub fn is_missed(&self, at: Placement) -> bool {
        let trailing = self.trailing.unwrap_or(self.offset);
        at.offset < self.offset.min(trailing) - TOLERANCE
            || at.offset > self.offset.max(trailing) + TOLERANCE
            || at.heading_error.abs() > FRAC_PI_2
    }

    /// For a step in which the lane is not followed.
    pub fn lose_sight(&mut self) {
        self.last_seen = None;
    }

    /// Takes `lane` to be the one that the reference now marks, as after a turn.
    pub fn rebase(&mut self, lane: i32) {
        self.lanes_crossed = lane;
    }

    fn lanes_to(&self, lane: i32) -> f64 {
        f64::from(lane) - f64::from(self.lanes_crossed)
    }
}

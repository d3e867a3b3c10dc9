//! Holding a speed, following a vehicle, and braking in an emergency.

use serde::{Deserialize, Serialize};

use super::lead::Lead;
use crate::scene::limits::{Checked, require_non_negative, require_positive};

/// Emergency braking aims this much above the deceleration that is just enough.
const RESERVE: f64 = 1.25;
/// The room that is left counts as at least this many metres.
pub(super) const LEAST_ROOM: f64 = 0.05;
/// A lead that is slower than this many metres per second stands.
const STANDING: f64 = 0.5;
/// Behind a standing lead, the brake is held within this many metres of the standstill gap.
const HOLDING_ROOM: f64 = 0.5;

/// How the speed is controlled. Accelerations are in metres per second squared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cruise {
    /// The acceleration per error of speed, in 1/s.
    pub gain: f64,
    /// The most that is asked for.
    pub max_acceleration: f64,
    /// The most that is asked for outside an emergency.
    pub max_deceleration: f64,
    /// The deceleration that is planned with: for a slow vehicle, a bend, a turn or the route's end.
    pub comfortable_deceleration: f64,
    /// Limits the speed in a route's bends.
    pub max_lateral_acceleration: f64,
    /// The gap grows with the speed by this many seconds.
    pub time_gap: f64,
    /// The gap at rest, in metres.
    pub standstill_gap: f64,
    /// The acceleration per error of gap, in 1/s².
    pub gap_gain: f64,
    /// The acceleration per range rate, in 1/s.
    pub rate_gain: f64,
    /// The seconds for which a new lead must be reported before it is believed. Unless this is
    /// 0, it must also be in more than one of the sensor's samples.
    pub confirm_time: f64,
    /// The seconds for which a lost lead is still believed.
    pub hold_time: f64,
    /// It is an emergency if avoiding the lead takes more deceleration than this.
    pub emergency_threshold: f64,
    /// The most that is asked for then.
    pub emergency_deceleration: f64,
    /// The gap that emergency braking keeps, in metres.
    pub emergency_gap: f64,
}

/// What decides the acceleration.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Regime {
    /// The desired speed, or a limit ahead.
    #[default]
    Cruise,
    /// The lead.
    Follow,
    /// The lead, with more than the usual deceleration allowed.
    Emergency,
}

impl Cruise {
    /// For a car.
    pub const DEFAULT: Self = Self {
        gain: 1.0,
        max_acceleration: 2.0,
        max_deceleration: 3.5,
        comfortable_deceleration: 2.0,
        max_lateral_acceleration: 4.0,
        time_gap: 1.5,
        standstill_gap: 4.0,
        gap_gain: 0.25,
        rate_gain: 0.75,
        confirm_time: 0.1,
        hold_time: 0.3,
        emergency_threshold: 4.0,
        emergency_deceleration: 8.0,
        emergency_gap: 2.0,
    };

    pub(super) fn check(&self) -> Checked {
        require_positive("the speed gain", self.gain)?;
        require_positive("the acceleration limit", self.max_acceleration)?;
        require_positive("the deceleration limit", self.max_deceleration)?;
        require_positive(
            "the comfortable deceleration",
            self.comfortable_deceleration,
        )?;
        require_positive(
            "the lateral acceleration limit",
            self.max_lateral_acceleration,
        )?;
        require_non_negative("the time gap", self.time_gap)?;
        require_non_negative("the standstill gap", self.standstill_gap)?;
        require_positive("the gap gain", self.gap_gain)?;
        require_non_negative("the rate gain", self.rate_gain)?;
        require_non_negative("the confirmation time", self.confirm_time)?;
        require_non_negative("the holding time", self.hold_time)?;
        require_positive("the emergency threshold", self.emergency_threshold)?;
        require_positive("the emergency deceleration", self.emergency_deceleration)?;
        require_non_negative("the emergency gap", self.emergency_gap)
    }

    /// The speed to aim for now, in order to be at `limit` after `distance`. The controller lags by
    /// 1/gain seconds, so the distance covered in that time is taken off, and that in which the
    /// lag fades.
    pub(super) fn approach(&self, speed: f64, distance: f64, limit: f64) -> f64 {
        let room = (distance - (speed + 2.0 * limit) / self.gain).max(0.0);
        (limit * limit + 2.0 * self.comfortable_deceleration * room).sqrt()
    }

    /// The distance beyond which no limit matters.
    pub(super) fn horizon(&self, speed: f64) -> f64 {
        speed * speed / (2.0 * self.comfortable_deceleration) + 3.0 * speed / self.gain
    }

    /// Updates `regime` too. An emergency lasts until comfortable braking is enough.
    pub(super) fn acceleration(
        &self,
        speed: f64,
        desired: f64,
        leads: [Option<Lead>; 2],
        regime: &mut Regime,
    ) -> f64 {
        let cruising = self.gain * (desired - speed);
        let leads = || leads.into_iter().flatten();
        let following = leads()
            .map(|lead| self.following(speed, lead))
            .fold(f64::INFINITY, f64::min);
        let usual = (cruising.min(following)).clamp(-self.max_deceleration, self.max_acceleration);
        let needed = leads()
            .map(|lead| needed_deceleration(lead, self.emergency_gap))
            .fold(0.0, f64::max);
        let threshold = match regime {
            Regime::Emergency => self.emergency_threshold.min(self.comfortable_deceleration),
            _ => self.emergency_threshold,
        };
        if needed > threshold {
            *regime = Regime::Emergency;
            return usual.min(-(RESERVE * needed).min(self.emergency_deceleration));
        }
        *regime = if following < cruising.min(self.max_acceleration) {
            Regime::Follow
        } else {
            Regime::Cruise
        };
        usual
    }

    /// The linear law alone would brake late and hard for a standing vehicle. The second term
    /// settles at the comfortable deceleration.
    fn following(&self, speed: f64, lead: Lead) -> f64 {
        let (most, comfortable) = (self.max_acceleration, self.comfortable_deceleration);
        let urgency =
            needed_deceleration(lead, self.standstill_gap.min(lead.gap / 2.0)) / comfortable;
        (self.keeping_the_gap(speed, lead)).min(most - (most + comfortable) * urgency * urgency)
    }

    /// Behind a standing lead, the linear law would creep for ever, so it gives way to the even
    /// braking that ends at the standstill gap.
    fn keeping_the_gap(&self, speed: f64, lead: Lead) -> f64 {
        let room = lead.gap - self.standstill_gap;
        let linear =
            self.gap_gain * (room - self.time_gap * speed) + self.rate_gain * lead.range_rate;
        if speed + lead.range_rate >= STANDING {
            linear
        } else if room < HOLDING_ROOM {
            linear.min(-self.comfortable_deceleration)
        } else {
            linear.max(-needed_deceleration(lead, self.standstill_gap))
        }
    }
}

/// The deceleration that ends the closing at a gap of `kept`, if the lead holds its speed.
pub(super) fn needed_deceleration(lead: Lead, kept: f64) -> f64 {
    let closing = (-lead.range_rate).max(0.0);
    closing * closing / (2.0 * (lead.gap - kept).max(LEAST_ROOM))
}

//! The sensors with which a vehicle measures itself: speed, odometer, GPS and clock.

mod odometer;

use odometer::Wheel;
pub use odometer::{Odometer, Roughness};
use serde::{Deserialize, Serialize};

use super::clock::{Repeat, Sample, SampleClock, StepError, Timing};
use super::effects::{Conditions, Fault, Gaussian, Imperfection, Mode, Quantity, Weather};
use super::limits::{SettingError, require_finite};
use super::warning::Warning;
use crate::geometry::Vector;
use crate::scene::Ego;

/// What the ego sensors can be told. By default they are exact in dry weather.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct EgoSettings {
    /// The sample period and the latency.
    pub timing: Timing,
    /// Sensors with the same seed make the same errors.
    pub seed: u64,
    /// Degrades the speed and the GPS. Only the GPS is lost where it says that there is no data.
    pub weather: Weather,
    /// In metres per second.
    pub speed_noise: Gaussian,
    /// In metres, drawn once for x and once for y.
    pub gps_noise: Gaussian,
    /// The wheel encoder.
    pub odometer: Odometer,
    /// The seconds by which the clock is ahead at the start.
    pub clock_offset: f64,
    /// The seconds that it gains per second.
    pub clock_drift: f64,
}

impl EgoSettings {
    /// The precipitation, in percent, from which the GPS has no signal.
    pub(crate) const NO_SIGNAL_FROM: f64 = 60.0;
}

impl Default for EgoSettings {
    fn default() -> Self {
        Self {
            timing: Timing::default(),
            seed: 0,
            weather: Weather {
                no_data_from: Self::NO_SIGNAL_FROM,
                ..Weather::DEFAULT
            },
            speed_noise: Gaussian::default(),
            gps_noise: Gaussian::default(),
            odometer: Odometer::default(),
            clock_offset: 0.0,
            clock_drift: 0.0,
        }
    }
}

/// One sample of the ego sensors. What cannot be measured keeps its last value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct EgoReading {
    /// The forward speed, in metres per second.
    pub speed: f64,
    /// The odometer's metres since the start, less those driven in reverse.
    pub distance: f64,
    /// The encoder's count.
    pub counts: i64,
    /// The last GPS position, in the world.
    pub position: Vector,
    /// That position less the true one; none while there is no signal.
    pub position_error: Option<Vector>,
    /// The clock's time, in seconds.
    pub clock: f64,
}

/// The ego sensors. A clone continues exactly as the original does.
#[derive(Clone, Debug)]
pub struct EgoSensors {
    settings: EgoSettings,
    pub(crate) memory: EgoMemory,
    warnings: Vec<Warning>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct EgoMemory {
    seed: u64,
    timeline: SampleClock<EgoReading>,
    wheel: Wheel,
    /// The last usable speed, at which the wheel rolls on through a gap in the input.
    speed: f64,
    start: Option<f64>,
}

impl Repeat for EgoReading {}

impl EgoSensors {
    /// Sensors that read zero until their first sample.
    pub fn new(settings: EgoSettings) -> Result<Self, SettingError> {
        settings.timing.check()?;
        settings.weather.check()?;
        settings.speed_noise.check()?;
        settings.gps_noise.check()?;
        settings.odometer.check()?;
        require_finite("clock_offset", settings.clock_offset)?;
        require_finite("clock_drift", settings.clock_drift)?;
        Ok(Self {
            settings,
            memory: EgoMemory {
                seed: settings.seed,
                ..EgoMemory::default()
            },
            warnings: Vec::new(),
        })
    }

    /// Advances from `time` by `step` seconds, measuring at `time` if a sample is due. The wheel
    /// rolls in every step. Returns what was wrong with the inputs.
    pub fn step(
        &mut self,
        time: f64,
        step: f64,
        ego: &Ego,
        conditions: Conditions,
    ) -> Result<&[Warning], StepError> {
        let (settings, memory) = (&self.settings, &mut self.memory);
        self.warnings.clear();
        let conditions = conditions.sanitised(&mut self.warnings);
        let ego = Some(ego).filter(|ego| ego.is_usable());
        self.warnings
            .extend(ego.is_none().then_some(Warning::EgoNotFinite));

        let is_frozen = conditions.fault == Fault::Frozen;
        memory
            .timeline
            .step(settings.timing, time, step, is_frozen, |before, sample| {
                let weather = ego.map_or(Mode::NoData, |_| {
                    settings.weather.mode(conditions.precipitation)
                });
                sample.mode = conditions.mode(weather);
                let elapsed = time - *memory.start.get_or_insert(time);
                let reading = &mut sample.value;
                *reading = EgoReading {
                    position_error: None,
                    clock: time + settings.clock_offset + settings.clock_drift * elapsed,
                    ..before.value
                };
                let Some(ego) = ego.filter(|_| conditions.fault != Fault::Blind) else {
                    return;
                };
                let imperfection = Imperfection {
                    seed: memory.seed,
                    sample: sample.number,
                    noise_factor: settings.weather.factors(conditions.precipitation).0,
                };
                reading.speed =
                    ego.velocity.x + imperfection.error(settings.speed_noise, 0, Quantity::Speed);
                (reading.distance, reading.counts) = settings.odometer.read(&memory.wheel);
                if weather != Mode::NoData {
                    let error = Vector::from_fn(|axis, _| {
                        imperfection.error(settings.gps_noise, axis as i64, Quantity::Position)
                    });
                    (reading.position, reading.position_error) =
                        (ego.pose.position + error, Some(error));
                }
            })?;
        memory.speed = ego.map_or(memory.speed, |ego| ego.velocity.x);
        settings
            .odometer
            .roll(&mut memory.wheel, memory.speed, step, memory.seed);
        Ok(&self.warnings)
    }

    /// The sample that is shown at the end of the last step.
    pub fn sample(&self) -> &Sample<EgoReading> {
        self.memory.timeline.shown()
    }
}

//! Runs the packaged generic sensor with the trial settings of a fit.

use std::path::Path;

use crate::calibration::fitting::{Running, Setting, Simulated, Simulator};
use crate::calibration::recording::{Moment, Paired};
use crate::error::Result;
use crate::fmu::layout::Sizes;
use crate::import::detections::ListReader;
use crate::import::instance::Instance;
use crate::import::library::Fmu;
use crate::import::objects::ListFeeder;
use crate::package::Recipe;
use crate::package::settings::Settings;
use crate::scene::Slot;

/// Beside the most objects of the truth and of the list, so that no ghost lacks a slot.
const SPARE_SLOTS: usize = 4;

/// It has no settings of its own.
pub struct GenericFmu(Fmu);

impl GenericFmu {
    pub fn load(recording: &Paired) -> Result<Self> {
        let mut recipe = Recipe::named("generic_sensor", &Settings::default())?;
        let listed = recording.scans.iter().map(|scan| scan.objects.len()).max();
        let ghosts = listed.filter(|_| !recording.stated.is_truth_partial);
        let slots = recording.truth.most_objects() + ghosts.unwrap_or(0) + SPARE_SLOTS;
        recipe.sizes.objects = slots.min(Sizes::MAX);
        Fmu::load(recipe.package()?.archive()?).map(Self)
    }

    fn instantiate(
        &self,
        given: &[Setting],
    ) -> std::result::Result<Trial<'_>, Box<dyn std::error::Error>> {
        let description = &self.0.description;
        let mut settings = Settings::default();
        for setting in given {
            settings.add_value(
                &setting.name,
                &setting.text(),
                "the fitted sensor",
                Path::new(""),
            );
        }
        let mut instance = Instance::new(&self.0, &description.name)?;
        instance.enter_initialisation(0.0)?;
        for assignment in settings.resolve(description)? {
            if let Some(variable) = description.find(&assignment.name) {
                instance.set(variable.reference, &assignment.on_disk())?;
            }
        }
        instance.exit_initialisation()?;
        Ok(Trial {
            instance,
            inputs: ListFeeder::new(description)?,
            outputs: ListReader::new(description)?,
            time: 0.0,
        })
    }
}

impl Simulator for GenericFmu {
    fn start(&self, settings: &[Setting]) -> Simulated<Box<dyn Running + '_>> {
        let trial = self.instantiate(settings);
        Ok(Box::new(trial.map_err(|error| error.to_string())?))
    }
}

struct Trial<'a> {
    instance: Instance<'a>,
    inputs: ListFeeder,
    outputs: ListReader,
    time: f64,
}

impl Running for Trial<'_> {
    fn step(&mut self, moment: &Moment, seconds: f64) -> Simulated<Vec<Slot>> {
        let instance = &mut self.instance;
        (self.inputs).put(moment.objects.iter().copied(), &moment.carrier);
        (self.inputs.set(instance))
            .and_then(|()| instance.step(self.time, seconds))
            .and_then(|()| self.outputs.fetch(instance))
            .map_err(|error| error.to_string())?;
        // They are about the recording's truth, or about settings that a trial overrides.
        instance.take_warnings();
        self.time += seconds;
        Ok(self.outputs.slots().collect())
    }
}

//! `sensorfmu coverage`

use std::cell::Cell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::de::IgnoredAny;

use super::console;
use super::options::{SettingOptions, fmu_file};
use crate::error::{Result, bad_input};
use crate::fmu::layout::Sizes;
use crate::fmu::version::Version;
use crate::geometry::Pose;
use crate::input::names::suggest;
use crate::input::{json, text};
use crate::output::printable;
use crate::report::figure::coverage::{self, Chances, Sensor};
use crate::report::probe::Probe;
use crate::report::vehicle_box::VehicleBox;
use crate::scene::Class;
use crate::simulation::master::{Master, Observer, Point};
use crate::simulation::scenario::{Component, FmuChoice, Scenario};
use crate::simulation::sense::Trials;
use crate::simulation::system::System;

/// Draw what a sensor covers, or all sensors of a scenario, with the blind zones
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  sensorfmu coverage long_range_radar --set mount.x=3.7 --out radar.png\n  \
    sensorfmu coverage camera --class pedestrian --out camera.png\n  \
    sensorfmu coverage surround --out surround.png\n  \
    sensorfmu coverage demo/scene.json --out car.svg"
)]
pub struct Coverage {
    /// What to draw [default: generic_sensor]
    #[arg(value_name = "MODEL|PRESET|FILE.fmu|SCENARIO.json")]
    subject: Option<String>,
    /// The same, as `sense` and `build` take it
    #[arg(
        long,
        alias = "preset",
        value_name = "SENSOR",
        conflicts_with = "subject"
    )]
    sensor: Option<String>,
    #[command(flatten)]
    settings: SettingOptions,
    /// In a scenario with several vehicles, the component whose sensors are drawn
    #[arg(long, value_name = "NAME")]
    vehicle: Option<String>,
    /// Draws the chance of detecting an object of this class, such as car or pedestrian
    #[arg(long, value_parser = class)]
    class: Option<Class>,
    /// The picture: .svg or .png
    #[arg(long, value_name = "F", default_value = "coverage.svg")]
    pub out: PathBuf,
}

/// A sensor with the index of its component.
type Numbered = (usize, Sensor);

fn class(name: &str) -> std::result::Result<Class, String> {
    let mut classes = Class::NAMED.into_iter();
    let found = classes.find(|(_, known)| known.eq_ignore_ascii_case(name));
    let names = Class::NAMED.map(|(_, known)| known).join(", ");
    (found.map(|(class, _)| class)).ok_or_else(|| format!("expected one of {names}"))
}

/// Looks at the sensors once they are initialised.
struct Survey<'a> {
    options: &'a Coverage,
    system: &'a System,
    has_begun: &'a Cell<bool>,
    /// None if there is no sensor to draw.
    found: Option<coverage::Coverage>,
}

impl Observer for Survey<'_> {
    fn observe(&mut self, point: &mut Point) -> Result {
        if self.has_begun.replace(true) {
            return Ok(());
        }
        let mut probes = Probe::all(point.components);
        let body = VehicleBox::read(&mut probes).at(Pose::default()).shape();
        let mut all = Vec::new();
        for (index, probe) in probes.iter_mut().enumerate() {
            all.extend(probe.each_sensor(|probe| Some((index, Sensor::read(probe)?))));
        }
        if all.is_empty() {
            return Ok(());
        }
        let (chosen, note) = self.options.choose_vehicle(self.system, all)?;
        let (components, sensors): (Vec<_>, Vec<_>) = chosen.into_iter().unzip();
        let measure = |class| {
            let start = |(&index, sensor): (&usize, &Sensor)| {
                let probe = &mut probes[index];
                Trials::new(probe.fmu, probe.instance, sensor.member.as_deref(), class)
            };
            let mut trials = components
                .iter()
                .zip(&sensors)
                .map(start)
                .collect::<Result<Vec<_>>>()?;
            Chances::measure(class, &sensors, &mut trials, &body)
        };
        self.found = Some(coverage::Coverage {
            chances: self.options.class.map(measure).transpose()?,
            sensors,
            body,
            note,
        });
        Ok(())
    }
}

impl Coverage {
    pub fn run(self) -> Result {
        let given = self.subject.as_ref().or(self.sensor.as_ref());
        let subject = given.map_or("generic_sensor", String::as_str);
        let named = self.settings.config.last().filter(|_| given.is_none());
        let title = named
            .map_or(Path::new(subject), PathBuf::as_path)
            .file_stem();
        let title = title.unwrap_or_default().to_string_lossy();
        let system = System::new(&self.scenario(subject, &title)?)?;
        let has_begun = Cell::new(false);
        let mut survey = Survey {
            has_begun: &has_begun,
            options: &self,
            system: &system,
            found: None,
        };
        // What a sensor says of its one step, in which it is given nothing, concerns nobody.
        let mut warn = |warning: &str| {
            if !has_begun.get() {
                console::warn(warning);
            }
        };
        Master::load(&system)?.run(&mut [&mut survey], &mut warn)?;
        let Some(found) = survey.found else {
            bad_input!("{subject} has no sensor with an area around a vehicle");
        };
        let captions = found.captions();
        found.draw(&title, &captions).write(&self.out)?;
        (captions.into_iter().map(|caption| caption.text))
            .chain([self.out.display().to_string()])
            .try_for_each(|line| console::print(format_args!("{}\n", printable(line))))
    }

    /// One that lasts a single step, since only the parameters matter.
    fn scenario(&self, subject: &str, name: &str) -> Result<Scenario> {
        let path = Path::new(subject);
        if path
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("json"))
        {
            if is_config(path) {
                bad_input!(
                    "{subject} has no components, so it is no scenario; if it is a sensor's config, give it as --config {subject}"
                );
            }
            let mut scenario = self.settings.scenario(path)?;
            scenario.stop = scenario.start + scenario.step;
            scenario.expectations.clear();
            scenario.stop_conditions.clear();
            return Ok(scenario);
        }
        let fmu = match fmu_file(subject) {
            Some(path) => FmuChoice::File(path.to_owned()),
            None => FmuChoice::Model(subject.to_owned(), Sizes::DEFAULT, Version::default()),
        };
        Ok(Scenario::of(Component {
            name: name.to_owned(),
            fmu,
            settings: self.settings.read()?,
            mount: None,
        }))
    }

    /// A sensor is on the vehicle that feeds its `ego.x`. Gives a note if there are other vehicles.
    fn choose_vehicle(
        &self,
        system: &System,
        sensors: Vec<Numbered>,
    ) -> Result<(Vec<Numbered>, Option<String>)> {
        let vehicle = |part: usize| {
            let mut wires = system.wires.iter().filter(|wire| wire.to.part == part);
            let wire = wires.find(|wire| system.variable(wire.to).name == "ego.x")?;
            Some(system.parts[wire.from.part].name.as_str())
        };
        let mut vehicles: Vec<_> = sensors
            .iter()
            .filter_map(|sensor| vehicle(sensor.0))
            .collect();
        let chosen = self.vehicle.as_deref().or(vehicles.first().copied());
        if let Some(name) = chosen.filter(|name| !vehicles.contains(name)) {
            bad_input!(
                "--vehicle {name}: no sensor is on a component of that name{}",
                suggest(name, vehicles)
            );
        }
        vehicles.retain(|&name| Some(name) != chosen);
        vehicles.sort_unstable();
        vehicles.dedup();
        let note = chosen.filter(|_| !vehicles.is_empty()).map(|name| {
            format!(
                "these are the sensors on {name}; --vehicle draws those on {}",
                vehicles.join(" or ")
            )
        });
        let own = sensors
            .into_iter()
            .filter(|sensor| vehicle(sensor.0).is_none_or(|name| Some(name) == chosen));
        Ok((own.collect(), note))
    }
}

fn is_config(path: &Path) -> bool {
    let keys = text::read(path).and_then(|text| json::parse::<BTreeMap<String, IgnoredAny>>(&text));
    keys.is_ok_and(|keys| !keys.contains_key("components") && !keys.contains_key("step"))
}

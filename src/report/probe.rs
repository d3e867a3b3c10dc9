//! Reads a running FMU's variables by name. An FMU is known by the variables that it has, so one
//! that was renamed, or written by someone else, is drawn like our own.

use std::path::Path;

use crate::fmu::model::is_inline;
use crate::fmu::values::Scalar;
use crate::fmu::variable::{Kind, Variable};
use crate::fmu::{Error, Result};
use crate::geometry::Pose;
use crate::import::description;
use crate::import::instance::Instance;
use crate::import::library::Fmu;
use crate::input::{InputError, text};
use crate::models::ports::parameters::Parameters;
use crate::simulation::master::Component;

/// What cannot be read is not drawn. Whoever steps the FMU will learn that it has failed.
pub struct Probe<'a, 'b> {
    pub name: &'a str,
    pub fmu: &'a Fmu,
    pub instance: &'a mut Instance<'b>,
    /// The member of a rig whose variables the names stand for, if any.
    member: Option<String>,
}

impl<'a, 'b> Probe<'a, 'b> {
    pub fn new(name: &'a str, fmu: &'a Fmu, instance: &'a mut Instance<'b>) -> Self {
        Self {
            name,
            fmu,
            instance,
            member: None,
        }
    }

    pub fn all(components: &'a mut [Component<'b>]) -> Vec<Self> {
        let probe = |component: &'a mut Component<'b>| {
            Self::new(&component.part.name, component.fmu, &mut component.instance)
        };
        components.iter_mut().map(probe).collect()
    }

    /// What `read` makes of each member of a rig, or else of the sensor as a whole.
    pub fn each_sensor<T>(&mut self, mut read: impl FnMut(&mut Self) -> Option<T>) -> Vec<T> {
        if !self.is_rig() {
            return read(self).into_iter().collect();
        }
        let members = self.fmu.description.members().into_iter();
        members
            .filter_map(|member| self.as_member(Some(member), &mut read))
            .collect()
    }

    /// What `read` makes of one member of a rig, or with none, of the FMU as a whole.
    pub fn as_member<T>(&mut self, member: Option<&str>, read: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.member, member.map(str::to_owned));
        let found = read(self);
        self.member = before;
        found
    }

    /// The member of a rig that the names now stand for.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// What goes before the names of the sensor's variables: a member's name and a dot, or nothing.
    pub fn prefix(&self) -> String {
        (self.member.as_ref()).map_or_else(String::new, |member| format!("{member}."))
    }

    /// Whether the names stand for a whole rig.
    pub fn is_rig(&self) -> bool {
        self.member.is_none() && self.fmu.description.is_rig()
    }

    /// The members of a rig share its `ego.*`.
    fn find(&self, name: &str) -> Option<&'a description::Variable> {
        match &self.member {
            Some(member) if !name.starts_with("ego.") => {
                self.fmu.description.find(&format!("{member}.{name}"))
            }
            _ => self.fmu.description.find(name),
        }
    }

    /// The output that carries the sensor's `SensorData`, if it is an OSMP sensor.
    pub fn data_port(&self) -> Option<&'a description::Port> {
        (self.fmu.description).port(&(self.prefix() + "OSMPSensorDataOut"))
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub fn has_output(&self, name: &str) -> bool {
        (self.find(name)).is_some_and(|variable| variable.causality == "output")
    }

    /// Whether the sensor gives its own track numbers, which name no object.
    pub fn has_local_ids(&mut self) -> bool {
        self.is("ids", "local") || self.is("fusion", "tracker")
    }

    pub fn number(&mut self, name: &str) -> Option<f64> {
        let variable = self.find(name)?;
        self.instance.get(variable).ok()?.number()
    }

    pub fn numbers<const N: usize>(&mut self, names: [&str; N]) -> Option<[f64; N]> {
        let mut numbers = [0.0; N];
        for (number, name) in numbers.iter_mut().zip(names) {
            *number = self.number(name)?;
        }
        Some(numbers)
    }

    /// `prefix.x`, `prefix.y` and `prefix.yaw`.
    pub fn pose(&mut self, prefix: &str) -> Option<Pose> {
        let [x, y, yaw] = ["x", "y", "yaw"].map(|part| self.number(&format!("{prefix}.{part}")));
        Some(Pose::new(x?, y?, yaw?))
    }

    /// A String, or an enumeration's item.
    pub fn word(&mut self, name: &str) -> Option<String> {
        let variable = self.find(name)?;
        Some(variable.words(&self.instance.get(variable).ok()?))
    }

    pub fn is(&mut self, name: &str, item: &str) -> bool {
        self.word(name).is_some_and(|word| word == item)
    }

    /// A parameter's inline data, or the file that it names, found as the FMU finds it.
    pub fn bulk(&mut self, name: &str) -> Option<String> {
        let given = self.word(name)?;
        if is_inline(&given) {
            return Some(given);
        }
        let packed = text::read(&self.fmu.resources.join(given.trim()));
        packed.or_else(|_| text::read(Path::new(given.trim()))).ok()
    }
}

impl Parameters for Probe<'_, '_> {
    fn real(&mut self, variable: Variable<f64>) -> Result<f64> {
        let name = variable.name();
        self.number(name).ok_or_else(|| unreadable(name))
    }

    fn choice<T: Scalar<Stored = i32>>(&mut self, variable: Variable<T>) -> Result<T> {
        let name = variable.name();
        let (Kind::Enumeration(choice), Some(word)) = (T::KIND, self.word(name)) else {
            return Err(unreadable(name));
        };
        let item = (1..).zip(choice.items).find(|(_, item)| item.0 == word);
        (item.map(|(number, _)| T::load(number))).ok_or_else(|| unreadable(name))
    }

    fn parsed<T>(
        &mut self,
        variable: Variable<&'static str>,
        parse: impl FnOnce(&str) -> std::result::Result<T, InputError>,
    ) -> Result<T> {
        let name = variable.name();
        let text = self.bulk(name).ok_or_else(|| unreadable(name))?;
        parse(&text).map_err(|error| Error::named(name, error))
    }
}

fn unreadable(name: &str) -> Error {
    Error::named(name, "it cannot be read")
}

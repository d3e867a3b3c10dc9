//! Turns the seed of a run into one for each component.

use crate::error::Result;
use crate::fmu::digest::digest;
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::package::settings::Assignment;
use crate::simulation::scenario::Scenario;
use crate::simulation::system::{Part, System};

const NAME: &str = "seed";

/// The indices of the parts that have an Integer parameter `seed` which the command line leaves open.
pub fn takers(scenario: &Scenario, system: &System) -> Vec<usize> {
    let takes_one = |&index: &usize| {
        let part = &system.parts[index];
        let seed = part.description.find(NAME);
        seed.is_some_and(|seed| seed.causality == "parameter" && seed.base == Base::Integer)
            && !(scenario.overridden).contains(&format!("{}.{NAME}", part.name))
    };
    (0..system.parts.len()).filter(takes_one).collect()
}

/// A part's own seed. It differs from part to part, so that two sensors' noise is independent, and is never 0.
pub fn assignment(part: &Part, seed: u32) -> Assignment {
    let hash = digest(&[part.name.as_bytes()]);
    let first = u64::from_str_radix(&hash[..8], 16).unwrap_or_default();
    let own = (first + u64::from(seed)) % i32::MAX as u64 + 1;
    Assignment {
        name: NAME.to_owned(),
        value: Value::Integer(own as i32),
        file: None,
        origin: format!("the seed {seed}"),
    }
}

/// The scenario's system as it is in a sweep's runs with this seed.
pub fn reseeded(mut scenario: Scenario, system: &System, seed: u32) -> Result<System> {
    for index in takers(&scenario, system) {
        let part = &system.parts[index];
        let own = assignment(part, seed).value;
        scenario.set(&format!("{}.{NAME}={own}", part.name))?;
    }
    System::new(&scenario)
}

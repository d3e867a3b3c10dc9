//! Replays a script (see `tests/scripts.py`) with the `fmi` crate as the importer.

use std::error::Error;

use fmi::fmi2::import::Fmi2Import;
use fmi::fmi2::instance::{CoSimulation, Common};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, fmu, script] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: fmi_crate_host FILE.fmu SCRIPT".into());
    };
    let import: Fmi2Import = fmi::import::from_path(fmu)?;
    let mut instance = import.instantiate_cs("sensor", false, false)?;
    instance.setup_experiment(None, 0.0, None)?;
    instance.enter_initialization_mode()?;
    instance.exit_initialization_mode()?;

    for line in std::fs::read_to_string(script)?.lines() {
        let [command, first, second] = line.split(' ').collect::<Vec<_>>()[..] else {
            return Err(format!("cannot read `{line}`").into());
        };
        let (mut real, mut integer) = ([0.0], [0]);
        match (command, first) {
            ("Real", _) => instance.set_real(&[first.parse()?], &[second.parse()?])?,
            ("Integer", _) => instance.set_integer(&[first.parse()?], &[second.parse()?])?,
            ("step", _) => {
                // Each step is taken twice, with a rollback through serialised state between.
                let state = instance.get_fmu_state()?;
                let bytes = instance.serialize_fmu_state(&state)?;
                instance.do_step(first.parse()?, second.parse()?, false)?;
                let state = instance.deserialize_fmu_state(&bytes)?;
                instance.set_fmu_state(&state);
                instance.do_step(first.parse()?, second.parse()?, false)?
            }
            ("get", "Real") => instance.get_real(&[second.parse()?], &mut real)?,
            ("get", "Integer") => instance.get_integer(&[second.parse()?], &mut integer)?,
            _ => instance.get_boolean(&[second.parse()?], &mut integer)?,
        };
        if command == "get" {
            let value = if first == "Real" {
                real[0]
            } else {
                integer[0].into()
            };
            println!("{:016x}", value.to_bits());
        }
    }
    instance.terminate()?;
    Ok(())
}

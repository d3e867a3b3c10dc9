//! Replays a script (see `tests/scripts.py`) with the `fmi` crate as the importer.

mod v3;

use std::error::Error;

use fmi::fmi2::import::Fmi2Import;
use fmi::fmi2::instance::{CoSimulation, Common};

fn main() -> Result<(), Box<dyn Error>> {
    match &std::env::args().collect::<Vec<_>>()[..] {
        [_, fmu, script] => replay(fmu, script),
        [_, version, fmu, script] if version == "3" => v3::replay(fmu, script),
        _ => Err("usage: fmi_crate_host [3] FILE.fmu SCRIPT".into()),
    }
}

fn replay(fmu: &str, script: &str) -> Result<(), Box<dyn Error>> {
    let import: Fmi2Import = fmi::import::from_path(fmu)?;
    let mut instance = import.instantiate_cs("sensor", false, false)?;
    instance.setup_experiment(None, 0.0, None)?;
    instance.enter_initialization_mode()?;
    instance.exit_initialization_mode()?;

    let mut message: Vec<u8>;
    for line in std::fs::read_to_string(script)?.lines() {
        let [command, first, second] = line.split(' ').collect::<Vec<_>>()[..] else {
            return Err(format!("cannot read `{line}`").into());
        };
        let (mut real, mut integer) = ([0.0], [0]);
        match (command, first) {
            ("Real", _) => instance.set_real(&[first.parse()?], &[second.parse()?])?,
            ("Integer", _) => instance.set_integer(&[first.parse()?], &[second.parse()?])?,
            ("Message", _) => {
                message = bytes(second)?;
                let address = message.as_ptr().expose_provenance() as u64;
                let parts = [address as i32, (address >> 32) as i32, message.len() as i32];
                instance.set_integer(&roles(first.parse()?), &parts)?
            }
            ("get", "Message") => {
                let mut parts = [0; 3];
                instance.get_integer(&roles(second.parse()?), &mut parts)?;
                println!("#{}", hexadecimal(parts));
                continue;
            }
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

fn bytes(hexadecimal: &str) -> Result<Vec<u8>, std::num::ParseIntError> {
    let byte = |start| u8::from_str_radix(&hexadecimal[start..start + 2], 16);
    (0..hexadecimal.len()).step_by(2).map(byte).collect()
}

fn roles(first: u32) -> [u32; 3] {
    [first, first + 1, first + 2]
}

/// What the buffer of an OSMP output holds.
#[allow(unsafe_code)]
fn hexadecimal(parts: [i32; 3]) -> String {
    let [low, high, size] = parts.map(|part| part.cast_unsigned() as usize);
    let start: *const u8 = std::ptr::with_exposed_provenance(high << 32 | low);
    // SAFETY: the FMU keeps its buffer until the second step from now.
    let byte = |index| format!("{:02x}", unsafe { *start.add(index) });
    (0..size).map(byte).collect()
}

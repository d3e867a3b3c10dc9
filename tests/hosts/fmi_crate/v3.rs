//! The same for FMI 3.0, for which the crate has no saved state.

use std::error::Error;
use std::str::FromStr;

use fmi::fmi3::import::Fmi3Import;
use fmi::fmi3::{CoSimulation, Common, Fmi3Model, GetSet};

/// The crate copies a Binary variable into a buffer of the caller's.
const LONGEST_MESSAGE: usize = 1 << 16;

pub fn replay(fmu: &str, script: &str) -> Result<(), Box<dyn Error>> {
    let import: Fmi3Import = fmi::import::from_path(fmu)?;
    let mut instance = import.instantiate_cs("sensor", false, false, false, false, &[])?;
    instance.enter_initialization_mode(None, 0.0, None)?;
    instance.exit_initialization_mode()?;

    for line in std::fs::read_to_string(script)?.lines() {
        let [command, first, second] = line.split(' ').collect::<Vec<_>>()[..] else {
            return Err(format!("cannot read `{line}`").into());
        };
        match command {
            "Real" => instance
                .set_float64(&[first.parse()?], &list(second)?)
                .map(drop)?,
            "Integer" => instance
                .set_int32(&[first.parse()?], &list(second)?)
                .map(drop)?,
            "Message" => instance.set_binary(&[first.parse()?], &[&super::bytes(second)?])?,
            "step" => {
                let [mut event, mut ends, mut early] = [false; 3];
                let (time, step) = (first.parse()?, second.parse()?);
                instance.do_step(
                    time, step, true, &mut event, &mut ends, &mut early, &mut 0.0,
                )?;
            }
            _ => {
                let asked: Vec<u32> = list(second)?;
                print(&mut instance, first, asked[0], asked[1] as usize)?;
            }
        }
    }
    instance.terminate()?;
    Ok(())
}

fn list<T: FromStr>(text: &str) -> Result<Vec<T>, T::Err> {
    text.split(',').map(str::parse).collect()
}

fn print(
    instance: &mut impl GetSet,
    kind: &str,
    reference: u32,
    count: usize,
) -> Result<(), Box<dyn Error>> {
    let mut reals = vec![0.0; count];
    match kind {
        "Message" => {
            let mut buffer = vec![0; LONGEST_MESSAGE];
            let sizes = instance.get_binary(&[reference], &mut [&mut buffer])?;
            let digits = buffer[..sizes[0]].iter().map(|byte| format!("{byte:02x}"));
            println!("#{}", digits.collect::<String>());
            return Ok(());
        }
        "Real" => instance.get_float64(&[reference], &mut reals).map(drop)?,
        "Integer" => {
            let mut integers = vec![0; count];
            instance.get_int32(&[reference], &mut integers)?;
            reals = integers.into_iter().map(f64::from).collect();
        }
        _ => {
            let mut flags = vec![false; count];
            instance.get_boolean(&[reference], &mut flags)?;
            reals = flags.into_iter().map(f64::from).collect();
        }
    }
    for real in reals {
        println!("{:016x}", real.to_bits());
    }
    Ok(())
}

//! The trials of OSMP's buffers: what they hold, and for how long.

use prost::Message;

use super::bench::Bench;
use crate::check::report::Check;
use crate::formats::osi::messages::{
    GroundTruth, SensorData, SensorView, SensorViewConfiguration, TrafficUpdate,
};
use crate::import::instance::{Called, Instance};
use crate::import::osmp::{Address, Port};

/// An output as it was at the end of a step.
struct Shown<'a> {
    port: &'a Port,
    /// A Binary variable has none, and its message need not last.
    address: Option<Address>,
    content: Vec<u8>,
}

impl<'a> Shown<'a> {
    fn all(bench: &Bench<'a>, instance: &mut Instance) -> Called<Vec<Self>> {
        let outputs = bench
            .fmu
            .description
            .ports
            .iter()
            .filter(|port| port.causality == "output");
        let read = |port: &'a Port| {
            let address = port.address(instance)?;
            Ok(Self {
                port,
                address,
                content: port.read(instance)?.to_vec(),
            })
        };
        outputs.map(read).collect()
    }

    fn holds(&self, instance: &Instance) -> bool {
        (self.address).is_none_or(|address| address.follow(instance) == self.content)
    }
}

/// An output must last through the next step, although the input that it came from does not.
pub fn lifetime(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    let mut before = Vec::<Shown>::new();
    let mut spent = Vec::new();
    for index in 0..bench.steps {
        let time = bench.time(index);
        let mut view = bench.feed(&mut instance, bench.baseline.pattern, index, time)?;
        instance.step(time, bench.step)?;
        if let Some(lost) = before.iter().find(|shown| !shown.holds(&instance)) {
            check.violation(format_args!(
                "the buffer of {} changes during the next step, from {time:.6} s; expected it to last until the step after that starts",
                lost.port.prefix
            ));
            return Ok(());
        }
        before = Shown::all(bench, &mut instance)?;
        view.fill(0xff);
        spent.push(view);
        for shown in &before {
            let Port {
                prefix, message, ..
            } = shown.port;
            if !shown.holds(&instance) {
                check.violation(format_args!(
                    "{prefix} points into an input's buffer, which lasts for one step only"
                ));
            } else if let Some(error) = damage(message, &shown.content) {
                check.violation(format_args!(
                    "{prefix} is no {message} after the step from {time:.6} s: {error}"
                ));
            }
        }
        if check.failed() {
            return Ok(());
        }
    }
    instance.terminate()
}

/// FMI 3.0 has the FMU copy a Binary input, since the host's buffer may be gone before the step.
pub fn copied_input(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    let mut results = Vec::new();
    for index in 0..bench.steps {
        let time = bench.time(index);
        let mut view = bench.feed(&mut instance, bench.baseline.pattern, index, time)?;
        if bench.fmu.description.ports.iter().all(Port::is_binary) {
            view.fill(0xff);
        }
        instance.step(time, bench.step)?;
        results.push(bench.observe(&mut instance)?);
    }
    bench.judge(
        0,
        results,
        "with each input's buffer overwritten after fmi3SetBinary",
        check,
    );
    Ok(())
}

/// A zero address or size means that there is no message, which must do no harm.
pub fn no_message(bench: &Bench, _: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    for (index, pattern) in (0..).zip([0, bench.baseline.pattern, 0, bench.baseline.pattern]) {
        bench.advance(&mut instance, pattern, index, bench.time(index), bench.step)?;
    }
    instance.terminate()
}

pub fn restored_output(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = bench.initialised(bench.start)?;
    bench.run(&mut instance, 0..bench.steps / 2)?;
    let saved = Shown::all(bench, &mut instance)?;
    let state = instance.save()?;
    bench.run(&mut instance, bench.steps / 2..bench.steps)?;
    instance.restore(&state)?;
    for (saved, restored) in saved.iter().zip(Shown::all(bench, &mut instance)?) {
        if saved.content != restored.content {
            check.violation(format_args!(
                "after {}, {} does not hold the message that it held at {}",
                bench.term("fmi2SetFMUstate"),
                saved.port.prefix,
                bench.term("fmi2GetFMUstate")
            ));
        }
    }
    instance.free(state)
}

/// The request must stay where it is while it is read, and then repeat the host's answer.
pub fn configuration(bench: &Bench, check: &mut Check) -> Called {
    let ports = ["OSMPSensorViewInConfigRequest", "OSMPSensorViewInConfig"];
    let [Some(request), Some(answer)] = ports.map(|prefix| bench.fmu.description.port(prefix))
    else {
        return Ok(());
    };
    let mut instance = bench.instantiate()?;
    let prefix = &request.prefix;
    bench.begin(&mut instance, bench.start)?;
    let address = request.address(&mut instance)?;
    let wish = SensorViewConfiguration::decode(request.read(&mut instance)?);
    if request.address(&mut instance)? != address {
        check.advice(format_args!("{prefix} moves between two reads, which breaks a host that gets its Integers one by one"));
    }
    let Ok(wish) = wish else {
        check.violation(format_args!("{prefix} is no SensorViewConfiguration"));
        return Ok(());
    };
    let granted = SensorViewConfiguration {
        range: Some(wish.range() + 1.0),
        ..wish
    };
    let message = granted.encode_to_vec();
    answer.set(&mut instance, &message)?;
    if SensorViewConfiguration::decode(request.read(&mut instance)?).ok() != Some(granted) {
        check.violation(format_args!(
            "{prefix} does not repeat {} once that is set",
            answer.prefix
        ));
    }
    instance.exit_initialisation()
}

fn damage(message: &str, content: &[u8]) -> Option<prost::DecodeError> {
    match message {
        "SensorData" => SensorData::decode(content).err(),
        "SensorView" => SensorView::decode(content).err(),
        "GroundTruth" => GroundTruth::decode(content).err(),
        "TrafficUpdate" => TrafficUpdate::decode(content).err(),
        _ => None,
    }
}

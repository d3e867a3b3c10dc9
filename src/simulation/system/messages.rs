//! What may be connected to an OSMP input. A message travels as three Integers that hold its
//! address, or as one Binary variable of FMI 3.0, and either form can feed the other.

use super::names::Names;
use super::part::{Part, Port};
use crate::error::{Result, bad_input};
use crate::import::osmp;

/// The OSMP port that a variable belongs to, and its index among the port's variables.
pub fn binary_part(port: Port, parts: &[Part]) -> Option<(&osmp::Port, usize)> {
    parts[port.part]
        .description
        .port_of(port.variable_in(parts))
}

/// The OSMP ports at the ends of a wire that carries a copy of a message, and no part of an address.
pub fn copied_between(ends: [Port; 2], parts: &[Part]) -> Option<[&osmp::Port; 2]> {
    let [(from, _), (to, _)] = [binary_part(ends[0], parts)?, binary_part(ends[1], parts)?];
    (from.is_binary() || to.is_binary()).then_some([from, to])
}

/// The variable that stands for an OSMP port, if `found` are all the port's variables.
pub fn whole_port(found: &[(Port, &str)], parts: &[Part]) -> Option<Port> {
    let &(first, _) = found.first()?;
    let (owner, _) = binary_part(first, parts)?;
    let is_part = |&(port, _): &(Port, &str)| {
        owner
            .references
            .contains(&port.variable_in(parts).reference)
    };
    (found.len() == owner.references.len() && found.iter().all(is_part)).then_some(first)
}

/// An OSMP input takes only an output that carries its kind of message, and an address only the like part.
pub fn check_kinds(from: Port, to: Port, origin: &str, names: Names) -> Result {
    let [start, end] = [from, to].map(|port| port.name_in(names.parts));
    match [from, to].map(|port| binary_part(port, names.parts)) {
        [_, None] => Ok(()),
        [Some((source, role)), Some((target, wanted))]
            if role == wanted || source.is_binary() || target.is_binary() =>
        {
            if source.message != target.message {
                bad_input!(
                    "{origin}: {start} carries a {}, but {end} takes a {}",
                    source.message,
                    target.message
                );
            }
            Ok(())
        }
        [_, Some((target, _))] if target.is_binary() => {
            bad_input!(
                "{origin}: {end} takes a {}; expected an OSMP output, not {start}",
                target.message
            )
        }
        _ => bad_input!(
            "{origin}: {end} is part of an address; expected the same part of an OSMP output, not {start}"
        ),
    }
}

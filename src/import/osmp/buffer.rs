//! Hands a message to an FMU's binary variable, or takes one from it.

use crate::fmu::v2::address;
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::import::description::Port;
use crate::import::instance::{Called, Instance};

/// Where an FMU has said that a message is. OSMP limits how long that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address([i32; 3]);

impl Port {
    /// Hands `message` to the FMU. The caller keeps it for the next step, or for the initialisation.
    pub fn set(&self, instance: &mut Instance, message: &[u8]) -> Called {
        let integers = address::triple(message);
        match self.references[..] {
            [binary] => instance.set_binaries(binary, &[message]),
            [low, high, size] if low.version == Version::V2 => {
                instance.set_integers(&[low.number, high.number, size.number], &integers)
            }
            _ => (self.references.iter().zip(integers))
                .try_for_each(|(&part, integer)| instance.set(part, &Value::Integer(integer))),
        }
    }

    /// What the FMU shows in an output or a calculated parameter. It is empty if there is nothing.
    pub fn read<'a>(&self, instance: &'a mut Instance) -> Called<&'a [u8]> {
        match self.address(instance)? {
            Some(address) => Ok(address.follow(instance)),
            None => Ok(instance.get_binaries(self.references[0])?[0]),
        }
    }

    /// A Binary variable has none that outlasts the next call.
    pub fn address(&self, instance: &mut Instance) -> Called<Option<Address>> {
        let [low, high, size] = self.references[..] else {
            return Ok(None);
        };
        let mut integers = [0; 3];
        // An input may still hold the address of a buffer that its owner has freed.
        if ["input", "parameter"].contains(&self.causality.as_str()) {
            return Ok(Some(Address(integers)));
        }
        if low.version == Version::V2 {
            instance.get_integers(&[low.number, high.number, size.number], &mut integers)?;
        } else {
            for (integer, part) in integers.iter_mut().zip([low, high, size]) {
                *integer = instance.get_by(part)?.as_whole().unwrap_or(0) as i32;
            }
        }
        Ok(Some(Address(integers)))
    }
}

impl Address {
    /// The instance must be the one that gave the address, at most one step ago.
    pub fn follow<'a>(self, _instance: &'a Instance) -> &'a [u8] {
        // SAFETY: OSMP has the FMU keep the buffer until its second step from then, and the borrow
        // lets no step begin. An FMU's code is trusted here as in any call into it.
        unsafe { address::follow(self.0) }.unwrap_or_default()
    }
}

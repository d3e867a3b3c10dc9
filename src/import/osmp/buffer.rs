//! Hands a message to an FMU's binary variable, or takes one from it.

use crate::fmu::v2::address;
use crate::import::description::Port;
use crate::import::instance::{Called, Instance};

/// Where an FMU has said that a message is. OSMP limits how long that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address([i32; 3]);

impl Port {
    /// Hands `message` to the FMU. The caller keeps it for the next step, or for the initialisation.
    pub fn set(&self, instance: &mut Instance, message: &[u8]) -> Called {
        instance.set_integers(&self.references, &address::triple(message))
    }

    /// What the FMU shows in an output or a calculated parameter. It is empty if there is nothing.
    pub fn read<'a>(&self, instance: &'a mut Instance) -> Called<&'a [u8]> {
        let address = self.address(instance)?;
        Ok(address.follow(instance))
    }

    pub fn address(&self, instance: &mut Instance) -> Called<Address> {
        let mut integers = [0; 3];
        // An input may still hold the address of a buffer that its owner has freed.
        if !["input", "parameter"].contains(&self.causality.as_str()) {
            instance.get_integers(&self.references, &mut integers)?;
        }
        Ok(Address(integers))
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

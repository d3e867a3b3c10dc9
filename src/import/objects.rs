//! Moves the ground truth into or out of an FMU's variables `objects.*` and `ego.*`.

use super::bank::{Bank, Slot};
use super::description::Description;
use super::instance::{Called, Instance};
use super::records::{Records, add_array};
use crate::error::Result;
use crate::fmu::layout::Base;
use crate::models::ports::objects::STATUS;
use crate::scene::{Carrier, Solid};

/// The variables `objects.*` of one FMU, as inputs or as outputs.
pub struct ObjectPorts {
    bank: Bank,
    objects: Records<Solid>,
    statuses: Vec<Slot>,
}

impl ObjectPorts {
    /// Refuses an FMU that has no object list.
    pub fn new(fmu: &Description) -> Result<Self> {
        Self::first_slots(fmu, fmu.array("objects.x").len().max(1))
    }

    fn first_slots(fmu: &Description, length: usize) -> Result<Self> {
        let mut bank = Bank::default();
        Ok(Self {
            objects: Records::list(fmu, "", &mut bank, length)?,
            statuses: add_array(fmu, &mut bank, STATUS.name(), Base::Integer, length)?,
            bank,
        })
    }

    /// What is in each slot now.
    pub fn read(
        &mut self,
        instance: &mut Instance,
    ) -> Called<impl Iterator<Item = Option<Solid>> + use<'_>> {
        self.bank.get(instance)?;
        let slots = self.statuses.iter().enumerate();
        Ok(slots.map(|(index, &status)| {
            (self.bank.number(status) != 0.0).then(|| self.objects.read(&self.bank, index))
        }))
    }
}

/// The inputs `objects.*` and `ego.*` of one sensor.
pub struct ListFeeder {
    list: ObjectPorts,
    /// A sensor on a post has none.
    ego: Option<Records<Carrier>>,
    /// How many slots the last objects took.
    filled: usize,
}

impl ListFeeder {
    /// Refuses an FMU that is not an object sensor.
    pub fn new(fmu: &Description) -> Result<Self> {
        Self::of_slots(fmu, ObjectPorts::new(fmu)?)
    }

    /// Likewise for the first slot alone. The others stay as they start, which is empty.
    pub fn of_one_object(fmu: &Description) -> Result<Self> {
        Self::of_slots(fmu, ObjectPorts::first_slots(fmu, 1)?)
    }

    fn of_slots(fmu: &Description, mut list: ObjectPorts) -> Result<Self> {
        Ok(Self {
            ego: Some(Records::single(fmu, &mut list.bank)?),
            list,
            filled: 0,
        })
    }

    /// The same for a sensor that no vehicle carries.
    pub fn on_a_post(fmu: &Description) -> Result<Self> {
        Ok(Self {
            list: ObjectPorts::new(fmu)?,
            ego: None,
            filled: 0,
        })
    }

    /// How many objects the sensor holds.
    pub fn capacity(&self) -> usize {
        self.list.statuses.len()
    }

    /// Object k goes into slot k, as far as there are slots.
    pub fn put(&mut self, objects: impl Iterator<Item = Solid>, ego: &Carrier) {
        let list = &mut self.list;
        let mut count = 0;
        for (&status, object) in list.statuses.iter().zip(objects) {
            list.bank.put_number(status, 1.0);
            list.objects.put(&mut list.bank, count, &object);
            count += 1;
        }
        for index in count..self.filled {
            list.bank.put_number(list.statuses[index], 0.0);
            list.objects.put(&mut list.bank, index, &Solid::default());
        }
        self.filled = count;
        if let Some(ports) = &self.ego {
            ports.put(&mut list.bank, 0, ego);
        }
    }

    /// Writes what was last put to the instance.
    pub fn set(&mut self, instance: &mut Instance) -> Called {
        self.list.bank.set(instance)
    }
}

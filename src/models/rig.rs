//! `rig`: a vehicle's sensors as one FMU, with a fused list.

use super::members::{self, NamedRig};
use super::ports::object_sensor::{self, FamilyPorts};
use super::ports::{detections, ego, fusion, objects, sampling};
use super::range_sensor::RANGES;
use crate::fmu::log::Log;
use crate::fmu::members::Composition;
use crate::fmu::model::{DataSheet, Model, Setup, create};
use crate::fmu::values::Values;
use crate::fmu::variable::Declaration;
use crate::fmu::{Error, Result};
use crate::scene::{Carrier, Mounting, Placement, Solid};
use crate::sensor::range::{Range, Scan};
use crate::sensor::rig::{FusedList, Interface, MemberSample, StoredRig};
use crate::sensor::{Layout, Mode, ObjectList, Scene};

pub static SHEET: DataSheet = DataSheet {
    name: "rig",
    description: "Up to 16 generic and range sensors on one vehicle, with their detections fused into one list",
    variables: &[fusion::parameters, whole_rig, detections::sources],
    composition: Some(Composition {
        usual: members::USUAL,
        variables: members::with_lists,
    }),
    create: create::<ListRig>,
};

fn whole_rig() -> Vec<Declaration> {
    fusion::of_the_whole(object_sensor::variables())
}

#[derive(Clone)]
struct ListRig {
    named: NamedRig<ObjectList<Scan>>,
    solids: Vec<Option<Solid>>,
}

impl Model for ListRig {
    type Stored = StoredRig<ObjectList<Scan>>;

    fn new(setup: &mut Setup) -> Result<Self> {
        let in_the_plane =
            object_sensor::with_frames(fusion::list_settings(setup.values), setup.values);
        let settings = object_sensor::with_height(in_the_plane, setup.values);
        let model = Self {
            named: NamedRig::new(setup, settings)?,
            solids: Vec::new(),
        };
        model.show(true, setup.values);
        Ok(model)
    }

    fn step(&mut self, time: f64, step: f64, values: &mut Values, log: &mut Log) -> Result {
        self.solids.clear();
        self.solids.extend(objects::slots(values));
        self.named.read_faults(values);
        let rig = &mut self.named.rig;
        let mut vehicle = Vehicle(ego::read_carrier(values));
        let placement = vehicle.place(&rig.settings().mounting());
        let scene = Scene {
            time,
            solids: &self.solids,
            room: self.solids.len(),
            particulars: &[],
            outlines: &[],
            ego_id: vehicle.0.ego.id,
            index: None,
            placement: placement.as_ref(),
            conditions: sampling::conditions(values),
            layout: Layout::Slots,
        };
        let shown = rig.shown().number;
        rig.step(&scene, step, &mut vehicle).map_err(Error::new)?;
        sampling::report(&rig.warnings, time, log);
        let is_new = rig.shown().number != shown;
        self.show(is_new, values);
        Ok(())
    }

    fn save(&self) -> Self::Stored {
        self.named.rig.save()
    }

    fn restore(&mut self, stored: Self::Stored) -> Result {
        self.named.rig.restore(stored);
        Ok(())
    }
}

impl ListRig {
    /// Writes the members' outputs, and the fused list if that `is_new`.
    fn show(&self, is_new: bool, values: &mut Values) {
        self.named.show_members(values, |_, list, is_new, values| {
            if is_new {
                detections::show(list, values);
                if values.has(RANGES) {
                    Range::show(&list.reading, values);
                }
            }
        });
        if is_new {
            let sample = self.named.rig.shown();
            sampling::show(sample, values);
            detections::show(&sample.value, values);
        }
    }
}

/// The vehicle that `ego.*` describes.
struct Vehicle(Carrier);

impl Interface for Vehicle {
    type Report = ObjectList<Scan>;

    fn place(&self, mounting: &Mounting) -> Option<Placement> {
        (self.0.is_usable()).then(|| Placement::on(&self.0, mounting))
    }

    fn write_member(&mut self, sample: MemberSample, report: &mut Self::Report) {
        std::mem::swap(sample.list, report);
        for detection in report.slots.iter_mut().flat_map(|slot| &mut slot.detection) {
            detection.sources = 1 << sample.index;
        }
    }

    fn write_fused(
        &mut self,
        fused: &mut FusedList,
        _: &Scene,
        _: Mode,
        report: &mut Self::Report,
    ) {
        std::mem::swap(&mut fused.list, report);
    }
}

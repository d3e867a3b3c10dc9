//! What a host and an OSMP sensor settle on before the first step, and how each view keeps to it.

use prost::Message;

use crate::formats::osi::frames::Mounting;
use crate::formats::osi::messages::{Identifier, SensorViewConfiguration, tag};
use crate::formats::osi::wire::{Writer, each_field};
use crate::formats::osi::{seconds, stamp};

/// What the host knows of a sensor's place and of its own clock. The sensor's wishes fill the gaps.
#[derive(Clone, Copy, Default)]
pub struct Offer {
    pub mounting: Option<Mounting>,
    pub sensor_id: Option<u64>,
    /// The time of the first view, in seconds.
    pub start: f64,
    /// The time from one view to the next, in seconds.
    pub cycle: Option<f64>,
}

/// By default the sensor has the id 0, and is at the vehicle frame's origin.
#[derive(Clone, Copy, Default)]
pub struct Agreement {
    pub mounting: Mounting,
    sensor_id: u64,
    /// The cycle time that the sensor has asked for and the one that it gets, if they differ.
    refused_cycle: Option<(f64, f64)>,
}

impl Agreement {
    /// Turns a sensor's encoded request, which may be empty, into the configuration that it gets.
    pub(super) fn reach(offer: Offer, configuration: &mut Vec<u8>) -> Self {
        use tag::SensorViewConfiguration as field;
        let wish = SensorViewConfiguration::decode(&configuration[..]).unwrap_or_default();
        let asked_mounting = wish.mounting_position.as_ref().map(Mounting::from);
        let asked_id = wish.sensor_id.as_ref().map(Identifier::value);
        let asked_cycle = wish.update_cycle_time.map(|time| seconds(time.stamp()));
        let differ = |&(asked, given): &(f64, f64)| asked > 0.0 && (asked - given).abs() > 1e-6;
        let agreement = Self {
            mounting: offer.mounting.or(asked_mounting).unwrap_or_default(),
            sensor_id: offer.sensor_id.or(asked_id).unwrap_or_default(),
            refused_cycle: asked_cycle.zip(offer.cycle).filter(differ),
        };
        // A field that stands again overrides the first, so the wishes that are not known here stay.
        let out = &mut Writer(configuration);
        out.version(field::version);
        out.id(field::sensor_id, agreement.sensor_id);
        agreement.mounting.write(out, field::mounting_position);
        out.time(field::simulation_start_time, stamp(offer.start));
        if let Some(cycle) = offer.cycle.map(stamp).filter(|&cycle| cycle > 0) {
            out.time(field::update_cycle_time, cycle);
            out.time(
                field::update_cycle_offset,
                stamp(offer.start).rem_euclid(cycle),
            );
        }
        agreement
    }

    /// For the user, if the sensor does not get the cycle time that it has asked for.
    pub fn warning(&self) -> Option<String> {
        let (asked, given) = self.refused_cycle?;
        let given = seconds(stamp(given));
        Some(format!(
            "the sensor asks for a view every {asked} s; it gets one every {given} s, and its configuration says so"
        ))
    }

    /// Adds the sensor id and the mounting to an encoded view that lacks them. With `overrides`, a
    /// mounting other than at the origin replaces the view's own. A damaged view stays as it is.
    pub fn complete(&self, view: &mut Vec<u8>, overrides: bool) {
        use tag::SensorView as field;
        let mut has_id = false;
        let mut has_mounting = false;
        let read = each_field(view, |found| {
            has_id |= found.number == field::sensor_id;
            has_mounting |= found.number == field::mounting_position;
            Ok(())
        });
        if view.is_empty() || read.is_err() {
            return;
        }
        let out = &mut Writer(view);
        if !has_id || (overrides && self.sensor_id != 0) {
            out.id(field::sensor_id, self.sensor_id);
        }
        if !has_mounting || (overrides && self.mounting != Mounting::default()) {
            self.mounting.write(out, field::mounting_position);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::osi::messages::SensorView;
    use crate::geometry::Vector3;

    #[test]
    fn the_configuration_keeps_the_wishes_and_states_the_true_cycle() {
        use tag::SensorViewConfiguration as field;
        let wished = Mounting {
            position: Vector3::new(3.0, 0.0, 0.5),
            ..Mounting::default()
        };
        let request = SensorViewConfiguration {
            range: Some(120.0),
            ..SensorViewConfiguration::default()
        };
        let mut configuration = request.encode_to_vec();
        let out = &mut Writer(&mut configuration);
        out.time(field::update_cycle_time, stamp(0.02));
        wished.write(out, field::mounting_position);
        let offer = Offer {
            sensor_id: Some(4),
            start: 2.5,
            cycle: Some(1.0),
            ..Offer::default()
        };

        let agreement = Agreement::reach(offer, &mut configuration);
        let given = SensorViewConfiguration::decode(&configuration[..]).unwrap();
        assert_eq!(given.range, Some(120.0));
        assert_eq!(given.sensor_id.unwrap().value(), 4);
        assert_eq!(given.update_cycle_time.unwrap().stamp(), stamp(1.0));
        assert_eq!(given.update_cycle_offset.unwrap().stamp(), stamp(0.5));
        assert!(agreement.warning().unwrap().contains("every 0.02 s"));

        let mut view = Vec::new();
        Writer(&mut view).version(tag::SensorView::version);
        agreement.complete(&mut view, false);
        let view = SensorView::decode(&view[..]).unwrap();
        assert_eq!(view.sensor_id.unwrap().value(), 4);
        assert_eq!(Mounting::from(&view.mounting_position.unwrap()), wished);
    }
}

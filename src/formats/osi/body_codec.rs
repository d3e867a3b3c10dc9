//! Reads and writes a [`Body`] as a `MovingObject` or a `StationaryObject`.

use super::Vector3;
use super::body::Body;
use super::kind::{PEDESTRIAN, VEHICLE};
use super::messages::tag;
use super::wire::{Field, InOrder, Read, Writer, each_field};
use crate::geometry::Vector;
use crate::scene::Corners;

impl Body {
    /// Reads a `MovingObject`, and appends its base polygon to `corners`. The fields that come in their
    /// usual order are taken first, and the same code as for any order reads the rest.
    #[inline(always)]
    pub(super) fn read_moving(&mut self, message: &Field, corners: &mut Vec<Vector>) -> Read {
        use tag::MovingObject as object;
        let first_corner = corners.len();
        let mut deprecated_lane = None;
        self.lacks_height = true;
        let mut fields = InOrder(message.bytes()?);
        if let Some(id) = fields.message(object::id) {
            id.merge_id(&mut self.id)?;
        }
        if let Some(base) = fields.message(object::base) {
            self.merge_base(&base, corners)?;
        }
        if let Some(code) = fields.code(object::r#type) {
            self.kind.code = code;
        }
        while let Some(lane) = fields.message(object::assigned_lane_id) {
            merge_lane(&mut deprecated_lane, &lane)?;
        }
        if let Some(attributes) = fields.message(object::vehicle_attributes) {
            self.merge_attributes(&attributes)?;
        }
        if let Some(classification) = fields.message(object::vehicle_classification) {
            self.merge_classification(&classification)?;
        }
        if !fields.0.is_empty() {
            self.merge_moving_fields(fields.0, corners, &mut deprecated_lane)?;
        }
        self.lane = self.lane.or(deprecated_lane);
        self.polygon = Corners::since(first_corner, corners);
        Ok(())
    }

    #[inline(never)]
    fn merge_moving_fields(
        &mut self,
        fields: &[u8],
        corners: &mut Vec<Vector>,
        deprecated_lane: &mut Option<u64>,
    ) -> Read {
        use tag::MovingObject as object;
        each_field(fields, |field| match field.number {
            object::id => field.merge_id(&mut self.id),
            object::base => self.merge_base(&field, corners),
            object::r#type => field.read_code(&mut self.kind.code),
            object::assigned_lane_id => merge_lane(deprecated_lane, &field),
            object::moving_object_classification => field
                .within(tag::MovingObjectClassification::assigned_lane_id, |field| {
                    merge_lane(&mut self.lane, &field)
                }),
            object::vehicle_attributes => self.merge_attributes(&field),
            object::vehicle_classification => self.merge_classification(&field),
            _ => Ok(()),
        })
    }

    #[inline(always)]
    fn merge_base(&mut self, base: &Field, corners: &mut Vec<Vector>) -> Read {
        let mut fields = InOrder(base.bytes()?);
        if let Some(size) = fields.vector(tag::BaseMoving::dimension) {
            self.size = size;
            self.lacks_height = false;
        }
        if let Some(position) = fields.vector(tag::BaseMoving::position) {
            self.position = position;
        }
        if let Some(angles) = fields.vector(tag::BaseMoving::orientation) {
            self.angles = angles;
        }
        if let Some(velocity) = fields.vector(tag::BaseMoving::velocity) {
            self.velocity = Some(velocity);
        }
        if fields.0.is_empty() {
            return Ok(());
        }
        self.merge_base_fields(fields.0, corners)
    }

    #[inline(never)]
    fn merge_base_fields(&mut self, fields: &[u8], corners: &mut Vec<Vector>) -> Read {
        each_field(fields, |field| match field.number {
            tag::BaseMoving::dimension => self.merge_size(&field),
            tag::BaseMoving::base_polygon => field.read_point().map(|corner| corners.push(corner)),
            tag::BaseMoving::position => field.merge_vector(&mut self.position),
            tag::BaseMoving::orientation => field.merge_vector(&mut self.angles),
            tag::BaseMoving::velocity => field.merge_vector(self.velocity.get_or_insert_default()),
            tag::BaseMoving::orientation_rate => {
                field.merge_vector(self.rates.get_or_insert_default())
            }
            _ => Ok(()),
        })
    }

    #[inline(always)]
    fn merge_size(&mut self, field: &Field) -> Read {
        field.merge_vector(&mut self.size)?;
        self.lacks_height &= !field.has_third_double();
        Ok(())
    }

    #[inline(always)]
    fn merge_attributes(&mut self, attributes: &Field) -> Read {
        use tag::VehicleAttributes::bbcenter_to_rear;
        let mut fields = InOrder(attributes.bytes()?);
        if let Some(to_rear) = fields.vector(bbcenter_to_rear) {
            self.to_rear = to_rear;
        }
        each_field(fields.0, |field| match field.number {
            tag::VehicleAttributes::bbcenter_to_rear => field.merge_vector(&mut self.to_rear),
            _ => Ok(()),
        })
    }

    #[inline(always)]
    fn merge_classification(&mut self, classification: &Field) -> Read {
        use tag::VehicleClassification as vehicle;
        let mut fields = InOrder(classification.bytes()?);
        if let Some(code) = fields.code(vehicle::r#type) {
            self.kind.vehicle = code;
        }
        each_field(fields.0, |field| match field.number {
            vehicle::r#type => field.read_code(&mut self.kind.vehicle),
            vehicle::trailer_id => field.merge_id(self.trailer.get_or_insert_default()),
            vehicle::light_state => field.within(tag::LightState::brake_light_state, |field| {
                field.read_code(&mut self.kind.brake_lights)
            }),
            _ => Ok(()),
        })
    }

    /// Reads a `StationaryObject`, and appends its base polygon to `corners`.
    pub(super) fn read_stationary(&mut self, message: &Field, corners: &mut Vec<Vector>) -> Read {
        use tag::StationaryObject as object;
        let first_corner = corners.len();
        self.lacks_height = true;
        self.kind.stationary = true;
        message.each_field(|field| match field.number {
            object::id => field.merge_id(&mut self.id),
            object::base => field.each_field(|field| match field.number {
                tag::BaseStationary::dimension => self.merge_size(&field),
                tag::BaseStationary::base_polygon => {
                    field.read_point().map(|corner| corners.push(corner))
                }
                tag::BaseStationary::position => field.merge_vector(&mut self.position),
                tag::BaseStationary::orientation => field.merge_vector(&mut self.angles),
                _ => Ok(()),
            }),
            object::classification => field
                .within(tag::StationaryClassification::r#type, |field| {
                    field.read_code(&mut self.kind.code)
                }),
            _ => Ok(()),
        })?;
        self.polygon = Corners::since(first_corner, corners);
        Ok(())
    }

    /// Writes it as a field of a `GroundTruth`.
    pub(super) fn write(&self, out: &mut Writer) {
        if self.kind.stationary {
            use tag::StationaryObject as object;
            return out.message(tag::GroundTruth::stationary_object, |out| {
                out.id(object::id, self.id);
                out.message(object::base, |out| {
                    out.vector(tag::BaseStationary::dimension, self.size);
                    out.vector(tag::BaseStationary::position, self.position);
                    out.vector(tag::BaseStationary::orientation, self.angles);
                });
                out.message(object::classification, |out| {
                    out.code(tag::StationaryClassification::r#type, self.kind.code)
                });
            });
        }
        self.write_moving(out, tag::GroundTruth::moving_object);
    }

    /// Writes it as the `MovingObject` in the field with this number.
    #[inline(always)]
    pub(super) fn write_moving(&self, out: &mut Writer, number: u32) {
        use tag::MovingObject as object;
        out.message(number, |out| {
            out.id(object::id, self.id);
            out.message(object::base, |out| {
                out.vector(tag::BaseMoving::dimension, self.size);
                out.vector(tag::BaseMoving::position, self.position);
                out.vector(tag::BaseMoving::orientation, self.angles);
                if let Some(velocity) = self.velocity {
                    out.vector(tag::BaseMoving::velocity, velocity);
                }
                if let Some(rates) = self.rates {
                    out.vector(tag::BaseMoving::orientation_rate, rates);
                }
            });
            out.code(object::r#type, self.kind.code);
            if self.kind.code == VEHICLE || self.to_rear != Vector3::zeros() {
                out.message(object::vehicle_attributes, |out| {
                    out.vector(tag::VehicleAttributes::bbcenter_to_rear, self.to_rear)
                });
            }
            self.kind.write_vehicle(out, object::vehicle_classification);
            // OSI asks this of every pedestrian. The hips, which are the root, are at about mid-height.
            if self.kind.code == PEDESTRIAN {
                out.message(object::pedestrian_attributes, |out| {
                    out.vector(
                        tag::PedestrianAttributes::bbcenter_to_root,
                        Vector3::zeros(),
                    )
                });
            }
        });
    }
}

/// Keeps the first lane that one of a message's two lists names.
fn merge_lane(lane: &mut Option<u64>, field: &Field) -> Read {
    let mut id = 0;
    field.merge_id(&mut id)?;
    lane.get_or_insert(id);
    Ok(())
}

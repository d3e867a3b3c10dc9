//! Warns when a vehicle drives through something in a scenario that has no referee to say so.

use super::component::Component;
use crate::import::objects::ObjectPorts;
use crate::import::osmp;
use crate::models::ports::judgement;
use crate::models::ports::record::{Property, Record};
use crate::scene::Carrier;
use crate::simulation::system::{Port, System};
use crate::world::{Collision, Referee, RefereeSettings, ViewReferee};

/// Watches one vehicle in one world, until its first collision. What cannot be read is not judged.
pub struct Watch<'a> {
    system: &'a System,
    /// The index of the component that is the world.
    world: usize,
    scene: Scene<'a>,
}

enum Scene<'a> {
    List(Box<ListScene>),
    Views(&'a osmp::Port, Box<ViewReferee>),
}

struct ListScene {
    objects: ObjectPorts,
    /// The ego with what no output gives, such as an id that is set.
    ego: Carrier,
    taps: Vec<Tap>,
    referee: Referee,
}

/// The output from which one of the variables `ego.*` comes.
struct Tap {
    property: &'static Property<Carrier>,
    from: Port,
    /// The gain and the offset.
    scaling: Option<(f64, f64)>,
}

impl<'a> Watch<'a> {
    /// One for each vehicle in each world, unless the system has a referee.
    pub fn all(system: &'a System, components: &[Component]) -> Vec<Self> {
        let parts = 0..system.parts.len();
        let is_referee = |part| output(system, part, judgement::IMPACT_SPEED.name()).is_some();
        if parts.clone().any(is_referee) {
            return Vec::new();
        }
        let watches = parts.flat_map(|world| {
            let lists = list_scenes(system, components, world).into_iter();
            let scenes = lists.map(|scene| Scene::List(Box::new(scene)));
            (scenes.chain(view_scene(system, world))).map(move |scene| Self {
                system,
                world,
                scene,
            })
        });
        watches.collect()
    }

    /// To be called while outputs may be read. Gives the warning, once there is a collision.
    pub fn look(&mut self, components: &mut [Component], time: f64) -> Option<String> {
        let (model, id, collision): (_, _, Collision) = match &mut self.scene {
            Scene::List(scene) => {
                let mut ego = scene.ego;
                for tap in &scene.taps {
                    let instance = &mut components[tap.from.part].instance;
                    let value = instance
                        .get(self.system.variable(tap.from))
                        .ok()?
                        .number()?;
                    let (gain, offset) = tap.scaling.unwrap_or((1.0, 0.0));
                    (tap.property.set)(&mut ego, gain * value + offset);
                }
                let slots = scene.objects.read(&mut components[self.world].instance);
                scene.referee.judge(time, &ego, slots.ok()?.flatten());
                let collision = scene.referee.judgement().collision?;
                ("referee", collision.id, collision)
            }
            Scene::Views(port, referee) => {
                let view = port.read(&mut components[self.world].instance).ok()?;
                // The sensors warn of a view that is at fault.
                _ = referee.judge(time, view, None);
                let collision = referee.judgement().collision?;
                ("referee_osi", (collision.id as u32).into(), collision)
            }
        };
        Some(format!(
            "at {:.2} s, the ego passes through the object {id} of {} at {:.1} m/s, and nothing judges \
             that; add a {model}, and expect its output collision to be 0",
            collision.time, self.system.parts[self.world].name, collision.impact_speed
        ))
    }
}

fn output(system: &System, part: usize, name: &str) -> Option<Port> {
    let variable = system.parts[part].description.find(name)?;
    (variable.causality == "output").then(|| system.port(part, name))?
}

/// The outputs that drive a part's inputs `ego.*`.
fn taps_into(system: &System, part: usize) -> Vec<Tap> {
    let tap = |property: &'static Property<Carrier>| {
        let input = system.port(part, property.name)?;
        let wire = system.wires.iter().find(|wire| wire.to == input)?;
        Some(Tap {
            property,
            from: wire.from,
            scaling: wire.scaling,
        })
    };
    Carrier::PROPERTIES.iter().filter_map(tap).collect()
}

/// A vehicle model's own outputs `ego.*`.
fn taps_of(system: &System, part: usize) -> Vec<Tap> {
    let tap = |property: &'static Property<Carrier>| {
        Some(Tap {
            property,
            from: output(system, part, property.name)?,
            scaling: None,
        })
    };
    Carrier::PROPERTIES.iter().filter_map(tap).collect()
}

fn source_of_x(taps: &[Tap]) -> Option<Port> {
    let tap = taps.iter().find(|tap| tap.property.name == "ego.x")?;
    Some(tap.from)
}

/// The vehicles that drive `ego.*` of a world with an object list, or of what that list feeds. With
/// none, every vehicle model is taken to be in that world.
fn list_scenes(system: &System, components: &[Component], world: usize) -> Vec<ListScene> {
    let Some(first_x) = output(system, world, "objects.x[1]") else {
        return Vec::new();
    };
    let wires = system.wires.iter().filter(|wire| wire.from == first_x);
    let fed = [world].into_iter().chain(wires.map(|wire| wire.to.part));
    let mut vehicles: Vec<_> = fed.map(|part| (part, taps_into(system, part))).collect();
    if vehicles.iter().all(|(_, taps)| source_of_x(taps).is_none()) {
        let parts = 0..system.parts.len();
        vehicles = parts.map(|part| (world, taps_of(system, part))).collect();
    }
    vehicles.retain(|(_, taps)| source_of_x(taps).is_some());
    vehicles.sort_by_key(|(_, taps)| source_of_x(taps));
    vehicles.dedup_by_key(|(_, taps)| source_of_x(taps));

    let usual = RefereeSettings::default();
    let of_world = |name| components[world].parameter(name);
    let settings = RefereeSettings {
        ego_length: of_world("ego.length").unwrap_or(usual.ego_length),
        ego_width: of_world("ego.width").unwrap_or(usual.ego_width),
        ego_offset: of_world("ego.rearAxleOffset").unwrap_or(usual.ego_offset),
        ..usual
    };
    let scene = |(part, taps): (usize, Vec<Tap>)| {
        let mut ego = Carrier::default();
        for property in Carrier::PROPERTIES {
            if let Some(value) = components[part].parameter(property.name) {
                (property.set)(&mut ego, value);
            }
        }
        Some(ListScene {
            objects: ObjectPorts::new(&system.parts[world].description).ok()?,
            ego,
            taps,
            referee: Referee::new(settings).ok()?,
        })
    };
    vehicles.into_iter().filter_map(scene).collect()
}

/// The host of a world that gives views, if the system has a vehicle.
fn view_scene(system: &System, world: usize) -> Option<Scene<'_>> {
    let port = system.parts[world].description.port("OSMPSensorViewOut")?;
    let mut inputs = system.wires.iter().map(|wire| system.variable(wire.to));
    let has_vehicle = inputs.any(|input| input.name == "ego.x");
    let referee = ViewReferee::new(Referee::new(RefereeSettings::default()).ok()?);
    has_vehicle.then(|| Scene::Views(port, Box::new(referee)))
}

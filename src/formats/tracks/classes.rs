//! What the names and numbers in a table's column of classes stand for.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::formats::options::quoted;
use crate::input::names::plain_name;
use crate::input::number::whole_number;
use crate::input::text::excerpt;
use crate::scene::Class;

/// The note lists at most this many names.
const LISTED: usize = 8;
/// Bounds the memory that a column of ever new names takes.
const MAX_REMEMBERED: usize = 1000;

/// What the drone data sets, Argoverse and nuScenes call the classes. A name also stands for those
/// that continue it after a dot, as `vehicle.bus` does for `vehicle.bus.rigid`.
#[rustfmt::skip]
const OTHER_NAMES: [(Class, &[&str]); 8] = [
    (Class::Car, &["van", "regular_vehicle", "av", "vehicle.car", "vehicle.ego", "vehicle.emergency.police"]),
    (Class::Truck, &[
        "lorry", "trailer", "truck_bus", "box_truck", "truck_cab", "large_vehicle", "vehicular_trailer",
        "construction_vehicle", "vehicle.truck", "vehicle.trailer", "vehicle.construction",
        "vehicle.emergency.ambulance",
    ]),
    (Class::Bus, &["school_bus", "articulated_bus", "vehicle.bus"]),
    (Class::Motorcycle, &["motorbike", "motorcyclist", "moped", "vehicle.motorcycle"]),
    (Class::Bicycle, &["cyclist", "bicyclist", "tricycle", "riderless_bicycle", "wheeled_rider", "vehicle.bicycle"]),
    (Class::Pedestrian, &[
        "person", "pedestrian/bicycle", "official_signaler", "stroller", "wheelchair", "human.pedestrian",
    ]),
    (Class::Static, &[
        "construction", "bollard", "construction_barrel", "construction_cone", "sign", "stop_sign",
        "mobile_pedestrian_crossing_sign", "message_board_trailer", "traffic_light_trailer", "barrier",
        "traffic_cone", "static_object", "movable_object",
    ]),
    (Class::Unknown, &["animal", "dog", "other", "others", "background", "railed_vehicle", "wheeled_device"]),
];

pub(super) struct Classes {
    /// The user's names, and then the data set's.
    given: Vec<(String, Class)>,
    /// By the cell as it is written.
    remembered: FxHashMap<String, Class>,
    /// The first names that stand for nothing, and one more than are listed.
    strange: BTreeSet<String>,
}

impl Classes {
    pub fn new(users: &[(String, Class)], data_sets: &[(&str, Class)]) -> Self {
        let usual = data_sets
            .iter()
            .map(|&(name, class)| (name.to_owned(), class));
        Self {
            given: users.iter().rev().cloned().chain(usual).collect(),
            remembered: FxHashMap::default(),
            strange: BTreeSet::new(),
        }
    }

    pub fn of(&mut self, cell: &str) -> Class {
        if let Some(&class) = self.remembered.get(cell) {
            return class;
        }
        let found = self.look_up(cell);
        if found.is_none() && self.strange.len() <= LISTED {
            self.strange.insert(excerpt(cell));
        }
        let class = found.unwrap_or_default();
        if self.remembered.len() < MAX_REMEMBERED {
            self.remembered.insert(cell.to_owned(), class);
        }
        class
    }

    fn look_up(&self, cell: &str) -> Option<Class> {
        let code = whole_number(cell);
        let name = code.map_or_else(|| plain_name(cell), |code| code.to_string());
        if let Some((_, class)) = self.given.iter().find(|(given, _)| *given == name) {
            return Some(*class);
        }
        if let Some(code) = code {
            return Some(Class::NAMED.get(usize::try_from(code).ok()?)?.0);
        }
        let name = name.replace(' ', "_");
        // It says too little to be a class, and must not hide a `vehicle.tram` that is unknown.
        if name == "vehicle" {
            return Some(Class::Unknown);
        }
        let is_meant = |known: &&str| {
            let rest = name.strip_prefix(known);
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        let own = Class::NAMED.iter().find(|(_, known)| *known == name);
        let other = OTHER_NAMES
            .iter()
            .find(|(_, names)| names.iter().any(is_meant));
        own.map(|entry| entry.0).or(other.map(|entry| entry.0))
    }

    /// A note on the names that stood for nothing, if there were any.
    pub fn describe_strange(&self) -> Option<String> {
        let example = quoted(&format!("{}=car", self.strange.first()?));
        let names = self.strange.iter().take(LISTED);
        let mut names: Vec<_> = names.map(|name| format!("`{name}`")).collect();
        names.extend((self.strange.len() > LISTED).then(|| "and more".to_owned()));
        Some(format!(
            "these classes are not known, and are read as unknown: {}; to name one, give --class {example}",
            names.join(", ")
        ))
    }
}

//! Reads the cells that name a class or the state of the brake lights.

use crate::input::InputError;
use crate::input::number::whole_number;
use crate::input::table::{Column, Row};
use crate::scene::{BrakeLights, Class};

/// What the public data sets call the classes, beside this program's names.
const OTHER_CLASSES: [(Class, &str); 12] = [
    (Class::Car, "van"),
    (Class::Truck, "lorry"),
    (Class::Truck, "trailer"),
    (Class::Truck, "truck_bus"),
    (Class::Motorcycle, "motorbike"),
    (Class::Bicycle, "cyclist"),
    (Class::Bicycle, "tricycle"),
    (Class::Pedestrian, "person"),
    (Class::Pedestrian, "pedestrian/bicycle"),
    (Class::Unknown, "vehicle"),
    (Class::Unknown, "animal"),
    (Class::Unknown, "other"),
];
const OTHER_BRAKE_LIGHTS: [(BrakeLights, &str); 2] =
    [(BrakeLights::Off, "false"), (BrakeLights::On, "true")];

pub(super) fn class(row: &Row, column: Option<Column>) -> Result<Class, InputError> {
    coded(row, column, &Class::NAMED, &OTHER_CLASSES)
}

pub(super) fn brake_lights(row: &Row, column: Option<Column>) -> Result<BrakeLights, InputError> {
    coded(row, column, &BrakeLights::NAMED, &OTHER_BRAKE_LIGHTS)
}

/// A cell that holds a name in `named` or in `others`, or a code: an index of `named`.
fn coded<T: Copy + Default>(
    row: &Row,
    column: Option<Column>,
    named: &[(T, &str)],
    others: &[(T, &str)],
) -> Result<T, InputError> {
    let Some(column) = row.filled(column) else {
        return Ok(T::default());
    };
    let cell = row.text(column);
    let by_name = (named.iter().chain(others)).find(|(_, name)| name.eq_ignore_ascii_case(cell));
    let by_code = || named.get(usize::try_from(whole_number(cell)?).ok()?);
    by_name
        .or_else(by_code)
        .map(|&(value, _)| value)
        .ok_or_else(|| {
            let names: Vec<_> = named.iter().map(|&(_, name)| name).collect();
            let expected = format!("{}, or 0 to {}", names.join(", "), named.len() - 1);
            row.refuse(column, &expected)
        })
}

//! The elements of `modelDescription.xml` that every version of FMI writes alike.

use std::collections::BTreeMap;

use super::layout::Layout;
use super::log::CATEGORIES;
use super::xml::{Xml, given};

pub fn units(xml: &mut Xml, layout: &Layout) {
    let used = layout
        .columns
        .iter()
        .filter_map(|column| column.declaration.unit);
    let used: BTreeMap<_, _> = used.map(|unit| (unit.name, unit)).collect();
    xml.list("UnitDefinitions", used.into_values(), |xml, unit| {
        let exponent = |exponent: i8| given(exponent).filter(|_| exponent != 0);
        let base = [
            ("kg", exponent(unit.kilogram)),
            ("m", exponent(unit.metre)),
            ("s", exponent(unit.second)),
            ("rad", exponent(unit.radian)),
            ("factor", given(unit.factor).filter(|_| unit.factor != 1.0)),
        ];
        xml.parent("Unit", &[("name", given(unit.name))], |xml| {
            xml.leaf("BaseUnit", &base)
        });
    });
}

pub fn log_categories(xml: &mut Xml) {
    xml.parent("LogCategories", &[], |xml| {
        for (name, description) in CATEGORIES {
            xml.leaf(
                "Category",
                &[
                    ("name", given(name.to_string_lossy())),
                    ("description", given(description)),
                ],
            );
        }
    });
}

pub fn default_experiment(xml: &mut Xml) {
    xml.leaf(
        "DefaultExperiment",
        &[
            ("startTime", given(0)),
            ("stopTime", given(10)),
            ("stepSize", given(0.02)),
        ],
    );
}

//! The parts of `modelDescription.xml` that every version of FMI writes alike.

use std::collections::BTreeMap;

use super::declaration::{Causality, Declaration, Enumeration, Kind, Start};
use super::layout::Layout;
use super::log::CATEGORIES;
use super::model::DataSheet;
use super::osmp;
use super::xml::{Xml, given};
use crate::input::number::Shortest;

type Attribute = (&'static str, Option<String>);

/// The attributes of the root that follow the FMU's name and token.
pub fn about(sheet: &DataSheet) -> [Attribute; 5] {
    let version = env!("CARGO_PKG_VERSION");
    [
        ("description", given(sheet.description)),
        ("version", given(version)),
        ("license", given(env!("CARGO_PKG_LICENSE"))),
        ("generationTool", given(format!("sensorfmu {version}"))),
        ("variableNamingConvention", given("structured")),
    ]
}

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

/// The enumerations that variables have, in order of name.
pub fn enumerations(layout: &Layout) -> impl Iterator<Item = &'static Enumeration> + use<> {
    let used = layout
        .columns
        .iter()
        .filter_map(|column| match column.declaration.kind {
            Kind::Enumeration(choice) => Some((choice.name, choice)),
            _ => None,
        });
    used.collect::<BTreeMap<_, _>>().into_values()
}

pub fn items(xml: &mut Xml, choice: &Enumeration) {
    for ((name, description), value) in choice.items.iter().zip(1..) {
        let attributes = [
            ("name", given(name)),
            ("value", given(value)),
            ("description", given(description)),
        ];
        xml.leaf("Item", &attributes);
    }
}

/// The attributes of OSMP's mark, if the FMU has a binary variable.
pub fn osmp_versions(layout: &Layout) -> Option<[Attribute; 2]> {
    let mut columns = layout.columns.iter();
    (columns.any(|column| column.declaration.kind.is_binary())).then(|| {
        [
            ("version", given(osmp::OSMP_VERSION)),
            ("osi-version", given(osmp::OSI_VERSION)),
        ]
    })
}

/// A variable's causality, variability and initial.
pub fn role(declared: &Declaration) -> [Attribute; 3] {
    let signal = if declared.kind == Kind::Real {
        "continuous"
    } else {
        "discrete"
    };
    let (causality, variability, initial) = match declared.causality {
        Causality::Parameter if declared.tunable => ("parameter", "tunable", None),
        Causality::Parameter if declared.kind.is_binary() => ("parameter", "fixed", given("exact")),
        Causality::Parameter => ("parameter", "fixed", None),
        Causality::CalculatedParameter => ("calculatedParameter", "fixed", given("calculated")),
        Causality::Input => ("input", signal, None),
        Causality::Output if declared.is_calculated() => ("output", signal, given("calculated")),
        Causality::Output => ("output", signal, given("exact")),
    };
    [
        ("causality", given(causality)),
        ("variability", given(variability)),
        ("initial", initial),
    ]
}

/// What a variable's type says of its values.
pub fn type_attributes(declared: &Declaration) -> [Attribute; 4] {
    let declared_type = match declared.kind {
        Kind::Enumeration(choice) => given(choice.name),
        _ => None,
    };
    let bound = |bound: Option<f64>| bound.map(Shortest).and_then(given);
    [
        ("declaredType", declared_type),
        ("unit", declared.unit.and_then(|unit| given(unit.name))),
        ("min", bound(declared.bounds.min)),
        ("max", bound(declared.bounds.max)),
    ]
}

/// The numbers of the parameters that a variable's start is calculated from. A binary variable has
/// no such list, since it draws on all.
pub fn sources(layout: &Layout, declared: &Declaration) -> Option<Vec<u32>> {
    let names = match declared.start {
        Start::Calculated(names) if !declared.kind.is_binary() => names,
        _ => return None,
    };
    let named = names
        .iter()
        .filter_map(|name| layout.nearest(&declared.path, name).ok());
    let parameters = named.filter(|column| column.declaration.causality == Causality::Parameter);
    Some(parameters.map(|column| column.declaration.number).collect())
}

//! Writes `modelDescription.xml` from the declarations.

use std::collections::BTreeMap;
use std::fmt::Write;

use quick_xml::events::attributes::Attribute;

use crate::fmu::Result;
use crate::fmu::binary::{self, Part};
use crate::fmu::config::Config;
use crate::fmu::layout::{Column, Layout};
use crate::fmu::log::CATEGORIES;
use crate::fmu::model::DataSheet;
use crate::fmu::values::Values;
use crate::fmu::variable::{Causality, Kind, Start};
use crate::input::number::Shortest;

type Attributes<'a> = &'a [(&'a str, Option<String>)];

/// The description of `sheet` under `config`. `identifier` names its libraries.
pub fn model_description(
    sheet: &DataSheet,
    config: &Config,
    name: &str,
    identifier: &str,
) -> Result<String> {
    let values = config.start_values(sheet)?;
    let version = env!("CARGO_PKG_VERSION");
    let mut xml = Xml::document();
    let header = [
        ("fmiVersion", given("2.0")),
        ("modelName", given(name)),
        ("guid", given(config.guid(sheet))),
        ("description", given(sheet.description)),
        ("version", given(version)),
        ("license", given(env!("CARGO_PKG_LICENSE"))),
        ("generationTool", given(format!("sensorfmu {version}"))),
        ("variableNamingConvention", given("structured")),
        ("numberOfEventIndicators", given(0)),
    ];
    xml.parent("fmiModelDescription", &header, |xml| {
        let capabilities = [
            ("modelIdentifier", given(identifier)),
            ("canHandleVariableCommunicationStepSize", given(true)),
            ("canNotUseMemoryManagementFunctions", given(true)),
            ("canGetAndSetFMUstate", given(true)),
            ("canSerializeFMUstate", given(true)),
        ];
        xml.leaf("CoSimulation", &capabilities);
        units(xml, values.layout());
        enumerations(xml, values.layout());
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
        xml.leaf(
            "DefaultExperiment",
            &[
                ("startTime", given(0)),
                ("stopTime", given(10)),
                ("stepSize", given(0.02)),
            ],
        );
        let mut columns = values.layout().columns.iter();
        if columns.any(|column| column.declaration.binary.is_some()) {
            let versions = [
                ("version", given(binary::OSMP_VERSION)),
                ("osi-version", given(binary::OSI_VERSION)),
            ];
            osmp_annotation(xml, "VendorAnnotations", "osmp:osmp", &versions);
        }
        xml.parent("ModelVariables", &[], |xml| {
            for (column, index) in elements(values.layout()) {
                variable(xml, &values, column, index);
            }
        });
        xml.parent("ModelStructure", &[], |xml| structure(xml, values.layout()));
    });
    Ok(xml.text)
}

/// Every scalar variable, in the order that gives it its index.
fn elements(layout: &Layout) -> impl Iterator<Item = (&Column, usize)> {
    (layout.columns.iter())
        .flat_map(|column| (0..column.place.len()).map(move |index| (column, index)))
}

fn units(xml: &mut Xml, layout: &Layout) {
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

fn enumerations(xml: &mut Xml, layout: &Layout) {
    let used = layout
        .columns
        .iter()
        .filter_map(|column| match column.declaration.kind {
            Kind::Enumeration(choice) => Some((choice.name, choice.items)),
            _ => None,
        });
    xml.list(
        "TypeDefinitions",
        used.collect::<BTreeMap<_, _>>(),
        |xml, (name, items)| {
            xml.parent("SimpleType", &[("name", given(name))], |xml| {
                xml.list(
                    "Enumeration",
                    items.iter().zip(1..),
                    |xml, ((name, description), value)| {
                        xml.leaf(
                            "Item",
                            &[
                                ("name", given(name)),
                                ("value", given(value)),
                                ("description", given(description)),
                            ],
                        );
                    },
                );
            });
        },
    );
}

fn variable(xml: &mut Xml, values: &Values, column: &Column, index: usize) {
    let declared = &column.declaration;
    let calculated = matches!(declared.start, Start::Calculated(_));
    let signal = if declared.kind == Kind::Real {
        "continuous"
    } else {
        "discrete"
    };
    let (causality, variability, initial) = match declared.causality {
        Causality::Parameter if declared.tunable => ("parameter", "tunable", None),
        Causality::Parameter if declared.binary.is_some() => ("parameter", "fixed", given("exact")),
        Causality::Parameter => ("parameter", "fixed", None),
        Causality::CalculatedParameter => ("calculatedParameter", "fixed", given("calculated")),
        Causality::Input => ("input", signal, None),
        Causality::Output if calculated => ("output", signal, given("calculated")),
        Causality::Output => ("output", signal, given("exact")),
    };
    let role = [
        ("name", given(declared.element_name(index))),
        ("valueReference", given(column.reference(index))),
        ("causality", given(causality)),
        ("variability", given(variability)),
        ("initial", initial),
        ("description", given(declared.description)),
    ];
    let (tag, declared_type) = match declared.kind {
        Kind::Enumeration(choice) => ("Enumeration".to_owned(), given(choice.name)),
        kind => (format!("{kind:?}"), None),
    };
    let bound = |bound: Option<f64>| bound.map(Shortest).and_then(given);
    let typed = [
        ("declaredType", declared_type),
        ("unit", declared.unit.and_then(|unit| given(unit.name))),
        ("min", bound(declared.min)),
        ("max", bound(declared.max)),
        (
            "start",
            given(values.value(column, index)).filter(|_| !calculated),
        ),
    ];
    xml.parent("ScalarVariable", &role, |xml| {
        xml.leaf(&tag, &typed);
        if let Some(Part {
            prefix,
            role,
            message,
        }) = declared.binary
        {
            let (mime_type, version) = (binary::OSI_MIME_TYPE, binary::OSI_VERSION);
            let part = [
                ("name", given(prefix)),
                ("role", given(binary::ROLES[role])),
                (
                    "mime-type",
                    given(format!("{mime_type}; type={message}; version={version}")),
                ),
            ];
            osmp_annotation(xml, "Annotations", "osmp:osmp-binary-variable", &part);
        }
    });
}

fn osmp_annotation(xml: &mut Xml, list: &str, tag: &str, attributes: Attributes) {
    let tool = [
        ("name", given(binary::TOOL)),
        ("xmlns:osmp", given(binary::NAMESPACE)),
    ];
    xml.parent(list, &[], |xml| {
        xml.parent("Tool", &tool, |xml| xml.leaf(tag, attributes))
    });
}

fn structure(xml: &mut Xml, layout: &Layout) {
    let indexed = || {
        elements(layout)
            .map(|(column, _)| &column.declaration)
            .zip(1_usize..)
    };
    // No output follows an input within a step, so a closed loop is no algebraic loop.
    let outputs = indexed().filter(|(declared, _)| declared.causality == Causality::Output);
    xml.list("Outputs", outputs, |xml, (_, index)| {
        xml.leaf(
            "Unknown",
            &[("index", given(index)), ("dependencies", given(""))],
        );
    });

    let parameters: Vec<_> = indexed()
        .filter(|(declared, _)| declared.causality == Causality::Parameter)
        .collect();
    let calculated = indexed().filter_map(|(declared, index)| match declared.start {
        Start::Calculated(from) => Some((from, declared.binary, index)),
        _ => None,
    });
    xml.list(
        "InitialUnknowns",
        calculated,
        |xml, (from, binary, index)| {
            let sources = parameters
                .iter()
                .filter(|(declared, _)| from.contains(&declared.name));
            let sources: Vec<_> = sources.map(|(_, index)| index.to_string()).collect();
            xml.leaf(
                "Unknown",
                &[
                    ("index", given(index)),
                    (
                        "dependencies",
                        given(sources.join(" ")).filter(|_| binary.is_none()),
                    ),
                ],
            );
        },
    );
}

pub fn given(value: impl ToString) -> Option<String> {
    Some(value.to_string())
}

/// Indented XML. An attribute without a value is left out.
pub struct Xml {
    pub text: String,
    depth: usize,
}

impl Xml {
    pub fn document() -> Self {
        Self {
            text: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned(),
            depth: 0,
        }
    }

    pub fn leaf(&mut self, tag: &str, attributes: Attributes) {
        self.open(tag, attributes, "/>");
    }

    pub fn parent(&mut self, tag: &str, attributes: Attributes, children: impl FnOnce(&mut Self)) {
        self.open(tag, attributes, ">");
        self.depth += 1;
        children(self);
        self.depth -= 1;
        self.open(&format!("/{tag}"), &[], ">");
    }

    /// The schema forbids an empty list, so none is written.
    pub fn list<T>(
        &mut self,
        tag: &str,
        items: impl IntoIterator<Item = T>,
        mut child: impl FnMut(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.parent(tag, &[], |xml| items.for_each(|item| child(xml, item)));
        }
    }

    fn open(&mut self, tag: &str, attributes: Attributes, end: &str) {
        let _ = write!(self.text, "{}<{tag}", "  ".repeat(self.depth));
        for (name, value) in attributes {
            if let Some(value) = value {
                let escaped = Attribute::from((*name, value.as_str())).value;
                let _ = write!(self.text, " {name}=\"{escaped}\"");
            }
        }
        let _ = writeln!(self.text, "{end}");
    }
}

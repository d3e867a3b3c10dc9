//! Writes `modelDescription.xml` from the declarations.

use std::collections::BTreeMap;

use super::address::{MEANINGS, ROLES};
use super::references::{References, Span, scalar_name};
use crate::fmu::config::Config;
use crate::fmu::declaration::{Causality, Kind, Start};
use crate::fmu::layout::{Column, Layout};
use crate::fmu::model::DataSheet;
use crate::fmu::values::{Value, Values};
use crate::fmu::xml::{Attributes, Xml, given};
use crate::fmu::{Result, bounds, definitions, osmp};
use crate::input::number::Shortest;

/// The description of `sheet` under `config`. `identifier` names its libraries.
pub fn model_description(
    sheet: &DataSheet,
    config: &Config,
    name: &str,
    identifier: &str,
) -> Result<String> {
    let values = config.start_values(sheet)?;
    let references = References::new(values.layout.clone())?;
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
        definitions::units(xml, values.layout());
        enumerations(xml, values.layout());
        definitions::log_categories(xml);
        definitions::default_experiment(xml);
        let mut columns = values.layout().columns.iter();
        if columns.any(|column| column.declaration.kind.is_binary()) {
            let versions = [
                ("version", given(osmp::OSMP_VERSION)),
                ("osi-version", given(osmp::OSI_VERSION)),
            ];
            osmp_annotation(xml, "VendorAnnotations", "osmp:osmp", &versions);
        }
        xml.parent("ModelVariables", &[], |xml| {
            for (column, span) in references.spans() {
                for index in 0..span.length {
                    variable(xml, &values, column, span, index);
                }
            }
        });
        xml.parent("ModelStructure", &[], |xml| {
            structure(xml, values.layout(), &references)
        });
    });
    Ok(xml.text)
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

/// Writes the scalar variable at `index` in a column's span.
fn variable(xml: &mut Xml, values: &Values, column: &Column, span: Span, index: usize) {
    let declared = &column.declaration;
    let calculated = declared.is_calculated();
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
        Causality::Output if calculated => ("output", signal, given("calculated")),
        Causality::Output => ("output", signal, given("exact")),
    };
    let (description, start) = if declared.kind.is_binary() {
        (
            format!("{}: {}", declared.description, MEANINGS[index]),
            Value::Integer(0),
        )
    } else {
        (declared.description.clone(), values.value(column, index))
    };
    let role = [
        ("name", given(scalar_name(column, index))),
        ("valueReference", given(span.first + index as u32)),
        ("causality", given(causality)),
        ("variability", given(variability)),
        ("initial", initial),
        ("description", given(description)),
    ];
    let (tag, declared_type) = match declared.kind {
        Kind::Enumeration(choice) => ("Enumeration".to_owned(), given(choice.name)),
        _ => (format!("{:?}", span.base), None),
    };
    let bound = |bound: Option<f64>| bound.map(Shortest).and_then(given);
    let typed = [
        ("declaredType", declared_type),
        ("unit", declared.unit.and_then(|unit| given(unit.name))),
        ("min", bound(declared.bounds.min)),
        ("max", bound(declared.bounds.max)),
        ("start", given(start).filter(|_| !calculated)),
    ];
    xml.parent("ScalarVariable", &role, |xml| {
        xml.leaf(&tag, &typed);
        if let Kind::Binary(message) = declared.kind {
            let mime_type = format!(
                "{}; type={message}; version={}",
                osmp::OSI_MIME_TYPE,
                osmp::OSI_VERSION
            );
            let part = [
                ("name", given(&declared.name)),
                ("role", given(ROLES[index])),
                ("mime-type", given(mime_type)),
            ];
            osmp_annotation(xml, "Annotations", "osmp:osmp-binary-variable", &part);
        } else if declared.bounds.excludes_min {
            xml.parent("Annotations", &[], |xml| {
                xml.parent("Tool", &[("name", given(bounds::TOOL))], |xml| {
                    xml.leaf(bounds::EXCLUSIVE_MIN, &[])
                })
            });
        }
    });
}

fn osmp_annotation(xml: &mut Xml, list: &str, tag: &str, attributes: Attributes) {
    let tool = [
        ("name", given(osmp::TOOL)),
        ("xmlns:osmp", given(osmp::NAMESPACE)),
    ];
    xml.parent(list, &[], |xml| {
        xml.parent("Tool", &tool, |xml| xml.leaf(tag, attributes))
    });
}

fn structure(xml: &mut Xml, layout: &Layout, references: &References) {
    // Each column, with the indices that its scalars have among all, counted from 1.
    let mut next = 1;
    let indexed: Vec<_> = (references.spans())
        .map(|(column, span)| {
            next += span.length;
            (&column.declaration, next - span.length..next)
        })
        .collect();
    let unknown = |xml: &mut Xml, (index, dependencies): (usize, Option<String>)| {
        xml.leaf(
            "Unknown",
            &[("index", given(index)), ("dependencies", dependencies)],
        );
    };

    // No output follows an input within a step, so a closed loop is no algebraic loop.
    let outputs = (indexed.iter())
        .filter(|(declared, _)| declared.causality == Causality::Output)
        .flat_map(|(_, indices)| indices.clone().map(|index| (index, given(""))));
    xml.list("Outputs", outputs, unknown);

    let mut calculated = Vec::new();
    for (declared, indices) in &indexed {
        let Start::Calculated(names) = declared.start else {
            continue;
        };
        let sources: Vec<_> = (names.iter())
            .filter_map(|name| layout.nearest(&declared.path, name).ok())
            .map(|column| column.declaration.number)
            .collect();
        let sources: Vec<_> = (indexed.iter())
            .filter(|(other, _)| {
                other.causality == Causality::Parameter && sources.contains(&other.number)
            })
            .flat_map(|(_, indices)| indices.clone().map(|index| index.to_string()))
            .collect();
        // With no list, a binary variable depends on every parameter.
        let dependencies = given(sources.join(" ")).filter(|_| !declared.kind.is_binary());
        calculated.extend(indices.clone().map(|index| (index, dependencies.clone())));
    }
    xml.list("InitialUnknowns", calculated, unknown);
}

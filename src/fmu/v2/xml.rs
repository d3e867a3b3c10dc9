//! Writes `modelDescription.xml` from the declarations.

use super::address::{MEANINGS, ROLES};
use super::references::{References, Span, scalar_name};
use crate::fmu::config::Config;
use crate::fmu::declaration::{Causality, Kind};
use crate::fmu::layout::{Column, Layout};
use crate::fmu::model::DataSheet;
use crate::fmu::values::{Value, Values};
use crate::fmu::xml::{Attributes, Xml, given};
use crate::fmu::{Result, bounds, definitions, osmp};

/// The description of `sheet` under `config`. `identifier` names its libraries.
pub fn model_description(
    sheet: &DataSheet,
    config: &Config,
    name: &str,
    identifier: &str,
) -> Result<String> {
    let values = config.start_values(sheet)?;
    let references = References::new(values.layout.clone())?;
    let mut header = vec![
        ("fmiVersion", given("2.0")),
        ("modelName", given(name)),
        ("guid", given(config.guid(sheet))),
    ];
    header.extend(definitions::about(sheet));
    header.push(("numberOfEventIndicators", given(0)));
    let mut xml = Xml::document();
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
        if let Some(versions) = definitions::osmp_versions(values.layout()) {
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
    xml.list(
        "TypeDefinitions",
        definitions::enumerations(layout),
        |xml, choice| {
            xml.parent("SimpleType", &[("name", given(choice.name))], |xml| {
                xml.parent("Enumeration", &[], |xml| definitions::items(xml, choice))
            })
        },
    );
}

/// Writes the scalar variable at `index` in a column's span.
fn variable(xml: &mut Xml, values: &Values, column: &Column, span: Span, index: usize) {
    let declared = &column.declaration;
    let (description, start) = if declared.kind.is_binary() {
        (
            format!("{}: {}", declared.description, MEANINGS[index]),
            Value::Integer(0),
        )
    } else {
        (declared.description.clone(), values.value(column, index))
    };
    let mut role = vec![
        ("name", given(scalar_name(column, index))),
        ("valueReference", given(span.first + index as u32)),
    ];
    role.extend(definitions::role(declared));
    role.push(("description", given(description)));
    let tag = match declared.kind {
        Kind::Enumeration(_) => "Enumeration".to_owned(),
        _ => format!("{:?}", span.base),
    };
    let mut typed = definitions::type_attributes(declared).to_vec();
    typed.push(("start", given(start).filter(|_| !declared.is_calculated())));
    xml.parent("ScalarVariable", &role, |xml| {
        xml.leaf(&tag, &typed);
        if let Kind::Binary(message) = declared.kind {
            let part = [
                ("name", given(&declared.name)),
                ("role", given(ROLES[index])),
                ("mime-type", given(osmp::mime_type(message))),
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
    for (declared, indices) in indexed
        .iter()
        .filter(|(declared, _)| declared.is_calculated())
    {
        let dependencies = definitions::sources(layout, declared).map(|sources| {
            let found = indexed
                .iter()
                .filter(|(other, _)| sources.contains(&other.number));
            let found =
                found.flat_map(|(_, indices)| indices.clone().map(|index| index.to_string()));
            found.collect::<Vec<_>>().join(" ")
        });
        calculated.extend(indices.clone().map(|index| (index, dependencies.clone())));
    }
    xml.list("InitialUnknowns", calculated, unknown);
}

//! Writes `modelDescription.xml` from the declarations.

use super::references::{EXTENTS, Extent, TIME, access_type};
use crate::fmu::config::Config;
use crate::fmu::declaration::{Causality, Declaration, Kind, Length};
use crate::fmu::layout::{Column, Layout, Sizes};
use crate::fmu::model::DataSheet;
use crate::fmu::values::Values;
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
    let layout = values.layout();
    let mut header = vec![
        ("fmiVersion", given("3.0")),
        ("modelName", given(name)),
        ("instantiationToken", given(config.guid(sheet))),
    ];
    header.extend(definitions::about(sheet));
    let mut xml = Xml::document();
    xml.parent("fmiModelDescription", &header, |xml| {
        let capabilities = [
            ("modelIdentifier", given(identifier)),
            ("canHandleVariableCommunicationStepSize", given(true)),
            ("canGetAndSetFMUState", given(true)),
            ("canSerializeFMUState", given(true)),
        ];
        xml.leaf("CoSimulation", &capabilities);
        definitions::units(xml, layout);
        xml.list(
            "TypeDefinitions",
            definitions::enumerations(layout),
            |xml, choice| {
                xml.parent("EnumerationType", &[("name", given(choice.name))], |xml| {
                    definitions::items(xml, choice)
                })
            },
        );
        definitions::log_categories(xml);
        definitions::default_experiment(xml);
        xml.parent("ModelVariables", &[], |xml| {
            time(xml);
            Extent::of(layout).for_each(|extent| structural_parameter(xml, extent, layout.sizes));
            layout
                .columns
                .iter()
                .for_each(|column| variable(xml, &values, column));
        });
        xml.parent("ModelStructure", &[], |xml| structure(xml, layout));
        if let Some(versions) = definitions::osmp_versions(layout) {
            osmp_annotation(xml, "osmp:osmp", &versions);
        }
    });
    Ok(xml.text)
}

/// With no unit, the independent variable is in seconds.
fn time(xml: &mut Xml) {
    let attributes = [
        ("name", given("time")),
        ("valueReference", given(TIME)),
        ("causality", given("independent")),
        ("variability", given("continuous")),
        ("description", given("The simulation time, in seconds")),
    ];
    xml.leaf("Float64", &attributes);
}

fn structural_parameter(xml: &mut Xml, extent: &Extent, sizes: Sizes) {
    let attributes = [
        ("name", given(extent.name)),
        ("valueReference", given(extent.reference)),
        ("causality", given("structuralParameter")),
        ("variability", given("fixed")),
        ("description", given(extent.description)),
        ("min", given(1)),
        ("max", given(Sizes::MAX)),
        ("start", given(extent.value(sizes))),
    ];
    xml.leaf("UInt64", &attributes);
}

fn variable(xml: &mut Xml, values: &Values, column: &Column) {
    let declared = &column.declaration;
    let mut attributes = vec![
        ("name", given(&declared.name)),
        ("valueReference", given(declared.number)),
    ];
    attributes.extend(definitions::role(declared));
    attributes.push(("description", given(&declared.description)));
    attributes.extend(definitions::type_attributes(declared));
    let mut starts = starts(values, column);
    let tag = match declared.kind {
        Kind::Enumeration(_) => "Enumeration",
        kind => access_type(kind),
    };
    match declared.kind {
        Kind::Binary(message) => attributes.push(("mimeType", given(osmp::mime_type(message)))),
        Kind::String => {}
        _ if starts.is_empty() => {}
        _ => attributes.push(("start", given(std::mem::take(&mut starts).join(" ")))),
    }
    let is_annotated = declared.kind.is_binary() || declared.bounds.excludes_min;
    if !is_annotated && declared.length == Length::Scalar && starts.is_empty() {
        return xml.leaf(tag, &attributes);
    }
    xml.parent(tag, &attributes, |xml| {
        annotations(xml, declared);
        dimension(xml, declared.length);
        for start in starts {
            xml.leaf("Start", &[("value", Some(start))]);
        }
    });
}

/// A single start value stands for all elements of an array, however long the host makes it.
fn starts(values: &Values, column: &Column) -> Vec<String> {
    if column.declaration.is_calculated() {
        return Vec::new();
    }
    let mut starts: Vec<_> = (0..column.place.len())
        .map(|index| values.value(column, index))
        .collect();
    if starts.iter().all(|start| *start == starts[0]) {
        starts.truncate(1);
    }
    starts.iter().map(ToString::to_string).collect()
}

fn dimension(xml: &mut Xml, length: Length) {
    if let Length::Fixed(size) = length {
        xml.leaf("Dimension", &[("start", given(size))]);
    } else if let Some(extent) = EXTENTS.iter().find(|extent| extent.length == length) {
        xml.leaf("Dimension", &[("valueReference", given(extent.reference))]);
    }
}

fn annotations(xml: &mut Xml, declared: &Declaration) {
    if let Kind::Binary(message) = declared.kind {
        let whole = [
            ("name", given(&declared.name)),
            ("role", given(osmp::WHOLE_ROLE)),
            ("mime-type", given(osmp::mime_type(message))),
        ];
        osmp_annotation(xml, "osmp:osmp-binary-variable", &whole);
    } else if declared.bounds.excludes_min {
        annotation(
            xml,
            &[("type", given(bounds::TOOL))],
            bounds::EXCLUSIVE_MIN,
            &[],
        );
    }
}

fn osmp_annotation(xml: &mut Xml, tag: &str, attributes: Attributes) {
    let owner = [
        ("type", given(osmp::TOOL)),
        ("xmlns:osmp", given(osmp::NAMESPACE)),
    ];
    annotation(xml, &owner, tag, attributes);
}

fn annotation(xml: &mut Xml, owner: Attributes, tag: &str, attributes: Attributes) {
    xml.parent("Annotations", &[], |xml| {
        xml.parent("Annotation", owner, |xml| xml.leaf(tag, attributes))
    });
}

fn structure(xml: &mut Xml, layout: &Layout) {
    let declarations = || layout.columns.iter().map(|column| &column.declaration);
    // No output follows an input within a step, so a closed loop is no algebraic loop.
    for declared in declarations().filter(|declared| declared.causality == Causality::Output) {
        xml.leaf(
            "Output",
            &[
                ("valueReference", given(declared.number)),
                ("dependencies", given("")),
            ],
        );
    }
    for declared in declarations().filter(|declared| declared.is_calculated()) {
        let dependencies = definitions::sources(layout, declared).map(|sources| {
            let numbers: Vec<_> = sources.iter().map(u32::to_string).collect();
            numbers.join(" ")
        });
        xml.leaf(
            "InitialUnknown",
            &[
                ("valueReference", given(declared.number)),
                ("dependencies", dependencies),
            ],
        );
    }
}

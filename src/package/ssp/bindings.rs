//! The values that a master is to give a component's variables.

use std::collections::BTreeMap;

use crate::error::{Result, bad_input};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::fmu::xml::{Xml, given};
use crate::import::description::{Array, Description, Variable};

/// A scalar or a whole array, with its values.
pub(super) struct Binding<'a> {
    variable: &'a Variable,
    array: Option<&'a Array>,
    values: Vec<Value>,
}

/// The bindings that give the named variables their values. The other elements of an array keep
/// their start values. Structural parameters come first, since they size the arrays.
pub(super) fn gather<'a>(
    component: &str,
    fmu: &'a Description,
    values: &BTreeMap<&str, Value>,
) -> Result<Vec<Binding<'a>>> {
    let mut partial = BTreeMap::new();
    for (name, value) in values {
        let Some(element) = fmu.find(name) else {
            continue;
        };
        let reference = element.reference;
        let array = fmu.array_of(reference);
        let variable = array.map_or(element, |array| &array.variable);
        let key = (!variable.is_structural(), &variable.name);
        let (.., values) = partial.entry(key).or_insert_with(|| {
            let starts = (0..reference.length).map(|place| array?.start(place).cloned());
            (variable, array, starts.collect::<Vec<_>>())
        });
        values[reference.element as usize] = Some(value.clone());
    }
    let complete = |(variable, array, values): (&'a Variable, _, Vec<Option<Value>>)| {
        let Some(values) = values.into_iter().collect() else {
            bad_input!(
                "SSP binds only whole arrays, and {component}.{} has no start values at this size; set all its elements",
                variable.name
            );
        };
        Ok(Binding {
            variable,
            array,
            values,
        })
    };
    partial.into_values().map(complete).collect()
}

/// `version` is that of SSP.
pub(super) fn write(xml: &mut Xml, bindings: &[Binding], version: &str) {
    if bindings.is_empty() {
        return;
    }
    let set = [("version", given(version)), ("name", given("settings"))];
    xml.parent("ssd:ParameterBindings", &[], |xml| {
        xml.parent("ssd:ParameterBinding", &[], |xml| {
            xml.parent("ssd:ParameterValues", &[], |xml| {
                xml.parent("ssv:ParameterSet", &set, |xml| {
                    xml.list("ssv:Parameters", bindings, |xml, binding| {
                        binding.write(xml)
                    })
                })
            })
        })
    });
}

impl Binding<'_> {
    fn write(&self, xml: &mut Xml) {
        let variable = self.variable;
        let goes_by_item = !variable.items.is_empty() && variable.reference.version == Version::V3;
        let (tag, texts): (_, Vec<_>) = if goes_by_item {
            let items = self.values.iter().map(|value| variable.words(value));
            ("ssv:Enumeration".to_owned(), items.collect())
        } else {
            let texts = self.values.iter().map(Value::to_string);
            (format!("ssv:{}", variable.type_name()), texts.collect())
        };
        xml.parent("ssv:Parameter", &[("name", given(&variable.name))], |xml| {
            if self.array.is_some() && (goes_by_item || variable.base == Base::String) {
                xml.list(&tag, &texts, |xml, text| {
                    xml.leaf("ssv:Value", &[("value", given(text))])
                });
            } else {
                xml.leaf(&tag, &[("value", given(texts.join(" ")))]);
            }
            for dimension in self.array.iter().flat_map(|array| &array.dimensions) {
                xml.leaf("ssc:Dimension", &[("size", given(dimension.size))]);
            }
        });
    }
}

//! The variables of FMI 3.0, which may be arrays. Each element becomes a variable of its own, named
//! as FMI 2.0 would name it, so that nothing else need know the difference.

use std::collections::HashMap;

use roxmltree::Node;

use super::variable::{self, Reference, Variable};
use super::xml::{grandchildren, line};
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::input::InputError;

/// A variable with its dimensions, of which a scalar has none.
#[derive(Clone, Debug)]
pub struct Array {
    /// What the elements have in common. Its name has no index.
    pub variable: Variable,
    pub dimensions: Vec<Dimension>,
    /// None, one for all elements, or one for each.
    pub starts: Vec<Value>,
}

#[derive(Clone, Debug)]
pub struct Dimension {
    pub size: u64,
    /// The value reference of the structural parameter or the constant that gives the size.
    pub source: Option<u32>,
}

impl Array {
    /// Every variable of a description, each followed by its aliases.
    pub(super) fn all(root: Node, types: &HashMap<&str, Node>) -> Result<Vec<Self>, InputError> {
        let nodes = || grandchildren(root, "ModelVariables");
        let read = nodes().map(|node| variable::read(node, Version::V3, types));
        let read = read.collect::<Result<Vec<_>, _>>()?;
        let sizes: HashMap<_, _> = (read.iter())
            .filter_map(|(variable, starts)| {
                Some((variable.reference.number, as_size(starts.first()?)?))
            })
            .collect();
        let mut all = Vec::new();
        for (node, (variable, starts)) in nodes().zip(read) {
            let refuse =
                |cause: String| InputError::at(line(node), format!("{} {cause}", variable.name));
            let children = |tag| node.children().filter(move |child| child.has_tag_name(tag));
            let dimensions: Option<_> = children("Dimension")
                .map(|it| Dimension::read(it, &sizes))
                .collect();
            let dimensions =
                dimensions.ok_or_else(|| refuse("has a Dimension with no size".to_owned()))?;
            let array = Self {
                variable: variable.clone(),
                dimensions,
                starts,
            };
            if ![0, 1, array.length()].contains(&(array.starts.len() as u64)) {
                let (count, length) = (array.starts.len(), array.length());
                return Err(refuse(format!(
                    "has {count} start values; expected 1 or {length}"
                )));
            }
            let aliases: Vec<_> = children("Alias")
                .filter_map(|alias| array.alias(alias))
                .collect();
            all.push(array);
            all.extend(aliases);
        }
        Ok(all)
    }

    fn alias(&self, alias: Node) -> Option<Self> {
        let mut copy = self.clone();
        alias.attribute("name")?.clone_into(&mut copy.variable.name);
        if let Some(description) = alias.attribute("description") {
            description.clone_into(&mut copy.variable.description);
        }
        Some(copy)
    }

    pub fn is_scalar(&self) -> bool {
        self.dimensions.is_empty()
    }

    /// The number of elements.
    pub fn length(&self) -> u64 {
        (self.dimensions.iter()).fold(1, |length, dimension| length.saturating_mul(dimension.size))
    }

    /// The index in each dimension of the element at `place`, counted from 0. The last runs fastest.
    pub fn indices(&self, place: u32) -> Vec<u64> {
        let mut rest = u64::from(place);
        let mut indices = vec![0; self.dimensions.len()];
        for (index, dimension) in indices.iter_mut().zip(&self.dimensions).rev() {
            *index = rest % dimension.size;
            rest /= dimension.size;
        }
        indices
    }

    /// `name[k]` or `name[i,j]`, counted from 1.
    pub(super) fn element_name(&self, place: u32) -> String {
        let indices: Vec<_> = self
            .indices(place)
            .iter()
            .map(|index| (index + 1).to_string())
            .collect();
        if self.is_scalar() {
            self.variable.name.clone()
        } else {
            format!("{}[{}]", self.variable.name, indices.join(","))
        }
    }

    /// The start value of the element at `place`.
    pub fn start(&self, place: u32) -> Option<&Value> {
        self.starts.get(place as usize).or(self.starts.first())
    }

    pub(super) fn elements(&self) -> impl Iterator<Item = Variable> {
        let length = self.length() as u32;
        (0..length).map(move |element| Variable {
            name: self.element_name(element),
            reference: Reference {
                element,
                length,
                ..self.variable.reference
            },
            start: self.start(element).cloned(),
            ..self.variable.clone()
        })
    }

    /// Follows a new value of the structural parameter with the value reference `parameter`. In
    /// another shape, the start values of single elements no longer hold.
    pub(super) fn restructure(&mut self, parameter: u32, value: &Value) {
        if self.variable.reference.number == parameter {
            self.starts = vec![value.clone()];
        }
        for dimension in self
            .dimensions
            .iter_mut()
            .filter(|it| it.source == Some(parameter))
        {
            let size = as_size(value).unwrap_or(0);
            if std::mem::replace(&mut dimension.size, size) != size && self.starts.len() > 1 {
                self.starts.clear();
            }
        }
    }
}

impl Dimension {
    /// `sizes` are the start values that could be sizes, by value reference.
    fn read(node: Node, sizes: &HashMap<u32, u64>) -> Option<Self> {
        if let Some(size) = node.attribute("start") {
            let size = size.trim().parse().ok()?;
            return Some(Self { size, source: None });
        }
        let source = node.attribute("valueReference")?.trim().parse().ok()?;
        Some(Self {
            size: *sizes.get(&source)?,
            source: Some(source),
        })
    }
}

fn as_size(value: &Value) -> Option<u64> {
    value.as_whole()?.try_into().ok()
}

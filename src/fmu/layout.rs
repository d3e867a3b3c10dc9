//! Where each variable's values are kept.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::declaration::{Declaration, Kind, Length, Level};
use super::group::Scope;
use super::members::{self, Member};
use super::{Result, refuse};

/// How long an FMU's lists are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sizes {
    pub objects: usize,
    pub rays: usize,
}

impl Sizes {
    pub const DEFAULT: Self = Self {
        objects: 64,
        rays: 361,
    };
    pub const MAX: usize = 20_000;
}

impl std::fmt::Display for Sizes {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{} objects and {} rays", self.objects, self.rays)
    }
}

impl Default for Sizes {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// The type of a single value. An enumeration's is `Integer`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Real,
    Integer,
    Boolean,
    String,
}

/// A declared variable, and its place among the values of its type.
#[derive(Debug)]
pub struct Column {
    pub declaration: Declaration,
    pub place: Range<usize>,
}

#[derive(Debug)]
pub struct Layout {
    pub model: &'static str,
    pub sizes: Sizes,
    /// Empty unless the FMU is made of members.
    pub members: Vec<Member>,
    /// The variables, in the order of declaration.
    pub columns: Vec<Column>,
    pub(super) scopes: Vec<Scope>,
}

impl Layout {
    pub fn new(model: &'static str, declarations: Vec<Declaration>, sizes: Sizes) -> Result<Self> {
        for (list, size) in [("objects", sizes.objects), ("rays", sizes.rays)] {
            if !(1..=Sizes::MAX).contains(&size) {
                refuse!(
                    "the number of {list} is {size}; expected 1 to {}",
                    Sizes::MAX
                );
            }
        }
        refuse_shared_numbers(&declarations)?;
        let columns = place(declarations, sizes);
        let places: Vec<_> = (columns.iter())
            .map(|column| (&column.declaration, column.place.clone()))
            .collect();
        Ok(Self {
            model,
            sizes,
            members: Vec::new(),
            scopes: Scope::all(&places),
            columns,
        })
    }

    /// Refuses a saved state that comes from another model, or has other members or list lengths.
    pub fn accept_state_of(&self, model: &str, sizes: Sizes, members: &[Member]) -> Result {
        if (model, sizes) != (self.model, self.sizes) {
            refuse!(
                "the state is of {model} with {sizes}; expected {} with {}",
                self.model,
                self.sizes
            );
        }
        if members != self.members {
            refuse!(
                "the state has the members {}; expected {}",
                members::describe(members),
                members::describe(&self.members)
            );
        }
        Ok(())
    }

    /// The variable that `name` means under the prefixes `path`: the innermost of that name.
    pub fn nearest(&self, path: &[Level], name: &str) -> Result<&Column> {
        let Some((_, outer)) = path.split_last() else {
            return Ok(self.find(name)?.0);
        };
        let parts: Vec<_> = path
            .iter()
            .map(|level| &*level.name)
            .chain([name])
            .collect();
        match self.find(&parts.join(".")) {
            Ok((column, _)) => Ok(column),
            Err(_) => self.nearest(outer, name),
        }
    }

    /// The column and the index in it for `name` or `name[k]`.
    pub fn find(&self, name: &str) -> Result<(&Column, usize)> {
        let element = name.strip_suffix(']').and_then(|rest| rest.split_once('['));
        let (stem, k) = element.map_or((name, 1), |(stem, k)| (stem, k.parse().unwrap_or(0)));
        match self
            .columns
            .iter()
            .find(|column| column.declaration.name == stem)
        {
            Some(column) if (1..=column.place.len()).contains(&k) => Ok((column, k - 1)),
            _ => refuse!("{} has no variable `{name}`", self.model),
        }
    }
}

fn refuse_shared_numbers(declarations: &[Declaration]) -> Result {
    let mut names = BTreeMap::new();
    for Declaration { number, name, .. } in declarations {
        if let Some(other) = names.insert(number, name) {
            refuse!("{name} has the number {number}, as {other} has");
        }
    }
    Ok(())
}

/// Puts the variables of each type one after the other.
fn place(declarations: Vec<Declaration>, sizes: Sizes) -> Vec<Column> {
    let [mut reals, mut integers, mut strings, mut binaries] = [0; 4];
    let column = |declaration: Declaration| {
        let used = match declaration.kind {
            Kind::Real => &mut reals,
            Kind::Integer | Kind::Enumeration(_) | Kind::Boolean => &mut integers,
            Kind::String => &mut strings,
            Kind::Binary(_) => &mut binaries,
        };
        let start = *used;
        *used += match declaration.length {
            Length::Scalar => 1,
            Length::Fixed(length) => length,
            Length::Objects => sizes.objects,
            Length::Rays => sizes.rays,
        };
        Column {
            declaration,
            place: start..*used,
        }
    };
    declarations.into_iter().map(column).collect()
}

//! The value references of FMI 3.0. A declared variable's is its number, whether or not it is an
//! array. The time and the lengths of the lists are variables too, which no model declares.

use std::ops::Range;

use super::c_types::Reference;
use crate::fmu::declaration::{Kind, Length};
use crate::fmu::layout::{Column, Layout, Sizes};
use crate::fmu::{Result, refuse};

/// The independent variable.
pub(super) const TIME: Reference = 1650;

/// A structural parameter: the length of every list of one kind.
pub struct Extent {
    pub(super) reference: Reference,
    pub name: &'static str,
    pub(super) description: &'static str,
    pub(super) length: Length,
    pub size: fn(&mut Sizes) -> &mut usize,
}

pub const MAX_OBJECTS: Extent = Extent {
    reference: 1651,
    name: "maxObjects",
    description: "The number of slots in each object list",
    length: Length::Objects,
    size: |sizes| &mut sizes.objects,
};

pub const MAX_RAYS: Extent = Extent {
    reference: 1652,
    name: "maxRays",
    description: "The most rays that a scan can have",
    length: Length::Rays,
    size: |sizes| &mut sizes.rays,
};

pub const EXTENTS: [&Extent; 2] = [&MAX_OBJECTS, &MAX_RAYS];

impl Extent {
    /// The structural parameters of an FMU: those of the kinds of list that it has.
    pub(super) fn of(layout: &Layout) -> impl Iterator<Item = &'static Self> {
        let is_used = |extent: &&Self| {
            (layout.columns.iter()).any(|column| column.declaration.length == extent.length)
        };
        EXTENTS.into_iter().filter(is_used)
    }

    pub(super) fn value(&self, mut sizes: Sizes) -> usize {
        *(self.size)(&mut sizes)
    }
}

/// What a value reference stands for.
#[derive(Clone, Copy)]
pub(super) enum Target<C> {
    Time,
    Extent(&'static Extent),
    Column(C),
}

/// The type in the names of the functions that get and set a variable.
pub(super) fn access_type(kind: Kind) -> &'static str {
    match kind {
        Kind::Real => "Float64",
        Kind::Integer => "Int32",
        Kind::Enumeration(_) => "Int64",
        Kind::Boolean => "Boolean",
        Kind::String => "String",
        Kind::Binary(_) => "Binary",
    }
}

impl Target<&Column> {
    fn name(&self) -> &str {
        match self {
            Self::Time => "time",
            Self::Extent(extent) => extent.name,
            Self::Column(column) => &column.declaration.name,
        }
    }

    fn access_type(self) -> &'static str {
        match self {
            Self::Time => "Float64",
            Self::Extent(_) => "UInt64",
            Self::Column(column) => access_type(column.declaration.kind),
        }
    }

    fn elements(self) -> usize {
        match self {
            Self::Time | Self::Extent(_) => 1,
            Self::Column(column) => column.place.len(),
        }
    }
}

/// The target of each value reference. A column goes by its index, which no resizing changes.
pub(super) struct References(Vec<Option<Target<u32>>>);

impl References {
    pub fn new(layout: &Layout) -> Result<Self> {
        let mut targets = vec![None; MAX_RAYS.reference as usize + 1];
        targets[TIME as usize] = Some(Target::Time);
        for extent in Extent::of(layout) {
            targets[extent.reference as usize] = Some(Target::Extent(extent));
        }
        for (index, column) in (0..).zip(&layout.columns) {
            let number = column.declaration.number as usize;
            targets.resize(targets.len().max(number + 1), None);
            if targets[number].replace(Target::Column(index)).is_some() {
                refuse!(
                    "{} has a value reference that FMI 3.0 needs",
                    column.declaration.name
                );
            }
        }
        Ok(Self(targets))
    }

    /// Calls `visit` for each variable, with the range of its elements among the host's `count` values.
    pub fn for_each(
        &self,
        layout: &Layout,
        access_type: &str,
        references: &[Reference],
        count: usize,
        visit: &mut dyn FnMut(Target<&Column>, Range<usize>) -> Result,
    ) -> Result {
        let mut expected = 0;
        for &reference in references {
            expected += self.resolve(layout, access_type, reference)?.elements();
        }
        if count != expected {
            let what = match references {
                &[only] => self.resolve(layout, access_type, only)?.name().to_owned(),
                _ => format!("the {} variables", references.len()),
            };
            refuse!("nValues is {count}; expected {expected}, one for each element of {what}");
        }
        let mut start = 0;
        for &reference in references {
            let target = self.resolve(layout, access_type, reference)?;
            visit(target, start..start + target.elements())?;
            start += target.elements();
        }
        Ok(())
    }

    fn resolve<'a>(
        &self,
        layout: &'a Layout,
        access_type: &str,
        reference: Reference,
    ) -> Result<Target<&'a Column>> {
        let target = match self.0.get(reference as usize).copied().flatten() {
            Some(Target::Time) => Target::Time,
            Some(Target::Extent(extent)) => Target::Extent(extent),
            Some(Target::Column(index)) => Target::Column(&layout.columns[index as usize]),
            None => refuse!("no variable has the value reference {reference}"),
        };
        if target.access_type() != access_type {
            refuse!(
                "the value reference {reference} is {}, of type {}; expected one of type {access_type}",
                target.name(),
                target.access_type()
            );
        }
        Ok(target)
    }
}

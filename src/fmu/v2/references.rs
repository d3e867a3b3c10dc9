//! FMI 2.0 has only scalar variables. This gives each element of an array, and each Integer of a
//! binary variable, its name and its value reference, and finds them again by that.

use std::ops::Range;
use std::sync::Arc;

use super::address::ROLES;
use super::c_types::Reference;
use crate::fmu::declaration::{Kind, Length};
use crate::fmu::layout::{Base, Column, Layout};
use crate::fmu::{Result, refuse};

/// The value reference of `name[k]` is the variable's number times this, plus k. A scalar's is its
/// number. So no reference depends on the length of a list.
const ARRAY_STRIDE: u32 = 100_000;

/// The scalar variables of one column, whose value references count up by one.
#[derive(Clone, Copy)]
pub struct Span {
    /// The index of the column in the layout.
    column: usize,
    pub base: Base,
    pub first: Reference,
    pub length: usize,
}

impl Span {
    fn new(index: usize, column: &Column) -> Result<Self> {
        let declared = &column.declaration;
        let (base, length) = match declared.kind {
            Kind::Real => (Base::Real, column.place.len()),
            Kind::Integer | Kind::Enumeration(_) => (Base::Integer, column.place.len()),
            Kind::Boolean => (Base::Boolean, column.place.len()),
            Kind::String => (Base::String, column.place.len()),
            Kind::Binary(_) => (Base::Integer, ROLES.len()),
        };
        if declared.number >= Reference::MAX / ARRAY_STRIDE {
            refuse!(
                "{} has the number {}, which is too high for a value reference",
                declared.name,
                declared.number
            );
        }
        let first = match declared.length {
            Length::Scalar => declared.number,
            _ => declared.number * ARRAY_STRIDE + 1,
        };
        Ok(Self {
            column: index,
            base,
            first,
            length,
        })
    }
}

/// The name of the scalar variable at `index` in a column's span.
pub fn scalar_name(column: &Column, index: usize) -> String {
    let declared = &column.declaration;
    if declared.kind.is_binary() {
        format!("{}.{}", declared.name, ROLES[index])
    } else {
        declared.element_name(index)
    }
}

pub struct References {
    layout: Arc<Layout>,
    /// The span of each column, in the layout's order.
    spans: Vec<Span>,
    /// The index of the span that uses each variable number. A binary variable uses its own number
    /// and the next two.
    by_number: Vec<Option<u32>>,
}

impl References {
    pub fn new(layout: Arc<Layout>) -> Result<Self> {
        let mut spans = Vec::new();
        let mut by_number = Vec::new();
        for (index, column) in layout.columns.iter().enumerate() {
            let declared = &column.declaration;
            spans.push(Span::new(index, column)?);
            let start = declared.number as usize;
            let end = start
                + if declared.kind.is_binary() {
                    ROLES.len()
                } else {
                    1
                };
            by_number.resize(by_number.len().max(end), None);
            for entry in &mut by_number[start..end] {
                if let Some(other) = entry.replace(index as u32) {
                    let other = &layout.columns[other as usize].declaration.name;
                    refuse!("{} has a value reference of {other}", declared.name);
                }
            }
        }
        Ok(Self {
            layout,
            spans,
            by_number,
        })
    }

    /// Each column with its span, in the order of declaration.
    pub fn spans(&self) -> impl Iterator<Item = (&Column, Span)> {
        self.layout.columns.iter().zip(self.spans.iter().copied())
    }

    /// Calls `visit` for each run of references to consecutive scalars of one column, with the
    /// index of the first scalar in its span and the run's range in `references`. Hosts move whole
    /// lists this way.
    pub fn for_each_run(
        &self,
        base: Base,
        references: &[Reference],
        mut visit: impl FnMut(&Column, usize, Range<usize>) -> Result,
    ) -> Result {
        let mut start = 0;
        while let Some(&first) = references.get(start) {
            let (span, index) = self.locate(base, first)?;
            let mut end = start + 1;
            // Many hosts ask for each variable alone, or for a list object by object.
            if references.get(end) == Some(&(first + 1)) {
                let most = references.len().min(start + span.length - index);
                end = start + consecutive(&references[start..most]);
            }
            visit(&self.layout.columns[span.column], index, start..end)?;
            start = end;
        }
        Ok(())
    }

    /// The column and the index in its span that a value reference of type `base` stands for.
    pub fn resolve(&self, base: Base, reference: Reference) -> Result<(&Column, usize)> {
        let (span, index) = self.locate(base, reference)?;
        Ok((&self.layout.columns[span.column], index))
    }

    #[inline]
    fn locate(&self, base: Base, reference: Reference) -> Result<(&Span, usize)> {
        let number = match reference / ARRAY_STRIDE {
            0 => reference,
            number => number,
        };
        let entry = self.by_number.get(number as usize).copied().flatten();
        let found = entry.map(|entry| {
            let span = &self.spans[entry as usize];
            (span, reference.wrapping_sub(span.first) as usize)
        });
        match found.filter(|(span, index)| *index < span.length) {
            Some((span, index)) if span.base == base => Ok((span, index)),
            Some((span, index)) => refuse!(
                "the value reference {reference} is {}, of type {:?}; expected one of type {base:?}",
                scalar_name(&self.layout.columns[span.column], index),
                span.base
            ),
            None => refuse!("no variable has the value reference {reference}"),
        }
    }
}

/// How many of the references count up by one from the first.
fn consecutive(references: &[Reference]) -> usize {
    const BLOCK: usize = 16;
    let misfit =
        |offset: usize, given: Reference| given.wrapping_sub(offset as u32) ^ references[0];
    // Within a block there is no early exit, so it is compared by vector instructions.
    let fits = |(index, block): &(usize, &[Reference; BLOCK])| {
        (0..BLOCK).fold(0, |bits, k| bits | misfit(index * BLOCK + k, block[k])) == 0
    };
    let blocks = references.as_chunks().0.iter().enumerate();
    let whole = BLOCK * blocks.take_while(fits).count();
    let rest = (whole..references.len()).take_while(|&k| misfit(k, references[k]) == 0);
    whole + rest.count()
}

//! An instance as FMI 3.0 sees it: whole arrays, which go by value reference, and whose lengths the
//! host can change.

use std::ffi::{CStr, CString};
use std::ops::Range;

use super::c_types::{Boolean, Reference};
use super::references::{Extent, References, Target};
use crate::fmu::instance::{Conventions, Instance};
use crate::fmu::layout::{Column, Sizes};
use crate::fmu::life_cycle::Phase;
use crate::fmu::{Result, refuse};

const CONVENTIONS: Conventions = Conventions {
    keeps_messages: true,
    resizes: true,
    shows_start_values: true,
};

/// Gets or sets one variable, given the range of its elements among the host's values.
type Visit<'a> = &'a mut dyn FnMut(&mut Instance, Target<&Column>, Range<usize>) -> Result;

/// What an `fmi3Instance` points at.
pub struct Fmu {
    pub instance: Instance,
    references: References,
}

/// The variables of one call, and the number of values that the host has for them.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The type in the function's name.
    pub access_type: &'static str,
    pub references: &'a [Reference],
    pub count: usize,
}

impl AsMut<Instance> for Fmu {
    fn as_mut(&mut self) -> &mut Instance {
        &mut self.instance
    }
}

impl Fmu {
    pub fn new(mut instance: Instance) -> Result<Self> {
        instance.conventions = CONVENTIONS;
        Ok(Self {
            references: References::new(&instance.layout())?,
            instance,
        })
    }

    pub fn get_reals(&mut self, request: Request, values: &mut [f64]) -> Result {
        self.each(request, &mut |instance, target, range| {
            match target {
                Target::Column(column) => {
                    values[range].copy_from_slice(instance.get_numbers(column)?)
                }
                _ => values[range].fill(instance.state.clock.time),
            }
            Ok(())
        })
    }

    pub fn set_reals(&mut self, request: Request, values: &[f64]) -> Result {
        self.each(request, &mut |instance, target, range| match target {
            Target::Column(column) => instance.set_numbers(column, 0, &values[range]),
            _ => refuse!("time is the independent variable, and cannot be set"),
        })
    }

    pub fn get_integers(&mut self, request: Request, values: &mut [i32]) -> Result {
        self.get_converted(request, values, |stored| stored)
    }

    pub fn set_integers(&mut self, request: Request, values: &[i32]) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            instance.set_numbers(column, 0, &values[range])
        })
    }

    pub fn get_enumerations(&mut self, request: Request, values: &mut [i64]) -> Result {
        self.get_converted(request, values, i64::from)
    }

    pub fn set_enumerations(&mut self, request: Request, values: &[i64]) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            for (index, &value) in values[range].iter().enumerate() {
                column.declaration.check(value as f64)?;
                instance.set_numbers(column, index, &[value as i32])?;
            }
            Ok(())
        })
    }

    pub fn get_booleans(&mut self, request: Request, values: &mut [Boolean]) -> Result {
        self.get_converted(request, values, |stored| (stored != 0).into())
    }

    pub fn set_booleans(&mut self, request: Request, values: &[Boolean]) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            let mut flags = values[range].iter().enumerate();
            flags.try_for_each(|(index, &flag)| {
                instance.set_numbers(column, index, &[i32::from(flag)])
            })
        })
    }

    pub fn get_extents(&mut self, request: Request, values: &mut [u64]) -> Result {
        self.each(request, &mut |instance, target, range| {
            if let Target::Extent(extent) = target {
                values[range].fill(extent.value(instance.layout().sizes) as u64);
            }
            Ok(())
        })
    }

    pub fn set_extents(&mut self, request: Request, values: &[u64]) -> Result {
        self.each(request, &mut |instance, target, range| match target {
            Target::Extent(extent) => resize(instance, extent, values[range.start]),
            _ => Ok(()),
        })
    }

    /// Gives `take` each text with its place among the host's values.
    pub fn get_texts(&mut self, request: Request, take: &mut dyn FnMut(usize, &CStr)) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            for (index, place) in range.enumerate() {
                take(place, instance.get_text(column, index)?);
            }
            Ok(())
        })
    }

    pub fn set_texts(&mut self, request: Request, texts: &[Option<CString>]) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            let mut texts = texts[range].iter().enumerate();
            texts.try_for_each(|(index, text)| instance.set_text(column, index, text.as_deref()))
        })
    }

    /// Gives `take` each message with its place among the host's values.
    pub fn get_messages(&mut self, request: Request, take: &mut dyn FnMut(usize, &[u8])) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            take(range.start, instance.get_message(column)?);
            Ok(())
        })
    }

    /// `message` gives the host's bytes at a place among its values.
    pub fn set_messages<'a>(
        &mut self,
        request: Request,
        message: &dyn Fn(usize) -> Result<&'a [u8]>,
    ) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            instance.set_message(column, message(range.start)?)
        })
    }

    /// For a type that no variable has, so that only a request for nothing can be met.
    pub fn access_none(&mut self, request: Request) -> Result {
        self.each(request, &mut |_, _, _| Ok(()))
    }

    fn get_converted<T>(
        &mut self,
        request: Request,
        values: &mut [T],
        convert: impl Fn(i32) -> T,
    ) -> Result {
        self.each_column(request, &mut |instance, column, range| {
            for (value, &stored) in values[range].iter_mut().zip(instance.get_numbers(column)?) {
                *value = convert(stored);
            }
            Ok(())
        })
    }

    fn each(&mut self, request: Request, visit: Visit) -> Result {
        let Request {
            access_type,
            references,
            count,
        } = request;
        let layout = self.instance.layout();
        self.references.for_each(
            &layout,
            access_type,
            references,
            count,
            &mut |target, range| visit(&mut self.instance, target, range),
        )
    }

    /// For the types that only declared variables have.
    fn each_column(
        &mut self,
        request: Request,
        visit: &mut dyn FnMut(&mut Instance, &Column, Range<usize>) -> Result,
    ) -> Result {
        self.each(request, &mut |instance, target, range| match target {
            Target::Column(column) => visit(instance, column, range),
            _ => Ok(()),
        })
    }
}

/// The standard asks for configuration mode, which some tools leave out.
fn resize(instance: &mut Instance, extent: &Extent, size: u64) -> Result {
    let name = extent.name;
    if ![Phase::Configuring, Phase::Instantiated].contains(&instance.state.phase) {
        refuse!(
            "{name} is a structural parameter; expected it to be set in configuration mode, before initialisation"
        );
    }
    if !(1..=Sizes::MAX as u64).contains(&size) {
        refuse!("{name} is {size}; expected 1 to {}", Sizes::MAX);
    }
    let mut sizes = instance.layout().sizes;
    *(extent.size)(&mut sizes) = size as usize;
    instance.resize(sizes)
}

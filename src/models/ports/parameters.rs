//! Reads a model's parameters, so that the FMU and a picture of it interpret them with one code.

use crate::fmu::Result;
use crate::fmu::model::Setup;
use crate::fmu::values::Scalar;
use crate::fmu::variable::Variable;
use crate::input::InputError;

/// An FMU as it starts, or someone who looks at a running one from outside.
pub trait Parameters {
    fn real(&mut self, variable: Variable<f64>) -> Result<f64>;

    /// The item that an enumeration is set to.
    fn choice<T: Scalar<Stored = i32>>(&mut self, variable: Variable<T>) -> Result<T>;

    /// Parses a parameter's inline JSON, or the file that it names.
    fn parsed<T>(
        &mut self,
        variable: Variable<&'static str>,
        parse: impl FnOnce(&str) -> std::result::Result<T, InputError>,
    ) -> Result<T>;
}

impl Parameters for Setup<'_> {
    fn real(&mut self, variable: Variable<f64>) -> Result<f64> {
        Ok(self.values.get(variable))
    }

    fn choice<T: Scalar<Stored = i32>>(&mut self, variable: Variable<T>) -> Result<T> {
        Ok(self.values.get(variable))
    }

    fn parsed<T>(
        &mut self,
        variable: Variable<&'static str>,
        parse: impl FnOnce(&str) -> std::result::Result<T, InputError>,
    ) -> Result<T> {
        self.read(variable, parse)
    }
}

//! The types in which an FMU's functions take and give values.

use std::ops::RangeInclusive;

use crate::fmu::binary::{from_hexadecimal, to_hexadecimal};
use crate::fmu::layout::Base;
use crate::fmu::values::Value;
use crate::fmu::version::Version;

/// Named as in FMI 3.0. FMI 2.0 has four of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataType {
    Float32,
    Float64,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Boolean,
    String,
    /// Outside of OSMP's ports, its values are Strings of hexadecimal digits.
    Binary,
}

impl DataType {
    /// The type of a variable whose element has this tag.
    pub fn named(version: Version, tag: &str) -> Option<Self> {
        Some(match (version, tag) {
            (_, "Boolean") => Self::Boolean,
            (_, "String") => Self::String,
            (Version::V2, "Real") | (Version::V3, "Float64") => Self::Float64,
            (Version::V2, "Integer" | "Enumeration") | (Version::V3, "Int32") => Self::Int32,
            (Version::V2, _) => return None,
            (_, "Float32") => Self::Float32,
            (_, "Int8") => Self::Int8,
            (_, "UInt8") => Self::UInt8,
            (_, "Int16") => Self::Int16,
            (_, "UInt16") => Self::UInt16,
            (_, "UInt32") => Self::UInt32,
            (_, "Int64" | "Enumeration") => Self::Int64,
            (_, "UInt64") => Self::UInt64,
            (_, "Binary") => Self::Binary,
            _ => return None,
        })
    }

    /// Variables of one base can be connected.
    pub fn base(self) -> Base {
        match self {
            Self::Float32 | Self::Float64 => Base::Real,
            Self::Boolean => Base::Boolean,
            Self::String | Self::Binary => Base::String,
            _ => Base::Integer,
        }
    }

    pub fn is_float(self) -> bool {
        self.base() == Base::Real
    }

    /// Whether it has whole numbers that an `i32` cannot hold.
    pub fn is_long(self) -> bool {
        matches!(self, Self::UInt32 | Self::Int64 | Self::UInt64)
    }

    /// The values of a type of whole numbers.
    pub fn range(self) -> Option<RangeInclusive<i128>> {
        let signed = |bits: u32| -(1 << (bits - 1))..=(1 << (bits - 1)) - 1;
        let unsigned = |bits: u32| 0..=(1 << bits) - 1;
        Some(match self {
            Self::Int8 => signed(8),
            Self::UInt8 => unsigned(8),
            Self::Int16 => signed(16),
            Self::UInt16 => unsigned(16),
            Self::Int32 => signed(32),
            Self::UInt32 => unsigned(32),
            Self::Int64 => signed(64),
            Self::UInt64 => unsigned(64),
            _ => return None,
        })
    }

    /// `number` as a value, if it is one of this type.
    pub fn whole(self, number: i128) -> Option<Value> {
        self.range()?
            .contains(&number)
            .then(|| Value::whole(number))
    }

    /// A value in the spelling of XML Schema.
    pub fn parse(self, text: &str) -> Option<Value> {
        match (self, text.trim()) {
            (Self::Float32, number) => Some(Value::Real(number.parse::<f32>().ok()?.into())),
            (Self::Float64, number) => number.parse().ok().map(Value::Real),
            (Self::Boolean, "true" | "1") => Some(Value::Boolean(true)),
            (Self::Boolean, "false" | "0") => Some(Value::Boolean(false)),
            (Self::Boolean, _) => None,
            (Self::String, _) => Some(Value::String(text.to_owned())),
            (Self::Binary, digits) => {
                Some(Value::String(to_hexadecimal(&from_hexadecimal(digits)?)))
            }
            (_, number) => self.whole(number.parse().ok()?),
        }
    }

    /// What a value of it is, for a message that says what was expected.
    pub fn words(self) -> String {
        match (self, self.range()) {
            (Self::Int32, _) => "a whole number of 32 bits".to_owned(),
            (_, Some(range)) => format!("a whole number from {} to {}", range.start(), range.end()),
            (Self::Boolean, _) => "true or false".to_owned(),
            (Self::String, _) => "text".to_owned(),
            (Self::Binary, _) => "two hexadecimal digits for each byte".to_owned(),
            _ => "a number".to_owned(),
        }
    }
}

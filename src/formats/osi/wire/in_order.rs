//! The quick way through a message whose fields come as they usually do.

use super::{DELIMITED, Field, VARINT, double, has_vector_keys};
use crate::geometry::Vector3;

/// The fields of a message that are still to be read. Nearly every writer sends an object's fields by
/// rising number, so asking for each in turn is much quicker than finding out what comes. A field that is
/// not next, or not in its usual form, stays for [`each_field`](super::each_field). Numbers must be under 16.
pub struct InOrder<'a>(pub &'a [u8]);

impl<'a> InOrder<'a> {
    /// Takes the next field off, if it is a message of this number.
    #[inline(always)]
    pub fn message(&mut self, number: u32) -> Option<Field<'a>> {
        let (length, rest) = match *self.0 {
            [key, ..] if key != short_key(number, DELIMITED) => return None,
            [_, length @ ..0x80, ref rest @ ..] => (usize::from(length), rest),
            [_, low, high @ ..0x80, ref rest @ ..] => {
                (usize::from(low & 0x7f) | usize::from(high) << 7, rest)
            }
            _ => return None,
        };
        let payload;
        (payload, self.0) = rest.split_at_checked(length)?;
        Some(Field {
            number,
            wire_type: DELIMITED,
            bits: 0,
            payload,
        })
    }

    /// Takes the next field off, if it is a code of this number.
    #[inline(always)]
    pub fn code(&mut self, number: u32) -> Option<i32> {
        let (&[key, code], rest) = self.0.split_first_chunk()?;
        (key == short_key(number, VARINT) && code < 0x80).then(|| {
            self.0 = rest;
            code.into()
        })
    }

    /// Takes the next field off, if it is a whole vector of this number.
    #[inline(always)]
    pub fn vector(&mut self, number: u32) -> Option<Vector3> {
        let ([key, length, doubles @ ..], rest) = self.0.split_first_chunk::<29>()?;
        let ([x, y, z], []) = doubles.as_chunks::<9>() else {
            return None;
        };
        let is_whole =
            [*key, *length] == [short_key(number, DELIMITED), 27] && has_vector_keys(x, y, z);
        is_whole.then(|| {
            self.0 = rest;
            Vector3::new(double(*x), double(*y), double(*z))
        })
    }
}

/// The key of a field whose number is under 16.
#[inline(always)]
fn short_key(number: u32, wire_type: u8) -> u8 {
    debug_assert!(number < 16);
    (number as u8) << 3 | wire_type
}

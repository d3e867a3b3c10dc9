//! Protobuf's wire format, read and written in place, so that a step allocates nothing.
//!
//! What runs once for each field is always inlined: the field then stays in registers, and a
//! writer's key is a constant.

mod in_order;
mod writer;

pub use in_order::InOrder;
pub use writer::Writer;

use super::Vector3;
use super::messages::{Timestamp, tag};
use crate::geometry::Vector;

const VARINT: u8 = 0;
const FIXED_64: u8 = 1;
const DELIMITED: u8 = 2;
const GROUP_START: u8 = 3;
const GROUP_END: u8 = 4;
const FIXED_32: u8 = 5;
/// The keys of the doubles that are numbered 1, 2 and 3.
const VECTOR_KEYS: [u8; 3] = [1 << 3 | FIXED_64, 2 << 3 | FIXED_64, 3 << 3 | FIXED_64];
/// Bounds the recursion through unknown groups.
const MAX_DEPTH: u32 = 100;

/// Why bytes are not the message that they should be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Damage {
    #[error("it is cut short or damaged: a field runs past its end")]
    Cut,
    #[error("it is damaged: a field has an impossible key or number")]
    Garbled,
    #[error("it is damaged, or is another kind of message: field {0} has the wrong type")]
    WrongType(u32),
}

pub type Read<T = ()> = Result<T, Damage>;

/// A field whose key has been read. What is not asked for is skipped.
pub struct Field<'a> {
    pub number: u32,
    wire_type: u8,
    /// A number, or the bits of one.
    bits: u64,
    payload: &'a [u8],
}

/// Calls `visit` for each field of a message.
#[inline(always)]
pub fn each_field<'a>(mut bytes: &'a [u8], mut visit: impl FnMut(Field<'a>) -> Read) -> Read {
    while !bytes.is_empty() {
        visit(next_field(&mut bytes)?)?;
    }
    Ok(())
}

/// Takes the first field off a message, a group with all that it holds.
#[inline(always)]
pub fn next_field<'a>(bytes: &mut &'a [u8]) -> Read<Field<'a>> {
    let field = take_field(bytes)?;
    match field.wire_type {
        GROUP_START => *bytes = after_group(bytes, field.number, 0)?,
        GROUP_END => return Err(Damage::Garbled),
        _ => {}
    }
    Ok(field)
}

#[inline(always)]
fn take_field<'a>(bytes: &mut &'a [u8]) -> Read<Field<'a>> {
    let key = u32::try_from(take_varint(bytes)?).map_err(|_| Damage::Garbled)?;
    let (number, wire_type) = (key >> 3, key as u8 & 7);
    let (bits, payload): (u64, &[u8]) = match wire_type {
        _ if number == 0 => return Err(Damage::Garbled),
        VARINT => (take_varint(bytes)?, &[]),
        FIXED_64 => {
            let (bits, rest) = bytes.split_first_chunk().ok_or(Damage::Cut)?;
            *bytes = rest;
            (u64::from_le_bytes(*bits), bits)
        }
        DELIMITED => {
            let length = usize::try_from(take_varint(bytes)?).map_err(|_| Damage::Cut)?;
            (0, bytes.split_off(..length).ok_or(Damage::Cut)?)
        }
        FIXED_32 => (0, bytes.split_off(..4).ok_or(Damage::Cut)?),
        GROUP_START | GROUP_END => (0, &[]),
        _ => return Err(Damage::Garbled),
    };
    Ok(Field {
        number,
        wire_type,
        bits,
        payload,
    })
}

#[inline(always)]
fn take_varint(bytes: &mut &[u8]) -> Read<u64> {
    if let [byte @ ..0x80, rest @ ..] = *bytes {
        *bytes = rest;
        return Ok((*byte).into());
    }
    let mut value = 0;
    for shift in (0..64).step_by(7) {
        let byte = *bytes.split_off_first().ok_or(Damage::Cut)?;
        value |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 && (shift < 63 || byte < 2) {
            return Ok(value);
        }
    }
    Err(Damage::Garbled)
}

#[cold]
fn after_group(mut bytes: &[u8], number: u32, depth: u32) -> Read<&[u8]> {
    loop {
        let field = take_field(&mut bytes)?;
        match field.wire_type {
            GROUP_END if field.number == number => return Ok(bytes),
            GROUP_START if depth < MAX_DEPTH => {
                bytes = after_group(bytes, field.number, depth + 1)?
            }
            GROUP_START | GROUP_END => return Err(Damage::Garbled),
            _ => {}
        }
    }
}

/// A message that stands twice is merged, so each `merge_…` leaves alone what the field leaves out.
impl<'a> Field<'a> {
    #[inline(always)]
    fn expect(&self, wire_type: u8) -> Read<&Self> {
        if self.wire_type == wire_type {
            Ok(self)
        } else {
            Err(Damage::WrongType(self.number))
        }
    }

    #[inline(always)]
    pub fn bytes(&self) -> Read<&'a [u8]> {
        Ok(self.expect(DELIMITED)?.payload)
    }

    /// The value of a double, and where its bytes are in the `message` that it was read from.
    pub fn double_in(&self, message: &[u8]) -> Read<(f64, std::ops::Range<usize>)> {
        let value = f64::from_bits(self.expect(FIXED_64)?.bits);
        let start = self.payload.as_ptr().addr() - message.as_ptr().addr();
        Ok((value, start..start + self.payload.len()))
    }

    #[inline(always)]
    pub fn each_field(&self, visit: impl FnMut(Field<'a>) -> Read) -> Read {
        each_field(self.bytes()?, visit)
    }

    /// Calls `visit` for the fields of this message that have `number`.
    #[inline(always)]
    pub fn within(&self, number: u32, mut visit: impl FnMut(Field<'a>) -> Read) -> Read {
        self.each_field(|field| {
            if field.number == number {
                visit(field)
            } else {
                Ok(())
            }
        })
    }

    #[inline(always)]
    pub fn read_code(&self, code: &mut i32) -> Read {
        *code = self.expect(VARINT)?.bits as i32;
        Ok(())
    }

    #[inline(always)]
    pub fn merge_id(&self, id: &mut u64) -> Read {
        // The key of `value`, and an id of one byte or two.
        match *self.bytes()? {
            [0x08, small @ ..0x80] => *id = small.into(),
            [0x08, low @ 0x80..=0xff, high @ ..0x80] => {
                *id = u64::from(low & 0x7f) | u64::from(high) << 7
            }
            _ => return merge_any_id(self.payload, id),
        }
        Ok(())
    }

    /// Reads any message of three doubles that are numbered from 1.
    #[inline(always)]
    pub fn merge_vector(&self, vector: &mut Vector3) -> Read {
        // Nearly every writer gives all three, in order.
        if let ([x, y, z], []) = self.bytes()?.as_chunks::<9>()
            && has_vector_keys(x, y, z)
        {
            *vector = Vector3::new(double(*x), double(*y), double(*z));
            return Ok(());
        }
        merge_doubles(self.payload, vector)
    }

    /// Reads a `Vector2d`.
    pub fn read_point(&self) -> Read<Vector> {
        let mut point = Vector::zeros();
        self.each_field(|field| {
            if field.number <= 2 {
                point[field.number as usize - 1] = f64::from_bits(field.expect(FIXED_64)?.bits);
            }
            Ok(())
        })?;
        Ok(point)
    }

    /// Whether a message that [`Self::merge_vector`] has read holds its third number.
    #[inline(always)]
    pub fn has_third_double(&self) -> bool {
        if let ([x, y, z], []) = self.payload.as_chunks::<9>()
            && has_vector_keys(x, y, z)
        {
            return true;
        }
        let mut is_found = false;
        let search = each_field(self.payload, |field| {
            is_found |= field.number == 3;
            Ok(())
        });
        search.is_ok() && is_found
    }

    pub fn merge_time(&self, time: &mut Timestamp) -> Read {
        self.each_field(|field| {
            match field.number {
                tag::Timestamp::seconds => time.seconds = Some(field.expect(VARINT)?.bits as i64),
                tag::Timestamp::nanos => time.nanos = Some(field.expect(VARINT)?.bits as u32),
                _ => {}
            }
            Ok(())
        })
    }
}

#[inline(always)]
fn has_vector_keys(x: &[u8; 9], y: &[u8; 9], z: &[u8; 9]) -> bool {
    x[0] == VECTOR_KEYS[0] && y[0] == VECTOR_KEYS[1] && z[0] == VECTOR_KEYS[2]
}

#[inline(always)]
fn double([_key, bits @ ..]: [u8; 9]) -> f64 {
    f64::from_le_bytes(bits)
}

fn merge_any_id(message: &[u8], id: &mut u64) -> Read {
    each_field(message, |field| {
        if field.number == tag::Identifier::value {
            *id = field.expect(VARINT)?.bits;
        }
        Ok(())
    })
}

fn merge_doubles(message: &[u8], vector: &mut Vector3) -> Read {
    each_field(message, |field| {
        if field.number <= 3 {
            vector[field.number as usize - 1] = f64::from_bits(field.expect(FIXED_64)?.bits);
        }
        Ok(())
    })
}

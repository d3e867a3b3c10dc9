//! Writes fields in protobuf's wire format.

use super::{DELIMITED, FIXED_64, VARINT, VECTOR_KEYS};
use crate::formats::osi::messages::tag;
use crate::formats::osi::{NANOS, Stamp, VERSION, Vector3};

/// Appends fields to a message.
pub struct Writer<'a>(pub &'a mut Vec<u8>);

impl Writer<'_> {
    #[inline(always)]
    fn varint(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    /// A key and the bytes after it, in one append: each costs about as much as its bytes do.
    #[inline(always)]
    fn field<const N: usize>(&mut self, number: u32, wire_type: u8, start: [u8; N]) {
        let mut key = number << 3 | u32::from(wire_type);
        while key >= 0x80 {
            self.0.push(key as u8 | 0x80);
            key >>= 7;
        }
        let mut bytes = [key as u8; 32];
        bytes[1..=N].copy_from_slice(&start);
        self.0.extend_from_slice(&bytes[..=N]);
    }

    #[inline(always)]
    pub fn integer(&mut self, number: u32, value: u64) {
        if value < 0x80 {
            return self.field(number, VARINT, [value as u8]);
        }
        self.field(number, VARINT, []);
        self.varint(value);
    }

    #[inline(always)]
    pub fn code(&mut self, number: u32, code: i32) {
        self.integer(number, i64::from(code).cast_unsigned());
    }

    #[inline(always)]
    pub fn double(&mut self, number: u32, value: f64) {
        self.field(number, FIXED_64, value.to_le_bytes());
    }

    /// A message that is encoded already.
    pub fn bytes(&mut self, number: u32, message: &[u8]) {
        self.field(number, DELIMITED, []);
        self.varint(message.len() as u64);
        self.0.extend_from_slice(message);
    }

    /// The length is known only afterwards. It gets one byte, and a longer message is moved up.
    #[inline(always)]
    pub fn message(&mut self, number: u32, fields: impl FnOnce(&mut Self)) {
        self.field(number, DELIMITED, [0]);
        let start = self.0.len();
        fields(self);
        match self.0.len() - start {
            length @ ..0x80 => self.0[start - 1] = length as u8,
            length => self.widen_length(start, length),
        }
    }

    /// As [`Self::message`], for one that mostly has 128 to 16,383 bytes, and so a length of two.
    #[inline(always)]
    pub fn long_message(&mut self, number: u32, fields: impl FnOnce(&mut Self)) {
        self.field(number, DELIMITED, [0, 0]);
        let start = self.0.len();
        fields(self);
        match self.0.len() - start {
            length @ 0x80..0x4000 => {
                self.0[start - 2..start]
                    .copy_from_slice(&[length as u8 | 0x80, (length >> 7) as u8]);
            }
            length => {
                self.0.remove(start - 1);
                self.widen_length(start - 1, length);
            }
        }
    }

    /// Writes a `length` that has one byte before `start`, and makes room for any further ones.
    fn widen_length(&mut self, start: usize, length: usize) {
        let further = prost::length_delimiter_len(length) - 1;
        self.0.resize(self.0.len() + further, 0);
        self.0.copy_within(start..start + length, start + further);
        for place in 0..=further {
            let goes_on = u8::from(place < further) << 7;
            self.0[start - 1 + place] = (length >> (7 * place)) as u8 & 0x7f | goes_on;
        }
    }

    #[inline(always)]
    pub fn id(&mut self, number: u32, id: u64) {
        const KEY: u8 = (tag::Identifier::value as u8) << 3 | VARINT;
        if id < 0x80 {
            return self.field(number, DELIMITED, [2, KEY, id as u8]);
        }
        let length = 1 + prost::encoding::encoded_len_varint(id) as u8;
        self.field(number, DELIMITED, [length, KEY]);
        self.varint(id);
    }

    /// Writes any message of three doubles that are numbered from 1.
    #[inline(always)]
    pub fn vector(&mut self, number: u32, vector: Vector3) {
        // The length, and then three times a key and a double.
        let mut bytes = [27; 28];
        for (k, [key, bits @ ..]) in bytes[1..].as_chunks_mut::<9>().0.iter_mut().enumerate() {
            (*key, *bits) = (VECTOR_KEYS[k], vector[k].to_le_bytes());
        }
        self.field(number, DELIMITED, bytes);
    }

    pub fn time(&mut self, number: u32, stamp: Stamp) {
        self.message(number, |out| {
            out.integer(
                tag::Timestamp::seconds,
                stamp.div_euclid(NANOS).cast_unsigned(),
            );
            out.integer(
                tag::Timestamp::nanos,
                stamp.rem_euclid(NANOS).cast_unsigned(),
            );
        });
    }

    pub fn version(&mut self, number: u32) {
        use tag::InterfaceVersion::{version_major, version_minor, version_patch};
        self.message(number, |out| {
            for (number, part) in [version_major, version_minor, version_patch]
                .into_iter()
                .zip(VERSION)
            {
                out.integer(number, part.into());
            }
        });
    }
}

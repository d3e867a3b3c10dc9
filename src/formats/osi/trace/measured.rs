//! Reads from a file whose length is known, or is bounded.

use std::io::{self, BufRead, Read};

use crate::input::InputError;

/// OSMP cannot hand over a longer message.
pub const MAX_MESSAGE: u64 = i32::MAX as u64;

/// Bytes of a known number, so that a false length is refused before anything is allocated for it.
pub struct Measured<R> {
    pub file: R,
    pub left: u64,
}

impl<R: BufRead> Measured<R> {
    pub fn has_ended(&mut self) -> Result<bool, InputError> {
        Ok(self.left == 0 || self.file.fill_buf().map_err(unreadable)?.is_empty())
    }
}

impl<R: Read> Measured<R> {
    pub fn claim(&mut self, length: u64) -> Result<(), InputError> {
        let left = self.left;
        self.left = left.checked_sub(length).ok_or_else(|| {
            InputError::new(format!(
                "its length is given as {length} bytes, but only {left} follow; the file is cut short or damaged, or is no OSI trace"
            ))
        })?;
        Ok(())
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], InputError> {
        let mut bytes = [0; N];
        self.claim(N as u64).map_err(|_| cut_short())?;
        self.file.read_exact(&mut bytes).map_err(unreadable)?;
        Ok(bytes)
    }

    pub fn fill(&mut self, length: u64, bytes: &mut Vec<u8>) -> Result<(), InputError> {
        self.claim(length)?;
        if length > MAX_MESSAGE {
            return Err(InputError::new(format!(
                "its length is given as {length} bytes; expected less than 2 GB"
            )));
        }
        bytes.clear();
        let read = (&mut self.file).take(length).read_to_end(bytes);
        if read.map_err(unreadable)? as u64 == length {
            Ok(())
        } else {
            Err(cut_short())
        }
    }

    pub fn skip(&mut self, length: u64) -> Result<(), InputError> {
        self.claim(length)?;
        let skipped = io::copy(&mut (&mut self.file).take(length), &mut io::sink());
        skipped.map(drop).map_err(unreadable)
    }
}

fn cut_short() -> InputError {
    InputError::new("the file is cut short")
}

fn unreadable(error: io::Error) -> InputError {
    if error.kind() == io::ErrorKind::UnexpectedEof {
        return cut_short();
    }
    InputError::new(format!("cannot be read: {error}"))
}

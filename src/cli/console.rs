//! Results go to standard output, and messages to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use crate::error::{Error, Result};

/// Standard output, which takes no offence when its reader has seen enough, as `head` does.
pub struct Results;

impl Write for Results {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(io::stdout().write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(io::stdout().flush(), ())
    }
}

fn unless_closed<T>(result: io::Result<T>, otherwise: T) -> io::Result<T> {
    match result {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(otherwise),
        result => result,
    }
}

pub fn print(result: impl Display) -> Result {
    let written = Results
        .write_all(result.to_string().as_bytes())
        .and_then(|()| Results.flush());
    written.map_err(|error| Error::Failed(format!("standard output cannot be written: {error}")))
}

/// A message may quote a user's file, whose control characters must not drive the terminal.
pub fn tell(message: impl Display) {
    let _ = writeln!(
        io::stderr(),
        "{}",
        message.to_string().replace(char::is_control, " ")
    );
}

pub fn warn(message: &str) {
    tell(format_args!("warning: {message}"));
}

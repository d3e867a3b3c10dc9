//! Results go to standard output, and messages to standard error, unless a [`Caller`] takes them.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use super::caller::Caller;
use crate::error::{Error, Result};
use crate::import::python_class::TRACEBACK;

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
    if let Some(caller) = Caller::current() {
        caller.words().printed += &result.to_string();
        return Ok(());
    }
    let written = Results
        .write_all(result.to_string().as_bytes())
        .and_then(|()| Results.flush());
    written.map_err(|error| Error::Failed(format!("standard output cannot be written: {error}")))
}

/// A message may quote a user's file, whose control characters must not drive the terminal.
pub fn tell(message: impl Display) {
    let message = message.to_string();
    if let Some(caller) = Caller::current() {
        return caller.words().messages.push(message);
    }
    // Only a Python traceback keeps its lines.
    let (sentence, traceback) = message.split_at(message.find(TRACEBACK).unwrap_or(message.len()));
    for line in [sentence].into_iter().chain(traceback.lines().skip(1)) {
        let _ = writeln!(io::stderr(), "{}", line.replace(char::is_control, " "));
    }
}

pub fn warn(message: &str) {
    tell(format_args!("warning: {message}"));
}

//! How this program was started, and how it starts itself again for a child process.

use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

/// Set where the program runs within an interpreter, whose own arguments are not the program's.
pub static HOSTED: OnceLock<Hosted> = OnceLock::new();

pub struct Hosted {
    pub interpreter: PathBuf,
    /// The arguments that make the interpreter run the program.
    pub launch: Vec<OsString>,
    /// The program's own, with its name first.
    pub arguments: Vec<OsString>,
}

/// The command line, with the program's name first.
pub fn arguments() -> Vec<OsString> {
    match HOSTED.get() {
        Some(hosted) => hosted.arguments.clone(),
        None => std::env::args_os().collect(),
    }
}

/// The program, with no arguments yet.
pub fn command() -> io::Result<Command> {
    let Some(hosted) = HOSTED.get() else {
        return Ok(Command::new(std::env::current_exe()?));
    };
    let mut command = Command::new(&hosted.interpreter);
    command.args(&hosted.launch);
    Ok(command)
}

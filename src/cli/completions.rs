//! `sensorfmu completions`

use clap_complete::Shell;

use super::console;
use crate::error::Result;

/// Print the script with which a shell completes this program's verbs and flags
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(sensorfmu completions bash)")]
pub struct Completions {
    /// The shell that is to read it
    shell: Shell,
}

impl Completions {
    pub fn run(self, program: clap::Command) -> Result {
        // The generators would offer hidden verbs too.
        let verbs = program.get_subcommands().filter(|verb| !verb.is_hide_set());
        let mut shown = clap::Command::new("sensorfmu")
            .version(env!("CARGO_PKG_VERSION"))
            .subcommands(verbs.cloned());
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut shown, "sensorfmu", &mut script);
        console::print(String::from_utf8_lossy(&script))
    }
}

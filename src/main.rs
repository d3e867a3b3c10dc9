//! The `sensorfmu` program.

fn main() -> std::process::ExitCode {
    sensorfmu::cli::main()
}

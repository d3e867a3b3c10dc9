//! Compiles each FMU's library in a nested cargo run, so that the program can embed them all.

mod notices;

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use serde_json::Value;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    println!("cargo::rerun-if-env-changed=SENSORFMU_FMU_BUILD");
    if env::var_os("CARGO_FEATURE_CLI").is_none() {
        return Ok(());
    }
    for source in ["src", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={source}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    // With one folder for them, the program and the Python module share their libraries.
    let folder = env::var_os("SENSORFMU_FMU_BUILD").map_or(out.join("fmus"), PathBuf::from);
    // Neither Clippy nor the fuzzer makes a program to embed them in.
    let artifacts = match env::var_os("CLIPPY_ARGS").or(env::var_os("CARGO_CFG_FUZZING")) {
        Some(_) => Vec::new(),
        None => compile_libraries(&folder)?,
    };

    let mut table = String::from("&[\n");
    let mut libraries: Vec<_> = artifacts.iter().filter_map(library).collect();
    libraries.sort_unstable();
    for (model, path) in libraries {
        writeln!(table, "    ({model:?}, include_bytes!({path:?})),")?;
    }
    fs::write(out.join("libraries.rs"), table + "]\n")?;
    fs::write(out.join("notices.txt"), notices::collect(&artifacts)?)?;
    Ok(())
}

/// Gives cargo's message for each artifact.
fn compile_libraries(folder: &Path) -> Result<Vec<Value>> {
    let profile = if env::var("PROFILE")? == "release" {
        "fmu"
    } else {
        "fmu-dev"
    };
    let mut cargo = Command::new(env::var("CARGO")?);
    cargo
        .args(["build", "--examples", "--no-default-features", "--locked"])
        .args(["--profile", profile, "--target", &env::var("TARGET")?])
        .arg("--message-format=json-render-diagnostics")
        // Sharing either folder with the outer run would wait on its lock for ever.
        .arg("--target-dir")
        .arg(folder)
        .env("CARGO_BUILD_BUILD_DIR", folder)
        .env("CARGO_ENCODED_RUSTFLAGS", portable_flags())
        .stderr(Stdio::inherit());
    // With the features of this run, the nested one would start another.
    for (name, _) in env::vars_os() {
        if name.to_string_lossy().starts_with("CARGO_FEATURE_") {
            cargo.env_remove(name);
        }
    }
    let output = cargo.output()?;
    if !output.status.success() {
        return Err("the FMU libraries did not compile".into());
    }
    let lines = output.stdout.split(|&byte| byte == b'\n');
    let messages = lines.filter_map(|line| serde_json::from_slice::<Value>(line).ok());
    Ok(messages
        .filter(|message| message["reason"] == "compiler-artifact")
        .collect())
}

/// The user's flags, less those that would tie an FMU to this processor or let a panic kill its host.
fn portable_flags() -> String {
    let given = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let joined = given.replace("-C\x1f", "-C").replace("--codegen\x1f", "-C");
    let unwanted = ["target-cpu=", "target-feature=", "panic="];
    let flags = joined.split('\x1f');
    let kept = flags.filter(|flag| {
        flag.contains("crt-static") || !unwanted.iter().any(|word| flag.contains(word))
    });
    kept.collect::<Vec<_>>().join("\x1f")
}

/// The model and the file of an FMU's library.
fn library(artifact: &Value) -> Option<(&str, &str)> {
    if artifact["target"]["kind"][0] != "example" {
        return None;
    }
    let mut files = artifact["filenames"]
        .as_array()?
        .iter()
        .filter_map(Value::as_str);
    let file = files.find(|file| {
        [".so", ".dll", ".dylib"]
            .iter()
            .any(|end| file.ends_with(end))
    })?;
    Some((artifact["target"]["name"].as_str()?, file))
}

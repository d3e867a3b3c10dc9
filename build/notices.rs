//! Gathers the licence notices of the crates that the FMU libraries are compiled from.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use serde_json::Value;

const HEADING: &str = "\
The libraries in this FMU are compiled from the Rust standard library (Copyright The Rust Project
Developers; MIT OR Apache-2.0) and from the crates below. Each text follows the crates that carry it.
";

pub fn collect(artifacts: &[Value]) -> super::Result<String> {
    let mut crates_by_text: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    let target = std::env::var("TARGET")?;
    for artifact in artifacts {
        // What runs only while compiling lands outside the target's folder, and is in no FMU.
        let file = Path::new(artifact["filenames"][0].as_str().unwrap_or_default());
        let mut nested = file.iter().rev().take_while(|part| *part != "fmus");
        if !nested.any(|part| *part == *target)
            || artifact["target"]["name"] == "sensorfmu"
            || artifact["target"]["kind"][0] == "example"
        {
            continue;
        }
        let manifest = Path::new(artifact["manifest_path"].as_str().unwrap_or_default());
        let folder = manifest.parent().unwrap_or(manifest);
        let manifest = fs::read_to_string(manifest)?;
        let field = |key: &str| {
            let value = manifest
                .lines()
                .find_map(|line| line.strip_prefix(key)?.strip_prefix(" = "));
            value.unwrap_or_default().trim_matches('"')
        };
        let title = format!(
            "{} {} ({})",
            field("name"),
            field("version"),
            field("license")
        );
        let mut texts = licence_texts(folder)?;
        if texts.is_empty() {
            texts.push(format!(
                "The crate ships no licence file. See {}",
                field("repository")
            ));
        }
        for text in texts {
            crates_by_text
                .entry(text)
                .or_default()
                .insert(title.clone());
        }
    }
    let mut sections: Vec<_> = (crates_by_text.into_iter())
        .map(|(text, crates)| {
            format!(
                "\n{}\n{}\n\n{text}\n",
                "=".repeat(79),
                Vec::from_iter(crates).join("\n")
            )
        })
        .collect();
    sections.sort_unstable();
    Ok(HEADING.to_owned() + &sections.concat())
}

fn licence_texts(folder: &Path) -> super::Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_uppercase();
        if path.is_file()
            && ["LICEN", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE"]
                .iter()
                .any(|start| name.starts_with(start))
        {
            texts.push(
                String::from_utf8_lossy(&fs::read(path)?)
                    .trim_end()
                    .replace("\r\n", "\n"),
            );
        }
    }
    Ok(texts)
}

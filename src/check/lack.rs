//! Tells a library that needs something from the computer from one that is broken.

use crate::import::archive::Archive;

/// Why the FMU cannot run here, if the words of the system's loader say that something is missing.
pub fn in_words_of_loader(words: &str) -> Option<String> {
    let after = |mark: &str| {
        Some(
            words
                .split_once(mark)?
                .1
                .split([',', '\'', '\n'])
                .next()?
                .trim(),
        )
    };
    let missing = if let Some((before, _)) = words.split_once(": cannot open shared object file") {
        format!("the library {}", before.rsplit(": ").next()?)
    } else if let Some(library) = after("Library not loaded: ") {
        format!("the library {library}")
    } else if let Some(symbol) = after("undefined symbol: ").or_else(|| after("Symbol not found: "))
    {
        format!("a library with the symbol {symbol}")
    } else if let Some(version) = after("version `").filter(|_| words.contains("' not found")) {
        format!("a library of the version {version}")
    } else if words.contains("(os error 126)") {
        "a DLL that Windows does not name".to_owned()
    } else {
        return None;
    };
    Some(format!(
        "it needs {missing}, which is not to be found on this computer"
    ))
}

/// The end of a message about a `lack`, if the archive has the very library that was not found.
pub fn carried(lack: &str, archive: &Archive) -> String {
    let mut paths = archive.entries.iter().map(|entry| entry.name.as_str());
    let is_lacked = |path: &&str| {
        let (_, file) = path.rsplit_once('/').unwrap_or(("", path));
        lack.contains(&format!("the library {file},"))
    };
    paths.find(is_lacked).map_or_else(String::new, |path| {
        format!("; the FMU has {path}, but its library does not look for it there")
    })
}

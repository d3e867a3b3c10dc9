//! Finds the files that an FMU reads.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use super::{Error, Result, refuse};
use crate::input::InputError;

/// The `resources` folder of the unpacked FMU, if the host said where it is.
#[derive(Debug)]
pub struct Resources(Option<PathBuf>);

impl Resources {
    pub fn new(uri: Option<&str>) -> Self {
        Self(
            uri.filter(|uri| !uri.is_empty())
                .map(|uri| path_of(uri).into()),
        )
    }

    /// A file that must be in the resources.
    pub fn read_packed(&self, name: &str) -> Result<Vec<u8>> {
        let Some(folder) = &self.0 else {
            refuse!("resources/{name} cannot be read: the host gave no resource location");
        };
        std::fs::read(folder.join(name)).map_err(|error| {
            Error::new(format!(
                "resources/{name} cannot be read from {}: {error}",
                folder.display()
            ))
        })
    }

    /// Where a file is: in the resources, or else on disk.
    pub fn find(&self, name: &str) -> std::result::Result<PathBuf, InputError> {
        let packed = self.0.as_ref().map(|folder| folder.join(name));
        match packed.filter(|path| path.is_file()) {
            Some(path) => Ok(path),
            None if Path::new(name).is_file() => Ok(name.into()),
            None => Err(InputError::new(
                "there is no such file in the FMU's resources or on disk",
            )),
        }
    }
}

/// Hosts write file URIs with one to four slashes, and some give a plain path.
fn path_of(uri: &str) -> String {
    let Some((_, rest)) = uri
        .split_once(':')
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))
    else {
        return uri.to_owned();
    };
    let decoded = percent_decode_str(rest).decode_utf8_lossy();
    let path = match decoded.strip_prefix("//") {
        Some(local) if local.starts_with('/') => local,
        Some(named) if named.starts_with("localhost/") => &named["localhost".len()..],
        _ => &decoded,
    };
    let bare = path.trim_start_matches('/');
    let has_drive =
        matches!(bare.as_bytes(), [letter, b':', b'/' | b'\\', ..] if letter.is_ascii_alphabetic());
    if has_drive { bare } else { path }.to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_of_file_uri_gives_the_path() {
        for (uri, path) in [
            ("file:/a/resources", "/a/resources"),
            ("file:///a%20b/%C3%A9/", "/a b/é/"),
            ("file:///a%2520b", "/a%20b"),
            ("FILE://localhost/a", "/a"),
            ("file:////server/share", "//server/share"),
            ("file://server/share", "//server/share"),
            ("file:///C:/a", "C:/a"),
            ("file://c%3A/a", "c:/a"),
            ("file:////C:\\a", "C:\\a"),
            ("/plain/100%25", "/plain/100%25"),
        ] {
            assert_eq!(path_of(uri), path);
        }
    }
}

//! The two kinds of trace file.

use std::path::Path;

pub const MCAP_MAGIC: &[u8] = b"\x89MCAP0\r\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Osi,
    Mcap,
}

impl Format {
    /// The format that a file's extension stands for.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "osi" => Some(Self::Osi),
            "mcap" => Some(Self::Mcap),
            _ => None,
        }
    }
}

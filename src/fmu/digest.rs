//! The hash that seals configurations, files and saved states.

use sha2::{Digest, Sha256};

/// The SHA-256 of the joined parts, in hexadecimal.
pub fn digest(parts: &[&[u8]]) -> String {
    let hash = parts
        .iter()
        .fold(Sha256::new(), Digest::chain_update)
        .finalize();
    hash.iter().map(|byte| format!("{byte:02x}")).collect()
}

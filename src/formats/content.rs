//! Tells a track table from an OSI trace by its first bytes, and only in doubt by its name.

use std::io::Read;
use std::path::Path;

use super::osi::trace::{Format, MCAP_MAGIC};
use crate::input::{InputError, compressed};

/// How many bytes are looked at.
const HEAD: usize = 512;
/// The fields with which an OSI message in protobuf's text format may begin.
const FIRST_FIELDS: [&str; 6] = [
    "version",
    "timestamp",
    "sensor_id",
    "host_vehicle_id",
    "global_ground_truth",
    "moving_object",
];

/// The format of the trace in a file, or none for a track table.
pub fn trace_format(path: &Path) -> Result<Option<Format>, InputError> {
    // A pipe can be read only once.
    if !path.is_file() {
        return Ok(Format::of(path));
    }
    let source = compressed::open(path)?;
    let mut head = Vec::new();
    (source.bytes.take(HEAD as u64).read_to_end(&mut head)).map_err(InputError::new)?;
    let is_utf16 = matches!(head[..], [0xff, 0xfe, ..] | [_, 0, 1..=255, 0, _, 0, ..]);
    let is_text = is_utf16 || head.iter().all(|&byte| byte >= b'\t');
    if head.starts_with(MCAP_MAGIC) {
        Ok(Some(Format::Mcap))
    } else if is_text && is_text_trace(&String::from_utf8_lossy(&head)) {
        Err(InputError::new(
            "this is an OSI trace in text form (.txth), which is not read; expected the binary .osi or .mcap",
        ))
    } else if !is_text && starts_with_a_message(&head) {
        // An .mcap file whose start is damaged is better refused as that.
        let named = Format::of(path).filter(|_| !source.was_packed);
        Ok(named.or(Some(Format::Osi)))
    } else if is_text && head.iter().any(|byte| b",;\t".contains(byte)) {
        Ok(None)
    } else {
        // Such as `drive.osi.gz`.
        let inner = path.file_stem().filter(|_| source.was_packed);
        Ok(Format::of(path).or_else(|| Format::of(Path::new(inner?))))
    }
}

/// Whether there is a length of less than 128 MiB, and then a field that holds a message.
fn starts_with_a_message(head: &[u8]) -> bool {
    matches!(head, [_, _, _, 0..8, key, ..] if key & 7 == 2)
}

fn is_text_trace(head: &str) -> bool {
    let name = head.split_once('{').map(|(name, _)| name);
    name.is_some_and(|name| FIRST_FIELDS.contains(&name.trim().trim_end_matches(':')))
}

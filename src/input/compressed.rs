//! Unpacks gzip, xz and zstd as a stream. The first bytes tell which it is, whatever the file's name.

use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};
use std::path::Path;

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, DEFAULT_MAX_WINDOW_SIZE, FrameDecoder};

use super::{InputError, text};

/// The most memory that a file may ask of the xz decoder, in KiB. `xz -9` needs 65 MiB.
const MAX_XZ_MEMORY: u32 = 256 << 10;

/// A source's bytes, unpacked if they were packed.
pub struct Unpacked<'a> {
    pub bytes: Box<dyn BufRead + 'a>,
    pub was_packed: bool,
}

pub fn open(path: &Path) -> Result<Unpacked<'static>, InputError> {
    unpack(text::open(path)?)
}

pub fn unpack<'a>(mut source: impl Read + 'a) -> Result<Unpacked<'a>, InputError> {
    let mut start = Vec::new();
    (source.by_ref().take(6).read_to_end(&mut start)).map_err(InputError::new)?;
    let source = BufReader::new(Cursor::new(start.clone()).chain(source));
    let (name, most_memory, decoder): (_, _, Box<dyn Read>) = match start[..] {
        [0x1f, 0x8b, 8, ..] => (
            "gzip",
            None,
            Box::new(flate2::bufread::MultiGzDecoder::new(source)),
        ),
        [0xfd, b'7', b'z', b'X', b'Z', 0] => {
            let decoder = lzma_rust2::XzReader::new_mem_limit(source, true, MAX_XZ_MEMORY);
            (
                "xz",
                Some(u64::from(MAX_XZ_MEMORY) << 10),
                Box::new(decoder),
            )
        }
        // The second is a frame to be skipped, with which parallel compressors begin.
        [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
            let decoder = ZstdFrames {
                source,
                frame: FrameDecoder::new(),
            };
            ("zstd", Some(DEFAULT_MAX_WINDOW_SIZE), Box::new(decoder))
        }
        _ => {
            return Ok(Unpacked {
                bytes: Box::new(source),
                was_packed: false,
            });
        }
    };
    Ok(Unpacked {
        bytes: Box::new(BufReader::new(Blamed {
            name,
            most_memory,
            decoder,
        })),
        was_packed: true,
    })
}

/// All of a file, which unpacked must be within [`text::MAX_BYTES`] too.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, InputError> {
    let packed = text::read_bytes(path)?;
    let source = unpack(&packed[..])?;
    if !source.was_packed {
        drop(source);
        return Ok(packed);
    }
    let mut bytes = Vec::new();
    let read = source
        .bytes
        .take(text::MAX_BYTES + 1)
        .read_to_end(&mut bytes);
    text::check_size(read.map_err(InputError::new)? as u64, text::MAX_BYTES)?;
    Ok(bytes)
}

/// A decoder whose errors name the compression.
struct Blamed<'a> {
    name: &'static str,
    /// The bytes that the data may ask the decoder to keep, where the data has a say.
    most_memory: Option<u64>,
    decoder: Box<dyn Read + 'a>,
}

impl Read for Blamed<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(out).map_err(|error| {
            let name = self.name;
            io::Error::other(match self.most_memory {
                Some(most) if error.kind() == ErrorKind::OutOfMemory => format!(
                    "the {name} data needs too much memory to be unpacked; expected at most {} MiB. \
                     Unpack it first, or pack it with the usual settings",
                    most >> 20
                ),
                _ => format!(
                    "the {name} data cannot be unpacked, and may be cut short or damaged: {error}"
                ),
            })
        })
    }
}

/// The frames of a zstd file, one after the other. The crate's own reader stops after the first,
/// and tests no checksum.
struct ZstdFrames<R> {
    source: R,
    frame: FrameDecoder,
}

impl<R: BufRead> Read for ZstdFrames<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.frame.can_collect() == 0 {
            if !self.frame.is_finished() {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                (self.frame.decode_blocks(&mut self.source, one_block))
                    .map_err(io::Error::other)?;
                continue;
            }
            let stated = self.frame.get_checksum_from_data();
            if stated.is_some() && stated != self.frame.get_calculated_checksum() {
                return Err(io::Error::other("the checksum does not match"));
            }
            if self.source.fill_buf()?.is_empty() {
                return Ok(0);
            }
            match self.frame.reset(&mut self.source) {
                Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                    length,
                    ..
                })) => {
                    io::copy(&mut (&mut self.source).take(length.into()), &mut io::sink())?;
                }
                Err(FrameDecoderError::WindowSizeTooBig { .. }) => {
                    return Err(ErrorKind::OutOfMemory.into());
                }
                other => other.map_err(io::Error::other)?,
            }
        }
        self.frame.read(out)
    }
}

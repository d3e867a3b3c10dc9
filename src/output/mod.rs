//! Writes results so that a file is either complete or not there, and no input is written over.

mod claim;
mod destination;
mod draft;
pub mod leftovers;
mod stream;
mod text;

pub use claim::{claim, claim_with_partial, partial_of, refuse_another_kind};
pub use destination::{inherit_privacy, is_lack_of_room};
pub use draft::{Draft, write_bytes, write_file};
pub use stream::Stream;
pub use text::{inert, printable};

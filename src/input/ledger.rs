//! The files that a command reads and those that it writes, kept apart.
//!
//! Whichever of the two uses of a file comes second is refused, so their order does not matter.
//! Only the program keeps a ledger: an FMU library has no such module, and until [`begin`] is
//! called nothing is noted.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use super::InputError;

/// How many links to nothing are followed in a row.
const MAX_DANGLING_LINKS: u8 = 8;

static LEDGER: Mutex<Option<Ledger>> = Mutex::new(None);

#[derive(Default)]
struct Ledger {
    inputs: HashMap<Identity, PathBuf>,
    results: Vec<Claim>,
}

/// A result that is still to be written.
struct Claim {
    /// The flag that decides where it goes.
    flag: &'static str,
    place: PathBuf,
    /// The file that it will replace.
    replaced: Option<Identity>,
}

/// What all names of one file have in common.
#[derive(PartialEq, Eq, Hash)]
struct Identity {
    #[cfg(unix)]
    device_and_inode: (u64, u64),
    #[cfg(not(unix))]
    place: PathBuf,
}

impl Identity {
    /// None unless `path` leads to a regular file, since nothing else can be written over.
    fn of(path: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;

        let metadata = path.metadata().ok()?;
        metadata.is_file().then(|| Self {
            #[cfg(unix)]
            device_and_inode: (metadata.dev(), metadata.ino()),
            #[cfg(not(unix))]
            place: place_of(path),
        })
    }
}

pub fn begin() {
    *LEDGER.lock().unwrap_or_else(PoisonError::into_inner) = Some(Ledger::default());
}

fn with_ledger<T>(action: impl FnOnce(&mut Ledger) -> Option<T>) -> Option<T> {
    let mut ledger = LEDGER.lock().unwrap_or_else(PoisonError::into_inner);
    ledger.as_mut().and_then(action)
}

/// Notes a file that the command reads, or that an FMU or a child process will read for it.
pub fn note_input(path: &Path) -> Result<(), InputError> {
    let rival = with_ledger(|ledger| {
        let identity = Identity::of(path)?;
        let replaces_it = |claim: &&Claim| claim.replaced.as_ref() == Some(&identity);
        let flag = ledger.results.iter().find(replaces_it).map(|it| it.flag);
        ledger.inputs.insert(identity, path.to_owned());
        flag
    });
    rival.map_or(Ok(()), |flag| {
        Err(InputError::new(format!(
            "{flag} would replace this input, which would be lost"
        )))
    })
}

/// The names under which the command has read its files so far, in order.
pub fn inputs() -> Vec<PathBuf> {
    let paths = with_ledger(|ledger| Some(Vec::from_iter(ledger.inputs.values().cloned())));
    let mut paths = paths.unwrap_or_default();
    paths.sort();
    paths
}

/// The name under which the file at `path` is an input of the command, if it is one.
pub fn input_at(path: &Path) -> Option<PathBuf> {
    with_ledger(|ledger| {
        let identity = Identity::of(&place_of(path))?;
        let input = ledger.inputs.get(&identity)?;
        // A temporary file may be gone, and its inode be another file's by now.
        (Identity::of(input)? == identity).then(|| input.clone())
    })
}

/// Notes a result that is to be written. Gives the flag of an earlier result that is the same
/// file, or of which one would have to be the other's folder.
pub fn note_result(flag: &'static str, path: &Path) -> Option<&'static str> {
    with_ledger(|ledger| {
        let place = place_of(path);
        let replaced = Identity::of(&place);
        let collides = |claim: &&Claim| {
            claim.place.starts_with(&place)
                || place.starts_with(&claim.place)
                || (replaced.is_some() && claim.replaced == replaced)
        };
        let rival = ledger.results.iter().find(collides).map(|it| it.flag);
        ledger.results.push(Claim {
            flag,
            place,
            replaced,
        });
        rival
    })
}

/// Notes that the result at `place` is written, and may now be read.
pub fn note_written(place: &Path) {
    with_ledger(|ledger| {
        ledger.results.retain(|claim| claim.place != place);
        Some(())
    });
}

/// Where a path leads, with no link and no `..` left in it. Neither the file nor its folders need
/// exist.
pub fn place_of(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    follow(&absolute, MAX_DANGLING_LINKS)
}

fn follow(path: &Path, links_left: u8) -> PathBuf {
    if let Ok(place) = path.canonicalize() {
        return place;
    }
    let Some(parent) = path.parent() else {
        return path.to_owned();
    };
    let folder = follow(parent, links_left);
    let Some(name) = path.file_name() else {
        // The path ends in `..`.
        return folder.parent().unwrap_or(&folder).to_owned();
    };
    match folder.join(name).read_link() {
        Ok(target) if links_left > 0 => follow(&folder.join(target), links_left - 1),
        _ => folder.join(name),
    }
}

//! The files in which highD, inD and rounD keep a recording's frame rate, and what holds for each
//! of its objects.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::ids::{MAX_IDS, label, too_many_ids};
use super::record::Facing;
use crate::input::table::Table;
use crate::input::{InputError, compressed, text};

const OF_THE_RECORDING: &str = "recordingMeta.csv";
const OF_THE_TRACKS: &str = "tracksMeta.csv";

#[derive(Default)]
pub(super) struct Meta {
    /// In hertz.
    pub frame_rate: Option<f64>,
    /// By id.
    pub tracks: FxHashMap<String, About>,
}

/// What is said of one object.
pub(super) struct About {
    /// As it is written.
    pub class: Option<String>,
    pub facing: Option<Facing>,
}

impl Meta {
    /// What `NN_recordingMeta.csv` and `NN_tracksMeta.csv` say, if they are beside `NN_tracks.csv`.
    pub fn beside(tracks: &Path) -> Result<Self, InputError> {
        Ok(Self {
            frame_rate: read(sibling(tracks, OF_THE_RECORDING), frame_rate)?,
            tracks: read(sibling(tracks, OF_THE_TRACKS), objects)?,
        })
    }
}

/// The files beside a track table that are read with it.
pub fn companions(tracks: &Path) -> impl Iterator<Item = PathBuf> {
    let endings = [OF_THE_RECORDING, OF_THE_TRACKS].into_iter();
    endings.filter_map(|ending| sibling(tracks, ending))
}

/// It may be compressed as the table is, or not at all.
fn sibling(tracks: &Path, ending: &str) -> Option<PathBuf> {
    let (number, packing) = tracks.file_name()?.to_str()?.rsplit_once("tracks.csv")?;
    let named = |packing| tracks.with_file_name(format!("{number}{ending}{packing}"));
    ["", packing]
        .map(named)
        .into_iter()
        .find(|path| path.is_file())
}

fn read<T: Default>(
    path: Option<PathBuf>,
    parse: fn(&str) -> Result<T, InputError>,
) -> Result<T, InputError> {
    let Some(path) = path else {
        return Ok(T::default());
    };
    let text = compressed::read_bytes(&path).and_then(text::decode);
    let parsed = text.and_then(|text| parse(&text));
    parsed.map_err(|error| InputError::new(format!("{}: {error}", path.display())))
}

fn frame_rate(text: &str) -> Result<Option<f64>, InputError> {
    let mut table = Table::with_columns(text, &["frameRate"])?;
    let column = table.measured("frameRate", "1/s")?;
    let Some(row) = table.next_row()? else {
        return Ok(None);
    };
    match row.finite_number(column)? {
        rate if rate > 0.0 => Ok(Some(rate)),
        _ => Err(row.refuse(column, "a number above 0")),
    }
}

fn objects(text: &str) -> Result<FxHashMap<String, About>, InputError> {
    let mut table = Table::with_columns(text, &["trackId", "id", "class"])?;
    let id = table
        .required("trackId")
        .or_else(|_| table.required("id"))?;
    let class = table.optional("class")?;
    let direction = table.optional("drivingDirection")?;
    let mut objects = FxHashMap::default();
    while let Some(row) = table.next_row()? {
        let about = About {
            class: row.filled(class).map(|class| row.text(class).to_owned()),
            facing: direction.and_then(|column| Facing::of_highd(row.text(column))),
        };
        objects.insert(label(row.text(id)).into_owned(), about);
        if objects.len() > MAX_IDS {
            return Err(too_many_ids());
        }
    }
    Ok(objects)
}

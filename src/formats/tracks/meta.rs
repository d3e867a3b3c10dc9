//! The files in which highD, inD and rounD keep a recording's frame rate and its objects' classes.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::ids::label;
use super::words;
use crate::input::table::Table;
use crate::input::{InputError, text};
use crate::scene::Class;

#[derive(Default)]
pub(super) struct Meta {
    /// In hertz.
    pub frame_rate: Option<f64>,
    /// By id.
    pub classes: FxHashMap<String, Class>,
}

impl Meta {
    /// What `NN_recordingMeta.csv` and `NN_tracksMeta.csv` say, if they are beside `NN_tracks.csv`.
    pub fn beside(tracks: &Path) -> Result<Self, InputError> {
        Ok(Self {
            frame_rate: read(sibling(tracks, "recordingMeta.csv"), frame_rate)?,
            classes: read(sibling(tracks, "tracksMeta.csv"), classes)?,
        })
    }
}

fn sibling(tracks: &Path, ending: &str) -> Option<PathBuf> {
    let number = tracks.file_name()?.to_str()?.strip_suffix("tracks.csv")?;
    Some(tracks.with_file_name(format!("{number}{ending}"))).filter(|path| path.is_file())
}

fn read<T: Default>(
    path: Option<PathBuf>,
    parse: fn(&str) -> Result<T, InputError>,
) -> Result<T, InputError> {
    let Some(path) = path else {
        return Ok(T::default());
    };
    let parsed = text::read(&path).and_then(|text| parse(&text));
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

fn classes(text: &str) -> Result<FxHashMap<String, Class>, InputError> {
    let mut table = Table::with_columns(text, &["trackId", "id", "class"])?;
    let id = table
        .required("trackId")
        .or_else(|_| table.required("id"))?;
    let (class, mut classes) = (table.optional("class")?, FxHashMap::default());
    while let Some(row) = table.next_row()? {
        classes.insert(label(row.text(id)).into_owned(), words::class(&row, class)?);
    }
    Ok(classes)
}

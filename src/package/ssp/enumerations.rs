//! libcosim does not see a variable of type Enumeration. FMI 2.0 gets and sets one as an Integer, so
//! an FMU works the same if its description calls it that.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::Path;

use crate::error::{Error, Result};
use crate::import::archive::{self, Archive, DESCRIPTION_FILE};
use crate::import::description::{child, grandchildren, parse_xml};
use crate::input::text;

/// The FMU, with the enumerations of these names declared as Integers.
pub fn as_integers(fmu: Vec<u8>, label: &str, names: &[&str]) -> Result<Vec<u8>> {
    let mut archive = Archive::new(Path::new(label), Cursor::new(fmu))?;
    let paths: Vec<_> = archive
        .entries
        .iter()
        .map(|entry| entry.name.clone())
        .collect();
    let mut files = BTreeMap::new();
    for path in paths.into_iter().filter(|path| !path.ends_with('/')) {
        let bytes = archive.read(&path)?;
        files.insert(path, bytes);
    }
    let xml = text::decode(archive.read(DESCRIPTION_FILE)?).map_err(Error::internal)?;
    files.insert(
        DESCRIPTION_FILE.to_owned(),
        retyped(&xml, names)?.into_bytes(),
    );
    archive::pack(&files)
}

fn retyped(xml: &str, names: &[&str]) -> Result<String> {
    let document = parse_xml(xml).map_err(Error::internal)?;
    let variables = grandchildren(document.root_element(), "ModelVariables");
    let named = variables.filter(|node| {
        node.attribute("name")
            .is_some_and(|name| names.contains(&name))
    });
    let mut retyped = String::new();
    let mut copied = 0;
    for typed in named.filter_map(|variable| child(variable, "Enumeration")) {
        retyped += &xml[copied..typed.range().start];
        retyped += "<Integer";
        for kept in typed.attributes().filter(|it| it.name() != "declaredType") {
            retyped += " ";
            retyped += &xml[kept.range()];
        }
        retyped += "/>";
        copied = typed.range().end;
    }
    Ok(retyped + &xml[copied..])
}

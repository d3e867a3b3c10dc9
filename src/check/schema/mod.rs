//! Checks a model description against its XML schema, and by the standard's further rules.

mod declared;
mod definitions;
mod elements;
mod grammar;
mod names;
mod osmp;
mod structure;
mod terminals;
mod variables;

use std::path::Path;

use declared::Variables;
use roxmltree::Node;

use super::report::Report;
use crate::fmu::v3::terminals::TERMINALS_FILE;
use crate::fmu::version::Version;
use crate::import::description::first_clock;
use crate::input::text;

/// `folder` holds the unpacked FMU.
pub fn check(root: Node, version: Version, folder: &Path, report: &mut Report) {
    elements::check(root, version, report.begin("xml"));
    // Clocks change the rules for the other variables too.
    if first_clock(root).is_some() {
        return;
    }
    let declared = Variables::new(root, version);
    names::check(root, &declared.all, report.begin("names"));
    variables::check(root, &declared, report.begin("variables"));
    definitions::check(root, &declared, report.begin("units"));
    structure::check(root, &declared, report.begin("structure"));
    osmp::check(root, &declared, report);
    let file = folder.join(TERMINALS_FILE);
    if file.is_file() {
        terminals::check(text::read_utf8(&file), &declared, report.begin("terminals"));
    }
}

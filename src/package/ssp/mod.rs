//! Writes a flat SSP archive: FMUs, their parameters and their connections.

mod bindings;
mod connections;
mod enumerations;

use std::collections::BTreeMap;

use bindings::Binding;
pub use connections::{Connection, Connector, first_indexed};
pub use enumerations::as_integers;

use crate::error::Result;
use crate::fmu::values::Value;
use crate::fmu::version::Version;
use crate::fmu::xml::{Xml, given};
use crate::import::archive;
use crate::import::description::Description;
use crate::input::number::Shortest;
use crate::output::printable;

const NAMESPACE: &str = "http://ssp-standard.org/SSP1/SystemStructure";
/// Declared at the root, because libcosim refuses any attribute on its own element.
const OSP_NAMESPACE: &str = "http://opensimulationplatform.com/SSP/OSPAnnotations";

/// All that an archive holds.
pub struct Ssp<'a> {
    pub name: &'a str,
    pub description: Option<&'a str>,
    pub elements: Vec<Element<'a>>,
    pub connections: Vec<Connection<'a>>,
    pub experiment: Experiment,
}

/// One FMU instance of the system.
pub struct Element<'a> {
    pub name: &'a str,
    /// The bytes of the FMU file.
    pub fmu: Vec<u8>,
    pub description: &'a Description,
    /// The variables that are connected or recorded, by their indices in the model description and
    /// by whether they stand for a message.
    pub connectors: BTreeMap<(usize, bool), Connector<'a>>,
    /// The values that the master is to set, by the variables' names.
    pub bindings: BTreeMap<&'a str, Value>,
}

/// The times of a run, in seconds.
pub struct Experiment {
    pub start: f64,
    pub step: f64,
    pub stop: f64,
}

impl<'a> Ssp<'a> {
    /// More masters read SSP 1.0, which knows no FMI 3.0.
    fn version(&self) -> &'static str {
        let mut elements = self.elements.iter();
        if elements.any(|element| element.description.version == Version::V3) {
            "2.0"
        } else {
            "1.0"
        }
    }

    pub fn zip(mut self) -> Result<Vec<u8>> {
        let mut files = BTreeMap::new();
        let mut fmu_paths = Vec::new();
        for element in &mut self.elements {
            let path = free_path(element.name, &files);
            files.insert(path.clone(), std::mem::take(&mut element.fmu));
            fmu_paths.push(path);
        }
        let gather = |it: &Element<'a>| bindings::gather(it.name, it.description, &it.bindings);
        let bindings = self
            .elements
            .iter()
            .map(gather)
            .collect::<Result<Vec<_>>>()?;
        let structure = self.structure(&fmu_paths, &bindings);
        files.insert("SystemStructure.ssd".to_owned(), structure.into_bytes());
        archive::pack(&files)
    }

    /// The system structure description. `fmu_paths` say where each element's FMU is in the archive.
    fn structure(&self, fmu_paths: &[String], bindings: &[Vec<Binding>]) -> String {
        let header = [
            ("xmlns:ssd", given(format!("{NAMESPACE}Description"))),
            ("xmlns:ssc", given(format!("{NAMESPACE}Common"))),
            ("xmlns:ssv", given(format!("{NAMESPACE}ParameterValues"))),
            ("xmlns:osp", given(OSP_NAMESPACE)),
            ("version", given(self.version())),
            ("name", given(printable(self.name))),
            (
                "generationTool",
                given(concat!("sensorfmu ", env!("CARGO_PKG_VERSION"))),
            ),
        ];
        let about = [
            ("name", given(printable(self.name))),
            ("description", self.description.map(printable)),
        ];
        let mut xml = Xml::document();
        xml.parent("ssd:SystemStructureDescription", &header, |xml| {
            xml.parent("ssd:System", &about, |xml| {
                xml.list(
                    "ssd:Elements",
                    self.elements.iter().zip(fmu_paths).zip(bindings),
                    |xml, ((element, path), bindings)| {
                        element.write(xml, path, bindings, self.version())
                    },
                );
                connections::write_connections(xml, &self.connections);
            });
            experiment(xml, &self.experiment);
        });
        xml.text
    }
}

impl Element<'_> {
    fn write(&self, xml: &mut Xml, fmu_path: &str, bindings: &[Binding], version: &str) {
        let attributes = [
            ("name", given(self.name)),
            ("source", given(fmu_path)),
            ("type", given("application/x-fmu-sharedlibrary")),
            ("implementation", given("CoSimulation")),
        ];
        xml.parent("ssd:Component", &attributes, |xml| {
            connections::write_connectors(xml, self.connectors.values());
            bindings::write(xml, bindings, version);
        });
    }
}

/// In characters that need no escape in a URI, since not every master undoes one.
fn free_path(component: &str, files: &BTreeMap<String, Vec<u8>>) -> String {
    let mut stem = component.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    loop {
        let path = format!("resources/{stem}.fmu");
        if !files.keys().any(|taken| taken.eq_ignore_ascii_case(&path)) {
            return path;
        }
        stem.push('_');
    }
}

/// SSP has no place for the step, so it goes into the annotation that libcosim reads.
fn experiment(xml: &mut Xml, experiment: &Experiment) {
    let times = [
        ("startTime", given(Shortest(experiment.start))),
        ("stopTime", given(Shortest(experiment.stop))),
    ];
    let owner = [("type", given("com.opensimulationplatform"))];
    let step = [("baseStepSize", given(Shortest(experiment.step)))];
    xml.parent("ssd:DefaultExperiment", &times, |xml| {
        xml.parent("ssd:Annotations", &[], |xml| {
            xml.parent("ssc:Annotation", &owner, |xml| {
                xml.parent("osp:Algorithm", &[], |xml| {
                    xml.leaf("osp:FixedStepAlgorithm", &step);
                });
            });
        });
    });
}

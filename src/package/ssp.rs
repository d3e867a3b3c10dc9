//! Writes a flat SSP 1.0 archive: FMUs, their parameters and their connections.

use std::collections::BTreeMap;

use crate::error::Result;
use crate::fmu::values::Value;
use crate::fmu::xml::{Xml, given};
use crate::import::archive;
use crate::import::description::Variable;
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
    /// The variables that are connected or recorded, by their indices in the model description.
    pub connectors: BTreeMap<usize, &'a Variable>,
    /// The values that the master is to set, by the variables' names.
    pub bindings: BTreeMap<&'a str, Value>,
}

pub struct Connection<'a> {
    pub from: Connector<'a>,
    pub to: Connector<'a>,
    /// The gain and the offset, of Real variables only.
    pub scaling: Option<(f64, f64)>,
}

/// One end of a connection.
pub struct Connector<'a> {
    pub element: &'a str,
    pub variable: &'a Variable,
}

/// The times of a run, in seconds.
pub struct Experiment {
    pub start: f64,
    pub step: f64,
    pub stop: f64,
}

impl Ssp<'_> {
    pub fn zip(mut self) -> Result<Vec<u8>> {
        let mut files = BTreeMap::new();
        let mut fmu_paths = Vec::new();
        for element in &mut self.elements {
            let path = free_path(element.name, &files);
            files.insert(path.clone(), std::mem::take(&mut element.fmu));
            fmu_paths.push(path);
        }
        let structure = self.structure(&fmu_paths);
        files.insert("SystemStructure.ssd".to_owned(), structure.into_bytes());
        archive::pack(&files)
    }

    /// The system structure description. `fmu_paths` say where each element's FMU is in the archive.
    fn structure(&self, fmu_paths: &[String]) -> String {
        let header = [
            ("xmlns:ssd", given(format!("{NAMESPACE}Description"))),
            ("xmlns:ssc", given(format!("{NAMESPACE}Common"))),
            ("xmlns:ssv", given(format!("{NAMESPACE}ParameterValues"))),
            ("xmlns:osp", given(OSP_NAMESPACE)),
            ("version", given("1.0")),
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
                    self.elements.iter().zip(fmu_paths),
                    |xml, (element, path)| element.write(xml, path),
                );
                xml.list("ssd:Connections", &self.connections, connection);
            });
            experiment(xml, &self.experiment);
        });
        xml.text
    }
}

impl Element<'_> {
    fn write(&self, xml: &mut Xml, fmu_path: &str) {
        let attributes = [
            ("name", given(self.name)),
            ("source", given(fmu_path)),
            ("type", given("application/x-fmu-sharedlibrary")),
            ("implementation", given("CoSimulation")),
        ];
        xml.parent("ssd:Component", &attributes, |xml| {
            xml.list(
                "ssd:Connectors",
                self.connectors.values().copied(),
                connector,
            );
            if !self.bindings.is_empty() {
                xml.parent("ssd:ParameterBindings", &[], |xml| {
                    xml.parent("ssd:ParameterBinding", &[], |xml| {
                        xml.parent("ssd:ParameterValues", &[], |xml| self.parameter_set(xml));
                    });
                });
            }
        });
    }

    fn parameter_set(&self, xml: &mut Xml) {
        let attributes = [("version", given("1.0")), ("name", given("settings"))];
        xml.parent("ssv:ParameterSet", &attributes, |xml| {
            xml.list("ssv:Parameters", &self.bindings, |xml, (name, value)| {
                let tag = match value {
                    Value::Real(_) => "ssv:Real",
                    Value::Integer(_) => "ssv:Integer",
                    Value::Boolean(_) => "ssv:Boolean",
                    Value::String(_) => "ssv:String",
                };
                xml.parent("ssv:Parameter", &[("name", given(name))], |xml| {
                    xml.leaf(tag, &[("value", given(value))]);
                });
            });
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

/// A connector names no unit, so the FMU's own holds. An enumeration travels as an Integer, since libcosim
/// aborts on any other.
fn connector(xml: &mut Xml, variable: &Variable) {
    let attributes = [
        ("name", given(&variable.name)),
        ("kind", given(&variable.causality)),
    ];
    xml.parent("ssd:Connector", &attributes, |xml| {
        xml.leaf(&format!("ssc:{:?}", variable.base), &[]);
    });
}

fn connection(xml: &mut Xml, Connection { from, to, scaling }: &Connection) {
    let attributes = [
        ("startElement", given(from.element)),
        ("startConnector", given(&from.variable.name)),
        ("endElement", given(to.element)),
        ("endConnector", given(&to.variable.name)),
        // `run` converts no units, and another master must not do so on top of the gain.
        (
            "suppressUnitConversion",
            given(true).filter(|_| from.variable.unit != to.variable.unit),
        ),
    ];
    let Some((gain, offset)) = *scaling else {
        return xml.leaf("ssd:Connection", &attributes);
    };
    let scaling = [
        ("factor", given(Shortest(gain))),
        ("offset", given(Shortest(offset))),
    ];
    xml.parent("ssd:Connection", &attributes, |xml| {
        xml.leaf("ssc:LinearTransformation", &scaling);
    });
}

/// SSP 1.0 has no place for the step, so it goes into the annotation that libcosim reads.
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

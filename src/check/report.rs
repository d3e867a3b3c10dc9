//! What the checks found, and the three forms in which it is written.

use std::fmt::{Display, Write};
use std::path::Path;

use quick_xml::escape::escape;
use roxmltree::Node;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::import::archive::DESCRIPTION_FILE;
use crate::import::description::line;
use crate::output::printable;

/// One mistake in a generator repeats for every variable. A check lists this many of each severity.
const MAX_FINDINGS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The FMU breaks the standard, or a capability that it claims.
    Violation,
    /// The standard allows it, but some tools or users will suffer.
    Advice,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Finding {
    pub severity: Severity,
    /// The line in the model description.
    pub line: Option<u64>,
    pub message: String,
}

/// The outcome of one named check.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Check {
    pub name: String,
    pub findings: Vec<Finding>,
    /// How many more there are.
    pub omitted: usize,
    /// Why it was not made.
    pub skipped: Option<String>,
}

impl Check {
    pub fn violation(&mut self, message: impl Display) {
        self.violation_on(None, message);
    }

    pub fn violation_on(&mut self, line: Option<u64>, message: impl Display) {
        self.add(Severity::Violation, || line, message);
    }

    pub fn violation_at(&mut self, node: Node, message: impl Display) {
        self.add(Severity::Violation, || Some(line(node)), message);
    }

    pub fn advice(&mut self, message: impl Display) -> &mut Self {
        self.add(Severity::Advice, || None, message);
        self
    }

    pub fn advice_at(&mut self, node: Node, message: impl Display) {
        self.add(Severity::Advice, || Some(line(node)), message);
    }

    pub fn skip(&mut self, reason: &str) {
        self.skipped = Some(reason.to_owned());
    }

    pub fn failed(&self) -> bool {
        self.count(Severity::Violation) > 0
    }

    /// Finding a line takes a pass over the text, so it is done only for what is listed.
    pub fn add(
        &mut self,
        severity: Severity,
        line: impl FnOnce() -> Option<u64>,
        message: impl Display,
    ) {
        if self.count(severity) == MAX_FINDINGS {
            self.omitted += 1;
            return;
        }
        self.findings.push(Finding {
            severity,
            line: line(),
            message: printable(message),
        });
    }

    fn count(&self, severity: Severity) -> usize {
        self.findings
            .iter()
            .filter(|finding| finding.severity == severity)
            .count()
    }

    fn lines(&self, severity: Severity) -> Vec<String> {
        let chosen = self
            .findings
            .iter()
            .filter(|finding| finding.severity == severity);
        let place = |line| format!("{DESCRIPTION_FILE}: line {line}: ");
        chosen
            .map(|finding| finding.line.map(place).unwrap_or_default() + &finding.message)
            .collect()
    }
}

pub struct Report {
    pub file: String,
    /// Why the file could not be checked.
    pub refusal: Option<String>,
    pub platforms: Vec<String>,
    pub checks: Vec<Check>,
}

impl Report {
    pub fn new(path: &Path) -> Self {
        Self {
            file: printable(path.display()),
            refusal: None,
            platforms: Vec::new(),
            checks: Vec::new(),
        }
    }

    pub fn begin(&mut self, name: &str) -> &mut Check {
        self.checks.push_mut(Check {
            name: name.to_owned(),
            ..Check::default()
        })
    }

    pub fn passed(&self) -> bool {
        self.refusal.is_none() && !self.checks.iter().any(Check::failed)
    }

    pub fn text(&self) -> String {
        let total = |severity| {
            self.checks
                .iter()
                .map(|check| check.count(severity))
                .sum::<usize>()
        };
        let made = self
            .checks
            .iter()
            .filter(|check| check.skipped.is_none())
            .count();
        let platforms = if self.platforms.is_empty() {
            "no platform".to_owned()
        } else {
            self.platforms.join(", ")
        };
        let verdict = match total(Severity::Violation) {
            _ if self.refusal.is_some() => "not checked".to_owned(),
            0 => format!("passed {made} checks ({platforms})"),
            1 => format!("FAILED with 1 violation ({platforms})"),
            count => format!("FAILED with {count} violations ({platforms})"),
        };
        let mut text = format!("{}: {verdict}\n", self.file);
        for check in &self.checks {
            let listed = |label, severity| {
                check
                    .lines(severity)
                    .into_iter()
                    .map(move |line| (label, line))
            };
            let lines = (listed("violation", Severity::Violation)
                .chain(listed("advice", Severity::Advice)))
            .chain(
                (check.omitted > 0)
                    .then(|| ("more", format!("{} findings are not listed", check.omitted))),
            )
            .chain(check.skipped.clone().map(|reason| ("skipped", reason)));
            for (label, line) in lines {
                let _ = writeln!(text, "  {label} [{}] {line}", check.name);
            }
        }
        text
    }

    fn junit_suite(&self) -> String {
        let file = escape(&self.file);
        let case = |name: &str, body: String| {
            format!("    <testcase classname=\"{file}\" name=\"{name}\">{body}</testcase>\n")
        };
        let mut cases = String::new();
        for check in &self.checks {
            let violations = check.lines(Severity::Violation);
            let advice = check.lines(Severity::Advice);
            let mut body = String::new();
            if let Some(first) = violations.first() {
                let _ = write!(
                    body,
                    "<failure message=\"{}\">{}</failure>",
                    escape(first),
                    escape(violations.join("\n"))
                );
            }
            if let Some(reason) = &check.skipped {
                let _ = write!(body, "<skipped message=\"{}\"/>", escape(reason));
            }
            if !advice.is_empty() {
                let _ = write!(
                    body,
                    "<system-out>{}</system-out>",
                    escape(advice.join("\n"))
                );
            }
            cases += &case(&check.name, body);
        }
        if let Some(refusal) = &self.refusal {
            cases += &case(
                "file",
                format!("<error message=\"{}\"/>", escape(printable(refusal))),
            );
        }
        let errors = usize::from(self.refusal.is_some());
        format!(
            "  <testsuite name=\"{file}\" tests=\"{}\" failures=\"{}\" errors=\"{errors}\" skipped=\"{}\">\n{cases}  </testsuite>\n",
            self.checks.len() + errors,
            self.checks.iter().filter(|check| check.failed()).count(),
            self.checks
                .iter()
                .filter(|check| check.skipped.is_some())
                .count(),
        )
    }
}

pub fn json(reports: &[Report]) -> String {
    let file = |report: &Report| {
        json!({
            "file": report.file,
            "passed": report.passed(),
            "refusal": report.refusal,
            "platforms": report.platforms,
            "checks": report.checks,
        })
    };
    let files: Vec<_> = reports.iter().map(file).collect();
    format!(
        "{:#}\n",
        json!({"passed": reports.iter().all(Report::passed), "files": files})
    )
}

pub fn junit(reports: &[Report]) -> String {
    let suites: String = reports.iter().map(Report::junit_suite).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"sensorfmu check\">\n{suites}</testsuites>\n"
    )
}

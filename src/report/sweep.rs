//! A sweep's results as one page: curves, a grid, and the command for each cell's worst run.

use std::fmt::Write;

use super::figure::curves::{self, MAX_CURVES, Mark, Panel, Setting};
use super::html::{document, element};
use crate::calibration::rounded;
use crate::input::number::Shortest;
use crate::input::units::{self, Scale};
use crate::simulation::sweep::{Axis, Metric, Summary, Sweep, Table, Tally, Topic};

const STYLE: &str = "\
    .wide{overflow-x:auto}.grid :is(td,th){text-align:center;padding:.3em .5em;white-space:nowrap}\
    .grid td{border:2px solid #fff}.grid a{display:block;color:inherit;text-decoration:none}\
    .grid :is(b,small){display:block}small{color:#444b54}\
    .all{background:#d3e9f7}.some{background:#fdeab0}.none{background:#f5b997}\
    .runs td{vertical-align:top}.runs td:not(:last-child){white-space:nowrap}.runs small{display:block}\
    code{user-select:all;overflow-wrap:anywhere;font-size:13px}tr:target{background:#fff6d6}";

pub struct Page<'a> {
    pub title: &'a str,
    pub sweep: &'a Sweep,
    pub table: &'a Table<'a>,
    pub topic: &'a Topic,
    /// Gives the command line that repeats the run with an index.
    pub command: &'a dyn Fn(usize) -> String,
}

/// The metric, in the unit in which it is shown.
struct Shown<'a> {
    metric: &'a Metric,
    unit: &'a str,
    scale: Scale,
}

impl Page<'_> {
    pub fn html(&self) -> String {
        let summary = Summary::new(self.sweep, self.table, self.topic);
        let shown = self.topic.metric.as_ref().map(|metric| self.shown(metric));
        let shown = shown.as_ref();
        let mut parts = vec![
            element("h1", self.title),
            element("p", &self.headline(&summary)),
        ];
        parts.extend(self.curves(&summary, shown));
        if !self.topic.axes.is_empty() {
            parts.push(element("h2", "Each combination"));
            parts.push(element("p", &legend(shown)));
            parts.push(self.grid(&summary, shown));
        }
        parts.push(element("h2", "Worst runs"));
        parts.push(element(
            "p",
            "Each command repeats a run, in the folder in which the sweep was started.",
        ));
        parts.push(self.worst_runs(&summary, shown));
        document(self.title, STYLE, &parts)
    }

    /// The topic's first or second axis.
    fn axis(&self, k: usize) -> Option<&Axis> {
        Some(&self.sweep.grid.axes[*self.topic.axes.get(k)?])
    }

    /// An impact speed is in km/h if the test speed was given so.
    fn shown<'a>(&'a self, metric: &'a Metric) -> Shown<'a> {
        let written = (0..2).filter_map(|k| Some(units::split(&self.axis(k)?.values[0]).1));
        let alike = written.filter(|unit| !unit.is_empty() && metric.unit != "1");
        let mut scaled =
            alike.filter_map(|unit| Some((unit, units::conversion(&metric.unit, unit).ok()?)));
        let (unit, scale) = scaled.next().unwrap_or((&metric.unit, Scale::ONE));
        Shown {
            metric,
            unit,
            scale,
        }
    }

    fn headline(&self, summary: &Summary) -> String {
        let whole = &summary.whole;
        let statuses = summary.statuses.iter();
        let counts: Vec<_> = statuses
            .map(|(status, count)| format!("{count} {}", status.word()))
            .collect();
        let mut text = format!(
            "{} of {} runs passed: {}, with a 95% confidence interval of {} (Wilson's, for independent runs). \
             By status: {}.",
            whole.passed,
            whole.runs,
            percent(whole.share()),
            interval(whole),
            counts.join(", ")
        );
        let axes = self.sweep.grid.axes.iter().enumerate();
        let pooled = axes.filter(|(number, _)| !self.topic.axes.contains(number));
        let pooled: Vec<_> = pooled.map(|(_, axis)| axis.name.as_str()).collect();
        if !pooled.is_empty() {
            _ = write!(
                text,
                " Each cell pools all values of {}.",
                pooled.join(" and ")
            );
        }
        if whole.runs < self.sweep.grid.runs {
            _ = write!(text, " These are a shard of {} runs.", self.sweep.grid.runs);
        }
        text
    }

    /// The first axis, with its values to scale if they are numbers.
    fn setting<'a>(&self, axis: &'a Axis) -> Setting<'a> {
        let number = self.topic.axes[0];
        let places =
            (0..axis.values.len()).map(|index| self.table.words(number, index).parse().ok());
        let places: Option<Vec<f64>> = places
            .map(|it| it.filter(|x: &f64| x.is_finite()))
            .collect();
        let place = |index: usize| places.as_ref().map_or(index as f64, |places| places[index]);
        let values = axis.values.iter().cloned().enumerate();
        Setting {
            name: &axis.name,
            values: values.map(|(index, words)| (words, place(index))).collect(),
        }
    }

    fn curves(&self, summary: &Summary, shown: Option<&Shown>) -> Option<String> {
        let across = self.axis(0)?;
        let names = self
            .axis(1)
            .into_iter()
            .flat_map(|axis| (axis.values.iter()).map(|value| format!("{} = {value}", axis.name)));
        let names: Vec<_> = names.collect();
        if names.len() > MAX_CURVES {
            return None;
        }
        let marks = |measure: &dyn Fn(&Tally) -> Option<[f64; 3]>| {
            let marks = summary.cells.iter().filter_map(|(&(index, curve), tally)| {
                let [value, low, high] = measure(tally)?;
                Some(Mark {
                    curve,
                    index,
                    value,
                    low,
                    high,
                })
            });
            marks.collect()
        };
        let mut panels = vec![Panel {
            title: "Passed, %, with the 95% confidence interval".to_owned(),
            span: [0.0, 100.0],
            marks: marks(&|tally| {
                let (low, high) = tally.interval();
                Some([tally.share(), low, high].map(|share| 100.0 * share))
            }),
        }];
        panels.extend(shown.map(|shown| Panel {
            title: format!("{}: worst run, bar to the best", shown.heading()),
            span: [
                0.0,
                if summary.whole.extent == Some((0.0, 0.0)) {
                    1.0
                } else {
                    0.0
                },
            ],
            marks: marks(&|tally| {
                let (low, high) = tally.extent?;
                Some([shown.metric.worst_in(tally)?, low, high].map(|it| shown.scale.apply(it)))
            }),
        }));
        let title = format!("Results over {}", across.name);
        Some(curves::figure(&title, &self.setting(across), &names, &panels).svg())
    }

    fn grid(&self, summary: &Summary, shown: Option<&Shown>) -> String {
        let [columns, rows] = [0, 1].map(|k| {
            self.axis(k)
                .map_or(vec![String::new()], |it| it.values.clone())
        });
        let names: Vec<_> = [1, 0]
            .iter()
            .filter_map(|&k| Some(self.axis(k)?.name.as_str()))
            .collect();
        let mut html = "<div class=\"wide\"><table class=\"grid\">\n<tr>".to_owned();
        html += &element("th", &names.join(" \\ "));
        html.extend(columns.iter().map(|value| element("th", value)));
        for (row, value) in rows.iter().enumerate() {
            _ = write!(html, "</tr>\n<tr>{}", element("th", value));
            for column in 0..columns.len() {
                html += &summary
                    .cells
                    .get(&(column, row))
                    .map_or("<td></td>".to_owned(), |it| cell(it, shown));
            }
        }
        html + "</tr>\n</table></div>"
    }

    fn worst_runs(&self, summary: &Summary, shown: Option<&Shown>) -> String {
        let axes: Vec<_> = (0..2).filter_map(|k| self.axis(k)).collect();
        let headings = axes.iter().map(|axis| axis.name.clone());
        let headings = headings
            .chain(["Passed".to_owned()])
            .chain(shown.map(Shown::heading));
        let mut html = "<table class=\"runs\">\n<tr>".to_owned();
        html.extend(
            headings
                .chain(["Worst run".to_owned()])
                .map(|it| element("th", &it)),
        );
        for (&(column, row), tally) in &summary.cells {
            _ = write!(html, "</tr>\n<tr id=\"run{}\">", tally.worst + 1);
            let values = axes
                .iter()
                .zip([column, row])
                .map(|(axis, index)| axis.values[index].clone());
            let passed = format!("{} of {}", tally.passed, tally.runs);
            let cells = values
                .chain([passed])
                .chain(shown.map(|shown| shown.worst(tally)));
            html.extend(cells.map(|it| element("td", &it)));
            let message = self.table.row(tally.worst).map_or("", |row| &row.message);
            let command = element("code", &(self.command)(tally.worst));
            _ = write!(html, "<td>{command}{}</td>", element("small", message));
        }
        html + "</tr>\n</table>"
    }
}

impl Shown<'_> {
    fn heading(&self) -> String {
        match self.unit {
            "" | "1" => self.metric.name.clone(),
            unit => format!("{}, {unit}", self.metric.name),
        }
    }

    fn worst(&self, tally: &Tally) -> String {
        let value = self
            .metric
            .worst_in(tally)
            .map(|value| self.scale.apply(value));
        value.map_or("none".to_owned(), |value| {
            Shortest(rounded(value, 3)).to_string()
        })
    }
}

fn legend(shown: Option<&Shown>) -> String {
    let worst = shown.map_or(String::new(), |shown| {
        let end = if shown.metric.is_less_worse {
            "least"
        } else {
            "greatest"
        };
        format!("the {end} {}; then ", shown.heading())
    });
    format!(
        "A cell has {worst}the runs that passed, and the interval of their share. It is blue if all \
         passed, orange if none did, and else yellow. Click it for its worst run."
    )
}

fn cell(tally: &Tally, shown: Option<&Shown>) -> String {
    let class = match tally.passed {
        0 => "none",
        passed if passed == tally.runs => "all",
        _ => "some",
    };
    format!(
        "<td class=\"{class}\"><a href=\"#run{}\">{}{} of {}{}</a></td>",
        tally.worst + 1,
        shown.map_or(String::new(), |shown| element("b", &shown.worst(tally))),
        tally.passed,
        tally.runs,
        element("small", &interval(tally))
    )
}

fn percent(share: f64) -> String {
    format!("{}%", (1000.0 * share).round() / 10.0)
}

fn interval(tally: &Tally) -> String {
    let (low, high) = tally.interval();
    format!("{} to {}", percent(low), percent(high))
}

//! The runs of a sweep: which values are combined, in what order, and which fall to a shard.

use std::str::FromStr;

use crate::error::{Result, bad_input};

/// The table is held in memory, at a few hundred bytes for each run.
const MAX_RUNS: usize = 1_000_000;

/// A parameter or a variable, and the values that it takes: `NAME=A,B,FROM:STEP:TO`.
#[derive(Clone)]
pub struct Axis {
    pub name: String,
    /// At least one value, each spelt as after `--set NAME=`.
    pub values: Vec<String>,
}

/// Runs are counted from 0. The seed changes fastest, and the first axis slowest.
pub struct Grid {
    pub axes: Vec<Axis>,
    /// The number of seeds. With none, the scenario's own seeds hold.
    pub seeds: Option<u32>,
    pub runs: usize,
}

/// Every `count`th run, so that each shard gets slow and quick runs alike: `I/N`, from 1.
#[derive(Clone, Copy)]
pub struct Shard {
    pub number: usize,
    pub count: usize,
}

impl Grid {
    pub fn new(axes: Vec<Axis>, seeds: Option<u32>) -> Result<Self> {
        let sizes = axes.iter().map(|axis| axis.values.len() as f64);
        let runs = sizes.product::<f64>() * f64::from(seeds.unwrap_or(1));
        if runs > MAX_RUNS as f64 {
            bad_input!("--vary and --seeds make {runs} runs; expected at most {MAX_RUNS}");
        }
        let runs = runs as usize;
        Ok(Self { axes, seeds, runs })
    }

    /// The index of each axis's value in a run, and its seed.
    pub fn case(&self, run: usize) -> (Vec<usize>, Option<u32>) {
        let mut stride = self.runs;
        let indices = self.axes.iter().map(|axis| {
            stride /= axis.values.len();
            run / stride % axis.values.len()
        });
        let seed = self.seeds.map(|seeds| run as u32 % seeds + 1);
        (indices.collect(), seed)
    }
}

impl Axis {
    /// The flag that gave the axis, for messages.
    pub fn origin(&self) -> String {
        format!("--vary {}", self.name)
    }
}

impl FromStr for Axis {
    type Err = String;

    fn from_str(flag: &str) -> std::result::Result<Self, String> {
        let (name, list) =
            (flag.split_once('=')).ok_or("expected COMPONENT.NAME=VALUES, or PARAMETER=VALUES")?;
        let mut values = Vec::new();
        for item in items(list) {
            match range(item) {
                Some(range) => values.extend(range.values(MAX_RUNS.saturating_sub(values.len()))?),
                None if item.is_empty() => return Err("a value is empty".to_owned()),
                None => values.push(serde_json::from_str(item).unwrap_or_else(|_| item.to_owned())),
            }
        }
        let name = name.trim().to_owned();
        Ok(Self { name, values })
    }
}

/// Splits at each comma that is outside brackets and double quotes.
fn items(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let mut is_quoted = false;
    let is_separator = move |character| {
        match character {
            '"' => is_quoted = !is_quoted,
            '[' | '{' if !is_quoted => depth += 1,
            ']' | '}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        character == ',' && depth == 0 && !is_quoted
    };
    list.split(is_separator).map(str::trim)
}

struct Range<'a> {
    from: f64,
    step: f64,
    to: f64,
    /// What follows the last number, such as ` deg`.
    unit: &'a str,
}

fn range(item: &str) -> Option<Range<'_>> {
    let (numbers, unit) = item.split_at(item.rfind(|c: char| c.is_ascii_digit())? + 1);
    let numbers = numbers.split(':').map(|number| number.trim().parse().ok());
    let [from, step, to] = numbers.collect::<Option<Vec<f64>>>()?.try_into().ok()?;
    Some(Range {
        from,
        step,
        to,
        unit,
    })
}

impl Range<'_> {
    /// The step must reach the end, which catches a range that is meant as FROM:TO:STEP.
    fn values(&self, most: usize) -> std::result::Result<Vec<String>, String> {
        let Self { from, step, to, .. } = *self;
        let exact = (to - from) / step;
        let steps = exact.round();
        if steps >= most as f64 && step != 0.0 {
            return Err(format!("the range is too long for {MAX_RUNS} runs"));
        }
        let is_reached = steps >= 1.0 && (exact - steps).abs() < 1e-6;
        if !is_reached {
            return Err(format!(
                "steps of {step} do not lead from {from} to {to}; expected FROM:STEP:TO"
            ));
        }
        // So that the third step of 0.1 is 0.3.
        let decimals = |number: f64| number.to_string().split('.').nth(1).map_or(0, str::len);
        let decimals = decimals(from).max(decimals(step));
        let value = |k| format!("{:.decimals$}{}", from + step * k as f64, self.unit);
        Ok((0..=steps as usize).map(value).collect())
    }
}

impl Shard {
    pub const WHOLE: Self = Self {
        number: 1,
        count: 1,
    };

    pub fn runs(self, grid: &Grid) -> impl Iterator<Item = usize> + use<> {
        (self.number - 1..grid.runs).step_by(self.count)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(flag: &str) -> std::result::Result<Self, &'static str> {
        let parse = || {
            let (number, count) = flag.split_once('/')?;
            let number = number.trim().parse().ok()?;
            let count = count.trim().parse().ok()?;
            (1..=count)
                .contains(&number)
                .then_some(Self { number, count })
        };
        parse().ok_or("expected I/N, with I from 1 to N")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(list: &str) -> Vec<String> {
        format!("a.b={list}").parse::<Axis>().unwrap().values
    }

    #[test]
    fn a_range_has_both_ends_and_no_rounding_error() {
        assert_eq!(values("0.1:0.1:0.3, 7"), ["0.1", "0.2", "0.3", "7"]);
        assert_eq!(values("45:-90:-45 deg"), ["45 deg", "-45 deg"]);
        for wrong in ["0:1:0.1", "6:12:2", "1:0:2", "1:1:1", "0:1e-9:1", "1,,2"] {
            assert!(format!("a.b={wrong}").parse::<Axis>().is_err(), "{wrong}");
        }
    }

    #[test]
    fn a_comma_in_brackets_or_quotes_is_part_of_its_value() {
        assert_eq!(
            values(r#"[[0,0],[1,2]],"a,[b",lanelet:3,"""#),
            ["[[0,0],[1,2]]", "a,[b", "lanelet:3", ""]
        );
    }
}

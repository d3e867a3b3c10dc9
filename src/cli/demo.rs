//! `sensorfmu demo`

use std::fmt::Write;
use std::path::{Path, PathBuf};

use super::build::write_fmus;
use super::console;
use super::options::SettingOptions;
use super::sense::Sense;
use crate::host::output::write_bytes;
use crate::host::package::Recipe;
use crate::host::settings::Settings;
use crate::host::{Error, Result};
use crate::input::table::Table;
use crate::input::{InputError, text};

/// Write every FMU, and watch a car cut out and reveal a stopped one
#[derive(clap::Args)]
#[command(after_help = "Example:\n  sensorfmu demo --out demo")]
pub struct Demo {
    /// The folder for the FMUs, the scene and the detections
    #[arg(long, value_name = "DIR", default_value = "demo")]
    out: PathBuf,
}

struct Actor {
    role: &'static str,
    /// Length, width and class, as cells of a track table.
    body: &'static str,
    start: [f64; 2],
    speed: f64,
    /// When it starts to move one lane to the left.
    cuts_out_at: Option<f64>,
}

const fn car(role: &'static str, start: [f64; 2], speed: f64) -> Actor {
    Actor {
        role,
        body: "4.6,1.8,car",
        start,
        speed,
        cuts_out_at: None,
    }
}

/// An actor's id is its place here, from 1.
const ACTORS: [Actor; 5] = [
    car("the ego", [0.0, 0.0], 20.0),
    Actor {
        cuts_out_at: Some(2.0),
        ..car("the car ahead", [25.0, 0.0], 20.0)
    },
    car("the stopped car", [160.0, 0.0], 0.0),
    Actor {
        body: "12,2.5,truck",
        ..car("the truck on the right", [30.0, -3.5], 16.0)
    },
    car("the overtaking car", [-20.0, 7.0], 28.0),
];

impl Demo {
    pub fn run(self) -> Result {
        let recipes = crate::fmus::ALL
            .iter()
            .map(|sheet| Recipe::named(sheet.name, &Settings::default()));
        let fmus = write_fmus(&recipes.collect::<Result<Vec<_>>>()?, &self.out)?;
        let (scene, detections) = (
            self.out.join("cut_out.csv"),
            self.out.join("detections.csv"),
        );
        write_bytes(&scene, track_table().as_bytes())?;
        let sense = Sense {
            file: scene.clone(),
            ego: Some("1".to_owned()),
            topic: None,
            sensor: self.out.join("generic_sensor.fmu").display().to_string(),
            settings: SettingOptions::default(),
            all: true,
            out: Some(detections.clone()),
        };
        sense.run()?;

        let mut report =
            "At 20 m/s, the car ahead cuts out. What generic_sensor.fmu makes of it:\n".to_owned();
        report += &changes(&detections).map_err(|error| Error::in_file(&detections, error))?;
        report += "\nWritten:\n";
        for path in fmus.iter().chain([&scene, &detections]) {
            let _ = writeln!(report, "  {}", path.display());
        }
        console::print(report)
    }
}

/// Six seconds at 10 Hz. A lane change takes three, along a smooth cubic.
fn track_table() -> String {
    let mut table = "time,id,x,y,yaw,vx,vy,length,width,class\n".to_owned();
    for time in (0..=60).map(|tenths| f64::from(tenths) / 10.0) {
        for (actor, id) in ACTORS.iter().zip(1..) {
            let done = actor
                .cuts_out_at
                .map_or(0.0, |start| ((time - start) / 3.0).clamp(0.0, 1.0));
            let (x, vx) = (actor.start[0] + actor.speed * time, actor.speed);
            let (y, vy) = (
                actor.start[1] + 3.5 * done * done * (3.0 - 2.0 * done),
                7.0 * done * (1.0 - done),
            );
            let yaw = libm::atan2(vy, vx);
            let _ = writeln!(
                table,
                "{time},{id},{x:.3},{y:.3},{yaw:.4},{vx},{vy:.3},{}",
                actor.body
            );
        }
    }
    table
}

/// A line for each time that an actor comes into sight or leaves it.
fn changes(detections: &Path) -> std::result::Result<String, InputError> {
    let text = text::read(detections)?;
    let mut table = Table::new(&text)?;
    let [time, id, gap, reason] = ["time", "id", "gap", "reason"].map(|name| table.required(name));
    let (time, id, gap, reason) = (time?, id?, gap?, reason?);
    let (mut lines, mut reasons) = (String::new(), [None; ACTORS.len()]);
    while let Some(row) = table.next_row()? {
        let (index, reason) = (row.number(id)? as usize - 1, row.number(reason)? as i32);
        if reasons[index].replace(reason) != Some(reason) {
            let news = match reason {
                0 => format!("newly detected, {:.1} m away", row.number(gap)?),
                1 => "outside the area".to_owned(),
                _ => "hidden".to_owned(),
            };
            let _ = writeln!(
                lines,
                "  {:.1} s  {:24} {news}",
                row.number(time)?,
                ACTORS[index].role
            );
        }
    }
    Ok(lines)
}

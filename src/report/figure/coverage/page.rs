//! Lays out the picture: the plan, a row of panels for each sensor that has any, and the figures.

use super::chance::Chances;
use super::near::Ground;
use super::sensor::Sensor;
use super::styles::{HATCHING, tinted};
use super::{overlap, plan, side};
use crate::geometry::Shape;
use crate::report::SENSOR_COLOURS;
use crate::report::figure::{Figure, swatch};

/// In pixels: where the plan ends, and the heights of a row of panels and of a line of text.
const PLAN_BOTTOM: f64 = 624.0;
const ROW: f64 = 232.0;
const LINE: f64 = 21.0;

pub struct Coverage {
    pub sensors: Vec<Sensor>,
    /// The vehicle's box, in its own frame.
    pub body: Shape,
    pub chances: Option<Chances>,
    /// It goes below the figures.
    pub note: Option<String>,
}

/// A line under the picture.
pub struct Caption {
    /// The SVG of its key, if it has one.
    key: String,
    pub text: String,
}

impl Coverage {
    pub fn captions(&self) -> Vec<Caption> {
        let plain = |text| Caption {
            key: String::new(),
            text,
        };
        let is_counted = overlap::is_counted(&self.sensors);
        let is_tinted =
            self.chances.is_none() && !is_counted && plan::lone_field(&self.sensors).is_none();
        let mut captions = Vec::new();
        for (index, sensor) in self.sensors.iter().enumerate() {
            let colour = colour(index);
            let key = if is_tinted {
                swatch(&tinted(colour))
            } else {
                format!(r#"<circle r="3.5" fill="{colour}"/>"#)
            };
            let text = sensor.summary();
            captions.push(Caption { key, text });
            captions.extend(side::summary(sensor).map(plain));
            captions.extend((self.chances.as_ref()).map(|it| plain(it.summary(index, sensor))));
        }
        let ground = Ground::new(&self.sensors, &self.body);
        captions.push(plain(ground.blind_summary()));
        if is_counted {
            captions.push(plain(ground.overlap_summary()));
            captions.extend(ground.blind_spots().into_iter().map(plain));
        }
        captions.extend(self.note.clone().map(plain));
        captions
    }

    pub fn draw(&self, title: &str, captions: &[Caption]) -> Figure {
        let has_side = |sensor: &Sensor| {
            self.sensors.len() == 1 || (sensor.vertical_field.is_some() && sensor.member.is_none())
        };
        let has_row = |(_, sensor): &(usize, &Sensor)| has_side(sensor) || self.chances.is_some();
        let rows: Vec<_> = self.sensors.iter().enumerate().filter(has_row).collect();
        let height = PLAN_BOTTOM + ROW * rows.len() as f64 + LINE * (captions.len() + 1) as f64;
        let mut figure = Figure::new(1280.0, height, &format!("Coverage of {title}"));
        figure.add(HATCHING);
        plan::draw(
            &mut figure,
            &self.sensors,
            &self.body,
            self.chances.as_ref(),
        );

        let mut top = PLAN_BOTTOM;
        for (index, sensor) in rows {
            let panel = |left, width| [left, top + 20.0, width, ROW - 62.0];
            let whole = panel(60.0, 1196.0);
            let (side, profile) = if has_side(sensor) && self.chances.is_some() {
                (panel(60.0, 830.0), panel(950.0, 306.0))
            } else {
                (whole, whole)
            };
            if has_side(sensor) {
                side::draw(&mut figure, side, sensor, colour(index), &self.body);
            }
            if let Some(chances) = &self.chances {
                chances.draw_profile(&mut figure, profile, index, &sensor.name, colour(index));
            }
            top += ROW;
        }
        for caption in captions {
            top += LINE;
            figure.key([24.0, top], &caption.key, &caption.text);
        }
        figure
    }
}

fn colour(sensor: usize) -> &'static str {
    SENSOR_COLOURS[sensor % SENSOR_COLOURS.len()]
}

//! What the user says of how a recording is read. Each flag is declared once, in [`FLAGS`], for the
//! program's command line and for the `replayOptions` of an FMU alike.

use std::sync::Arc;

use super::convention::{Angles, Axes, Reference};
use super::field::Mapping;
use super::osi::trace::Format;
use crate::input::names::{plain_name, suggest};
use crate::input::table::MemoryTable;
use crate::input::text::excerpt;
use crate::input::units;
use crate::scene::Class;

/// Where an option is none, a data set's own convention holds, or else ours.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub columns: Vec<Mapping>,
    pub axes: Option<Axes>,
    pub angles: Option<Angles>,
    pub yaw_offset: f64,
    pub reference: Option<Reference>,
    /// The class that each of these names in a table stands for.
    pub classes: Vec<(String, Class)>,
    /// The length and the width of each of these classes, in a table that has none.
    pub sizes: Vec<(Class, [f64; 2])>,
    pub is_unchecked: bool,
    pub topic: Option<String>,
    pub sensor_id: Option<u64>,
    /// The table itself, if it is in no file. Its path then only names it in messages.
    pub in_memory: Option<Arc<MemoryTable>>,
    given: Vec<&'static Flag>,
}

#[derive(Debug)]
pub struct Flag {
    pub name: &'static str,
    /// What stands for its value in the help. It is empty if the flag takes none.
    pub value: &'static str,
    pub help: &'static str,
    scope: Scope,
    /// Whether it also applies to the object list of a sensor.
    pub is_for_lists: bool,
    /// The error says what was expected.
    set: fn(&mut ReadOptions, &str) -> Result<(), String>,
}

/// The files that a flag is for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Scope {
    Tables,
    Traces,
    Mcap,
}

pub static FLAGS: [Flag; 10] = [
    Flag {
        name: "column",
        value: "NAME=HEADER",
        help: "Names the column of a track table that holds a field, with its unit if need be: 'yaw=Course [deg]'",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| text.parse().map(|mapping| options.columns.push(mapping)),
    },
    Flag {
        name: "axes",
        value: "AXES",
        help: "The table's axes: right-handed, left-handed as in CARLA, or north-east-down",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| named(text, &Axes::NAMED).map(|axes| options.axes = Some(axes)),
    },
    Flag {
        name: "yaw-convention",
        value: "CONVENTION",
        help: "How the table's yaw counts: counter-clockwise (from x toward y), clockwise, or compass (from y toward x)",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| named(text, &Angles::NAMED).map(|it| options.angles = Some(it)),
    },
    Flag {
        name: "yaw-offset",
        value: "ANGLE",
        help: "Is added to the table's yaw, such as 90deg",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| number(text, "rad").map(|angle| options.yaw_offset = angle),
    },
    Flag {
        name: "reference-point",
        value: "POINT",
        help: "The point of the box that the table's x and y give: centre, front, rear, or the metres ahead of the centre, such as -1.4 for a rear axle",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| reference(text).map(|point| options.reference = Some(point)),
    },
    Flag {
        name: "class",
        value: "NAME=CLASS",
        help: "Says which class a name or a number in the table stands for: tram=bus",
        scope: Scope::Tables,
        is_for_lists: true,
        set: |options, text| class(text).map(|pair| options.classes.push(pair)),
    },
    Flag {
        name: "size",
        value: "CLASS=L,W",
        help: "The length and the width of a class, where the table has no column for them: truck=12,2.5",
        scope: Scope::Tables,
        is_for_lists: false,
        set: |options, text| size(text).map(|pair| options.sizes.push(pair)),
    },
    Flag {
        name: "unchecked",
        value: "",
        help: "Reads a table even if its yaw, velocities, times or sizes contradict its motion",
        scope: Scope::Tables,
        is_for_lists: false,
        set: |options, _| {
            options.is_unchecked = true;
            Ok(())
        },
    },
    Flag {
        name: "topic",
        value: "TOPIC",
        help: "The channel of an .mcap file; by default the first with the right type of message",
        scope: Scope::Mcap,
        is_for_lists: true,
        set: |options, text| {
            options.topic = Some(text.to_owned());
            Ok(())
        },
    },
    Flag {
        name: "sensor-id",
        value: "ID",
        help: "The sensor whose views are read, if a trace has those of several; by default the first",
        scope: Scope::Traces,
        is_for_lists: false,
        set: |options, text| {
            let id = text.trim().parse();
            options.sensor_id = Some(id.map_err(|_| "expected a whole number from 0")?);
            Ok(())
        },
    },
];

impl ReadOptions {
    /// Reads flags as they are written on a command line, with quotes around what has spaces.
    pub fn parse(line: &str) -> Result<Self, String> {
        let mut options = Self::default();
        let mut words = words(line)?.into_iter();
        while let Some(word) = words.next() {
            let (name, attached) = match word.split_once('=') {
                Some((name, value)) => (name, Some(value.to_owned())),
                None => (&*word, None),
            };
            let is_meant = |flag: &&Flag| name.strip_prefix("--") == Some(flag.name);
            let Some(flag) = FLAGS.iter().find(is_meant) else {
                let known: Vec<_> = FLAGS.iter().map(|it| format!("--{}", it.name)).collect();
                let nearest = suggest(name, known.iter().map(String::as_str));
                return Err(format!("there is no flag `{}`{nearest}", excerpt(name)));
            };
            let value = match (flag.value, attached) {
                ("", None) => String::new(),
                ("", Some(_)) => return Err(format!("{name} takes no value")),
                (_, attached) => (attached.or_else(|| words.next()))
                    .ok_or_else(|| format!("{name} needs a value: {}", flag.value))?,
            };
            let blame = |cause| format!("{name} {}: {cause}", excerpt(&value));
            options.set(flag, &value).map_err(blame)?;
        }
        Ok(options)
    }

    pub fn set(&mut self, flag: &'static Flag, value: &str) -> Result<(), String> {
        self.given.push(flag);
        (flag.set)(self, value)
    }

    /// Refuses a flag that would do nothing for `file`, which is a trace of this format or a table.
    pub fn refuse_idle_flags(&self, file: &str, format: Option<Format>) -> Result<(), String> {
        for flag in &self.given {
            let name = flag.name;
            return Err(match (flag.scope, format) {
                (Scope::Tables, Some(_)) => {
                    format!("--{name} is for track tables, but {file} is an OSI trace")
                }
                (Scope::Traces, None) => {
                    format!("--{name} is for OSI traces, but {file} is a track table")
                }
                (Scope::Mcap, None | Some(Format::Osi)) => {
                    format!("--{name} names a channel of an .mcap file, which {file} is not")
                }
                _ => continue,
            });
        }
        Ok(())
    }
}

/// Whether a message advises one of the flags.
pub fn names_a_flag(message: &str) -> bool {
    (FLAGS.iter()).any(|flag| message.contains(&format!("--{}", flag.name)))
}

/// A value as a shell and [`ReadOptions::parse`] take it for one word.
pub fn quoted(value: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "=_-.,/".contains(c);
    if value.chars().all(is_plain) {
        value.to_owned()
    } else {
        format!("'{}'", value.replace('\'', r#"'"'"'"#))
    }
}

fn words(line: &str) -> Result<Vec<String>, String> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut open_quote = None;
    for character in line.chars() {
        match (open_quote, character) {
            (None, '\'' | '"') => {
                open_quote = Some(character);
                word.get_or_insert_default();
            }
            (Some(quote), _) if quote == character => open_quote = None,
            (None, _) if character.is_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(character),
        }
    }
    if open_quote.is_some() {
        return Err("a quote is not closed".to_owned());
    }
    words.extend(word);
    Ok(words)
}

fn named<T: Copy>(text: &str, named: &[(T, &str)]) -> Result<T, String> {
    let word = plain_name(text);
    let found = named.iter().find(|(_, name)| *name == word);
    found.map(|&(value, _)| value).ok_or_else(|| {
        let names: Vec<_> = named.iter().map(|&(_, name)| name).collect();
        format!("expected one of {}", names.join(", "))
    })
}

fn number(text: &str, unit: &str) -> Result<f64, String> {
    units::quantity(text, unit).map_err(|expected| format!("expected {expected}"))
}

fn reference(text: &str) -> Result<Reference, String> {
    let metres = number(text, "m").ok().filter(|metres| metres.abs() <= 1e3);
    let point = (named(text, &Reference::NAMED).ok()).or(metres.map(Reference::Ahead));
    point.ok_or_else(|| "expected centre, front, rear, or up to 1000 metres".to_owned())
}

fn class(text: &str) -> Result<(String, Class), String> {
    let (name, class) = text.rsplit_once('=').ok_or("expected NAME=CLASS")?;
    Ok((plain_name(name), named(class, &Class::NAMED)?))
}

fn size(text: &str) -> Result<(Class, [f64; 2]), String> {
    let expected = "expected CLASS=LENGTH,WIDTH, in metres from 0 to 1000";
    let (class, size) = text.split_once('=').ok_or(expected)?;
    let (length, width) = size.split_once(',').ok_or(expected)?;
    let size = [number(length, "m")?, number(width, "m")?];
    if !size.iter().all(|metres| (0.0..=1e3).contains(metres)) {
        return Err(expected.to_owned());
    }
    Ok((named(class, &Class::NAMED)?, size))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flags_are_read_as_a_shell_would_pass_them() {
        let header = "Driver's course [deg]";
        let column = quoted(&format!("yaw={header}"));
        let line =
            format!(" --axes=Left-Handed --column {column}\n--unchecked --class \"a b=bus\"");
        let options = ReadOptions::parse(&line).unwrap();
        assert_eq!(options.axes, Some(Axes::LeftHanded));
        assert_eq!(options.columns[0].header, header);
        assert_eq!(options.classes, [("a b".to_owned(), Class::Bus)]);
        assert!(options.is_unchecked);
    }

    #[test]
    fn a_faulty_flag_is_named() {
        for (line, words) in [
            ("--axis left-handed", "the nearest is `--axes`"),
            ("--axes", "--axes needs a value"),
            ("--axes up", "--axes up: expected one of right-handed"),
            ("--unchecked=no", "takes no value"),
            ("--size truck=-1,2", "from 0 to 1000"),
            ("--column 'x=a", "a quote is not closed"),
        ] {
            let error = ReadOptions::parse(line).unwrap_err();
            assert!(error.contains(words), "{error}");
        }
    }
}

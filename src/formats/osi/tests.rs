//! Holds the streaming codec to the plain one, on seeded messages.

use prost::Message;
use prost::encoding::{WireType, encode_key, encode_varint};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::messages::{Field, SCHEMA, SensorView, tag};
use super::view::View;
use super::wire::{Damage, Writer};
use super::{motorway, seconds, stamp, twin};

/// No message has a field of this number.
const UNKNOWN: u32 = 3000;

/// Makes valid messages from the schema, in the forms that protobuf allows but few writers use:
/// fields left out, repeated, out of order, or unknown.
struct Author(Pcg64Mcg);

impl Author {
    fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    fn message(&mut self, name: &str) -> Vec<u8> {
        let (_, fields) = SCHEMA.iter().find(|entry| entry.0 == name).unwrap();
        let mut bytes = Vec::new();
        if self.0.random_bool(0.5) {
            fields
                .iter()
                .for_each(|field| self.field(field, &mut bytes));
            return bytes;
        }
        for _ in 0..self.0.random_range(0..=fields.len() + 2) {
            match fields.get(self.0.random_range(0..=fields.len())) {
                Some(field) => self.field(field, &mut bytes),
                None => self.unknown_field(&mut bytes),
            }
        }
        bytes
    }

    fn field(&mut self, field: &Field, bytes: &mut Vec<u8>) {
        match field.kind {
            "message" => delimited(field.number, &self.message(field.message), bytes),
            "double" => prost::encoding::double::encode(field.number, &self.double(), bytes),
            _ => prost::encoding::uint64::encode(field.number, &self.integer(), bytes),
        }
    }

    fn unknown_field(&mut self, bytes: &mut Vec<u8>) {
        match self.0.random_range(0..5) {
            0 => prost::encoding::uint64::encode(UNKNOWN, &self.integer(), bytes),
            1 => prost::encoding::double::encode(UNKNOWN, &1.0, bytes),
            2 => prost::encoding::float::encode(UNKNOWN, &1.0, bytes),
            3 => delimited(UNKNOWN, b"\xff text", bytes),
            _ => {
                encode_key(UNKNOWN, WireType::StartGroup, bytes);
                self.unknown_field(bytes);
                encode_key(UNKNOWN, WireType::EndGroup, bytes);
            }
        }
    }

    /// Of every width, and often one of OSI's codes.
    fn integer(&mut self) -> u64 {
        if self.0.random_bool(0.5) {
            self.0.random_range(0..4)
        } else {
            self.0.random::<u64>() >> self.0.random_range(0..64)
        }
    }

    fn double(&mut self) -> f64 {
        if self.0.random_bool(0.02) {
            *[f64::NAN, f64::INFINITY, 1e12, -1e12, 1e-300, -0.0]
                .choose(&mut self.0)
                .unwrap()
        } else {
            self.0.random_range(-5.0..50.0)
        }
    }

    /// Changes, drops or inserts a byte.
    fn damage(&mut self, bytes: &mut Vec<u8>) {
        let place = self.0.random_range(0..=bytes.len());
        let end = bytes.len().min(place + self.0.random_range(0..=1));
        let new = self.0.random_bool(0.7).then(|| self.0.random());
        bytes.splice(place..end, new);
    }
}

fn delimited(number: u32, message: &[u8], bytes: &mut Vec<u8>) {
    encode_key(number, WireType::LengthDelimited, bytes);
    encode_varint(message.len() as u64, bytes);
    bytes.extend(message);
}

fn motorway_view(cars: usize) -> (View, Vec<u8>) {
    let (mut view, mut message) = (View::default(), Vec::new());
    motorway::fill(&mut view, cars, 1, 2.5);
    view.write(&mut message);
    (view, message)
}

#[test]
fn any_valid_message_is_read_as_the_plain_decoder_reads_it() {
    let (mut author, mut objects) = (Author::new(1), 0);
    for _ in 0..1500 {
        twin::assert_agrees(&author.message("GroundTruth"));
        let message = author.message("SensorView");
        twin::assert_agrees(&message);
        objects += twin::view(&SensorView::decode(&message[..]).unwrap())
            .moving
            .len();
    }
    assert!(objects > 500);
}

#[test]
fn a_damaged_view_is_refused_if_and_only_if_the_plain_decoder_refuses_it() {
    let (mut view, mut refused) = (View::default(), 0);
    // Sensors do not look into the versions or the lanes, so this view has neither.
    let mut plain = SensorView::decode(&motorway_view(3).1[..]).unwrap();
    plain.version = None;
    plain.global_ground_truth.as_mut().unwrap().version = None;
    let mut author = Author::new(2);
    for _ in 0..5000 {
        let mut message = plain.encode_to_vec();
        author.damage(&mut message);
        twin::assert_agrees(&message);
        let (streamed, whole) = (view.read(&message), SensorView::decode(&message[..]));
        // Damage can turn a field into one of those that are skipped unseen.
        let is_unseen = |error: &prost::DecodeError| {
            let place = error.to_string();
            let skipped = [".version", ".lane", ".traffic_sign", ".road_marking"];
            skipped.iter().any(|field| place.contains(field))
        };
        assert!(streamed.is_ok() == whole.is_ok() || whole.is_err_and(|error| is_unseen(&error)));
        refused += usize::from(streamed.is_err());
    }
    assert!((1000..4000).contains(&refused));
}

#[test]
fn a_view_that_is_cut_within_a_field_is_refused() {
    let message = motorway_view(3).1;
    for end in 0..message.len() {
        let expected = SensorView::decode(&message[..end]).map(drop);
        let outcome = View::default().read(&message[..end]);
        assert_eq!(outcome, expected.map_err(|_| Damage::Cut), "at {end}");
    }
}

#[test]
fn groups_nested_without_end_are_refused() {
    let mut message = Vec::new();
    (0..100_000).for_each(|_| encode_key(UNKNOWN, WireType::StartGroup, &mut message));
    assert_eq!(View::default().read(&message), Err(Damage::Garbled));
}

#[test]
fn a_view_is_written_in_the_bytes_of_the_plain_encoder() {
    // The ground truth's length takes one, two and three bytes.
    for cars in [0, 3, 200] {
        let (view, message) = motorway_view(cars);
        let plain = SensorView::decode(&message[..]).unwrap();
        assert_eq!(twin::view(&plain), view);
        assert_eq!(plain.encode_to_vec(), message);
    }
}

#[test]
fn lengths_keys_and_ids_of_every_width_are_written_as_the_plain_encoder_writes_them() {
    for number in [1, 15, 16, 2047, 2048] {
        for length in [0, 127, 128, 16_383, 16_384, 1 << 21] {
            let content: Vec<_> = (0..length).map(|k| (k % 251) as u8).collect();
            let (mut streamed, mut plain) = (vec![7], vec![7]);
            Writer(&mut streamed).message(number, |out| out.0.extend(&content));
            delimited(number, &content, &mut plain);
            assert!(streamed == plain, "field {number} of {length} bytes");
        }
        for id in (0..64).flat_map(|bits| [1 << bits, u64::MAX >> bits]) {
            let (mut streamed, mut value, mut plain) = (Vec::new(), Vec::new(), Vec::new());
            Writer(&mut streamed).id(number, id);
            prost::encoding::uint64::encode(tag::Identifier::value, &id, &mut value);
            delimited(number, &value, &mut plain);
            assert_eq!(streamed, plain);
        }
    }
}

#[test]
fn a_time_is_exact_to_the_nanosecond() {
    assert_eq!(stamp(0.1 + 0.2), 300_000_000);
    assert_eq!(stamp(-0.25), -250_000_000);
    assert_eq!(stamp(1_700_000_000.5), 1_700_000_000_500_000_000);
    assert_eq!(seconds(1_500_000_000), 1.5);
}

#[test]
fn every_sensor_survives_odd_views() {
    let mut author = Author::new(3);
    for _ in 0..150 {
        // After a sound view, so that there is often a host.
        let mut message = motorway_view(1).1;
        message.extend(author.message("SensorView"));
        crate::fuzzing::message(&message);
    }
}

#[cfg(feature = "traces")]
#[test]
fn the_trace_readers_survive_damage() {
    use super::trace::{Format, TraceWriter};

    let mut author = Author::new(4);
    for format in [Format::Osi, Format::Mcap] {
        let mut file = Vec::new();
        let mut writer = TraceWriter::new(&mut file, format, "views", "SensorView").unwrap();
        (0..3).for_each(|time| writer.write(time, &motorway_view(1).1).unwrap());
        writer.finish().unwrap();
        for _ in 0..1000 {
            let mut damaged = file.clone();
            author.damage(&mut damaged);
            crate::fuzzing::trace(&damaged);
        }
    }
}

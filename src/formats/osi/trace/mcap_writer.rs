//! Writes one channel as OSI's multi-channel trace format asks: chunked, indexed, with its schema.

use std::collections::BTreeMap;
use std::io::Write;

use mcap::McapResult;
use mcap::records::{MessageHeader, Metadata};
use mcap::write::{NoSeek, WriteOptions, Writer};
use prost::Message;
use prost_types::field_descriptor_proto::{Label, Type};
use prost_types::{DescriptorProto, FieldDescriptorProto, FileDescriptorProto, FileDescriptorSet};

use crate::formats::osi::messages::{Field, SCHEMA};
use crate::formats::osi::{Stamp, VERSION};

/// The format wants a release of Google's protobuf. Any from this one on reads what is written.
const PROTOBUF_VERSION: &str = "3.0.0";

pub struct McapWriter<W: Write> {
    writer: Writer<NoSeek<W>>,
    channel: u16,
    sequence: u32,
}

impl<W: Write> McapWriter<W> {
    pub fn new(out: W, topic: &str, message: &str) -> McapResult<Self> {
        let library = concat!("sensorfmu ", env!("CARGO_PKG_VERSION"));
        let options = WriteOptions::new().library(library).disable_seeking(true);
        let mut writer = options.create(NoSeek::new(out))?;
        let osi = VERSION.map(|part| part.to_string()).join(".");
        writer.write_metadata(&Metadata {
            name: "net.asam.osi.trace".to_owned(),
            metadata: map(&[
                ("version", &osi),
                ("min_osi_version", &osi),
                ("max_osi_version", &osi),
                ("min_protobuf_version", PROTOBUF_VERSION),
                ("max_protobuf_version", PROTOBUF_VERSION),
            ]),
        })?;
        let schema = writer.add_schema(&format!("osi3.{message}"), "protobuf", &schema())?;
        let versions = map(&[
            ("net.asam.osi.trace.channel.osi_version", &osi),
            (
                "net.asam.osi.trace.channel.protobuf_version",
                PROTOBUF_VERSION,
            ),
        ]);
        let channel = writer.add_channel(schema, topic, "protobuf", &versions)?;
        Ok(Self {
            writer,
            channel,
            sequence: 0,
        })
    }

    pub fn write(&mut self, stamp: Stamp, message: &[u8]) -> McapResult<()> {
        self.sequence = self.sequence.wrapping_add(1);
        let time = stamp.max(0).cast_unsigned();
        let header = MessageHeader {
            channel_id: self.channel,
            sequence: self.sequence,
            log_time: time,
            publish_time: time,
        };
        self.writer.write_to_known_channel(&header, message)
    }

    pub fn finish(mut self) -> McapResult<()> {
        self.writer.finish().map(drop)
    }
}

fn map(entries: &[(&str, &str)]) -> BTreeMap<String, String> {
    let owned = entries
        .iter()
        .map(|&(key, value)| (key.to_owned(), value.to_owned()));
    owned.collect()
}

/// A `FileDescriptorSet` of the fields that are declared here.
fn schema() -> Vec<u8> {
    let field = |field: &Field| FieldDescriptorProto {
        name: Some(field.name.trim_start_matches("r#").to_owned()),
        number: Some(field.number.cast_signed()),
        label: Some(
            if field.repeated {
                Label::Repeated
            } else {
                Label::Optional
            }
            .into(),
        ),
        r#type: Type::from_str_name(&format!("TYPE_{}", field.kind.to_uppercase())).map(Into::into),
        type_name: (!field.message.is_empty()).then(|| format!(".osi3.{}", field.message)),
        ..FieldDescriptorProto::default()
    };
    let message = |&(name, fields): &(&str, &[Field])| DescriptorProto {
        name: Some(name.to_owned()),
        field: fields.iter().map(field).collect(),
        ..DescriptorProto::default()
    };
    let file = FileDescriptorProto {
        name: Some("sensorfmu_osi.proto".to_owned()),
        package: Some("osi3".to_owned()),
        message_type: SCHEMA.iter().map(message).collect(),
        ..FileDescriptorProto::default()
    };
    FileDescriptorSet { file: vec![file] }.encode_to_vec()
}

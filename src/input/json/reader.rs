//! Gives JSON values to serde as generously as a config's settings are read: a number may stand in
//! quotes, a whole number may have a point, and a name may be in any case.
//!
//! An enum whose variants have fields is an object, of which one member names the variant. Such an
//! enum takes that member's key as its name, by `#[serde(rename = "type")]`. Serde's own `tag` would
//! read the fields without this reader.

use serde::de::value::StrDeserializer;
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};
use serde_json::value::RawValue;

use super::fault::{Fault, plain_cause};
use super::members::Members;
use crate::input::number::whole_number;
use crate::input::units;

type Result<T> = std::result::Result<T, Fault>;

/// One value, whose syntax is known to be sound.
#[derive(Clone, Copy)]
pub struct Reader<'de>(pub &'de RawValue);

impl<'de> Reader<'de> {
    fn text(self) -> Result<String> {
        serde_json::from_str(self.0.get()).map_err(|_| Fault::expected("a text in double quotes"))
    }

    /// The value without its quotes, if it has any.
    fn spelling(self) -> String {
        let text = self.text().unwrap_or_else(|_| self.0.get().to_owned());
        text.trim().to_owned()
    }

    fn real(self) -> Result<f64> {
        match self.0.get().parse() {
            Ok(number) if f64::is_finite(number) => Ok(number),
            _ if self.0.get().starts_with('"') => {
                units::quantity(&self.spelling(), "").map_err(Fault::expected)
            }
            _ => Err(Fault::expected("a finite number")),
        }
    }

    fn whole<T: TryFrom<i128>>(self) -> Result<T> {
        let spelling = self.spelling();
        let number = (spelling.parse().ok()).or_else(|| whole_number(&spelling).map(i128::from));
        let number: i128 = number.ok_or_else(|| Fault::expected("a whole number"))?;
        T::try_from(number).map_err(|_| {
            if number < 0 && T::try_from(-1).is_err() {
                Fault::expected("a whole number that is not negative")
            } else {
                Fault::expected("a whole number that is nearer to 0")
            }
        })
    }

    fn entries(self) -> Result<Vec<&'de RawValue>> {
        serde_json::from_str(self.0.get()).map_err(|_| Fault::expected("a list"))
    }

    fn members(self) -> Result<Members<'de>> {
        serde_json::from_str(self.0.get()).map_err(|_| Fault::expected("an object"))
    }

    fn variant(self, known: &'static [&'static str]) -> Result<&'static str> {
        let name = self.spelling();
        let found = known.iter().find(|it| it.eq_ignore_ascii_case(&name));
        (found.copied()).ok_or_else(|| Fault::unknown_variant(&name, known))
    }
}

macro_rules! whole_numbers {
    ($($method:ident => $visit:ident,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            visitor.$visit(self.whole()?)
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader<'de> {
    type Error = Fault;

    whole_numbers! {
        deserialize_i8 => visit_i8,
        deserialize_i16 => visit_i16,
        deserialize_i32 => visit_i32,
        deserialize_i64 => visit_i64,
        deserialize_u8 => visit_u8,
        deserialize_u16 => visit_u16,
        deserialize_u32 => visit_u32,
        deserialize_u64 => visit_u64,
    }

    serde::forward_to_deserialize_any! { char bytes byte_buf unit unit_struct identifier }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let found = serde_json::Deserializer::from_str(self.0.get()).deserialize_any(visitor);
        found.map_err(|error| Fault::expected(format!("another value: {}", plain_cause(&error))))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match &*self.spelling().to_lowercase() {
            "true" | "1" => visitor.visit_bool(true),
            "false" | "0" => visitor.visit_bool(false),
            _ => Err(Fault::expected("true or false")),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_f64(visitor)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f64(self.real()?)
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        self.deserialize_string(visitor)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_string(self.text()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.get() == "null" {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        // Only serde_json can make a `RawValue`, which asks for itself under a name like this.
        if !name.starts_with("$serde_json") {
            return visitor.visit_newtype_struct(self);
        }
        serde_json::Deserializer::from_str(self.0.get())
            .deserialize_newtype_struct(name, visitor)
            .map_err(|error| Fault::custom(plain_cause(&error)))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_seq(Entries::new(self.entries()?))
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value> {
        match self.entries() {
            Ok(entries) if entries.len() == length => visitor.visit_seq(Entries::new(entries)),
            _ => Err(Fault::expected(format!("a list of {length} values"))),
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        length: usize,
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_tuple(length, visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Fields::new(self.members()?))
    }

    /// A list of the fields' values in their order is taken too, as in `"start": [0, 0, 1.5]`.
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        if !self.0.get().starts_with('[') {
            return self.deserialize_map(visitor);
        }
        let entries = self.entries().ok().filter(|it| it.len() <= fields.len());
        let value = entries.and_then(|entries| visitor.visit_seq(Entries::new(entries)).ok());
        value.ok_or_else(|| Fault::expected("an object"))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        // An enum that keeps its Rust name has no fields, and is written as a text.
        if name.starts_with(char::is_uppercase) {
            return visitor.visit_enum(StrDeserializer::<Fault>::new(self.variant(variants)?));
        }
        let mut members = self.members()?;
        let position = members.0.iter().position(|(key, _)| key == name);
        let (_, tag) = (members.0).remove(position.ok_or_else(|| Fault::missing_field(name))?);
        let variant = Reader(tag).variant(variants);
        visitor.visit_enum(Variant {
            name: variant.map_err(|fault| fault.in_member(name, tag))?,
            fields: Fields::new(members),
        })
    }
}

/// The entries of a list that are still to be read, each with its index.
struct Entries<'de>(std::iter::Enumerate<std::vec::IntoIter<&'de RawValue>>);

impl<'de> Entries<'de> {
    fn new(entries: Vec<&'de RawValue>) -> Self {
        Self(entries.into_iter().enumerate())
    }
}

impl<'de> SeqAccess<'de> for Entries<'de> {
    type Error = Fault;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        let read = |(index, entry): (usize, &'de RawValue)| {
            (seed.deserialize(Reader(entry))).map_err(|fault| fault.in_entry(index + 1, entry))
        };
        self.0.next().map(read).transpose()
    }
}

/// The members of an object that are still to be read.
struct Fields<'de>(std::vec::IntoIter<(String, &'de RawValue)>);

impl<'de> Fields<'de> {
    fn new(members: Members<'de>) -> Self {
        Self(members.0.into_iter())
    }
}

impl<'de> MapAccess<'de> for Fields<'de> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        let Some((key, value)) = self.0.as_slice().first() else {
            return Ok(None);
        };
        let read = seed.deserialize(StrDeserializer::<Fault>::new(key));
        read.map(Some).map_err(|fault| fault.in_value(value))
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        let (key, value) = self.0.next().ok_or_else(|| Fault::expected("a value"))?;
        (seed.deserialize(Reader(value))).map_err(|fault| fault.in_member(&key, value))
    }
}

/// An object of which one member has named the variant, with its other members.
struct Variant<'de> {
    name: &'static str,
    fields: Fields<'de>,
}

impl<'de> EnumAccess<'de> for Variant<'de> {
    type Error = Fault;
    type Variant = Fields<'de>;

    fn variant_seed<V: DeserializeSeed<'de>>(self, seed: V) -> Result<(V::Value, Fields<'de>)> {
        let variant = seed.deserialize(StrDeserializer::<Fault>::new(self.name))?;
        Ok((variant, self.fields))
    }
}

impl<'de> VariantAccess<'de> for Fields<'de> {
    type Error = Fault;

    fn unit_variant(mut self) -> Result<()> {
        self.0.next().map_or(Ok(()), |(key, value)| {
            Err(Fault::custom(format!("unknown field `{key}`")).in_value(value))
        })
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value> {
        seed.deserialize(serde::de::value::MapAccessDeserializer::new(self))
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        visitor.visit_map(self)
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_map(self)
    }
}

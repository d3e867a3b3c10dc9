//! Ties variables to the fields of a struct, such as `objects.x` to an object's position. The FMUs
//! and the program that drives them both follow these ties, so a new property is declared once.

use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, Kind};
use crate::scene::{BrakeLights, Class, Status};

/// A struct whose fields are variables: scalars, or the elements of arrays at one index.
pub trait Record: Copy + Default + 'static {
    /// In the order of their declarations.
    const PROPERTIES: &'static [Property<Self>];

    /// The variables of all properties.
    fn declarations() -> Vec<Declaration>;

    /// Gives a function that reads the record at an index. Scalars are at index 0.
    fn reader(values: &Values) -> impl Fn(usize) -> Self;

    /// Writes each record at its index. With `clears`, all other elements become 0. A property that
    /// the FMU does not declare is left out.
    fn write<'a>(
        values: &mut Values,
        records: impl Iterator<Item = (usize, &'a Self)> + Clone,
        clears: bool,
    );
}

/// One field of a record, for those who reach its variable by name. An `f64` holds every Integer
/// and Boolean exactly, so values of all kinds pass as that.
pub struct Property<R> {
    /// The variable's name, with no index.
    pub name: &'static str,
    pub kind: Kind,
    /// Whether every object sensor has it. One that an earlier release built may lack the others.
    pub is_required: bool,
    pub get: fn(&R) -> f64,
    pub set: fn(&mut R, f64),
}

/// The type of a field whose variable is stored as an `N`.
pub trait Field<N> {
    fn encode(self) -> N;
    fn decode(stored: N) -> Self;
}

/// Declares variables as `variables!` does, each followed by `=>` and its field in the record.
/// Only variables of the first release are marked `required`.
macro_rules! record {
    (impl Record for $record:ty;
     $($(#[doc = $doc:literal])+
       $visibility:vis $name:ident: $type:ty = $variable:expr
           => $($field:ident).+ $(, $required:ident)?;)+) => {
        $crate::fmu::variable::variables! {
            fn declarations;
            $($(#[doc = $doc])+ $visibility $name: $type = $variable;)+
        }

        const _: () = {
            use $crate::fmu::values::{Scalar, Values};
            use $crate::fmu::variable::{Declaration, Type};
            use $crate::models::ports::record::{Field, Property, Record};

            type Stored<T> = <T as Scalar>::Stored;

            impl Record for $record {
                const PROPERTIES: &'static [Property<Self>] = &[$(Property {
                    name: $name.name(),
                    kind: <$type as Type>::KIND,
                    is_required: matches!(stringify!($($required)?).as_bytes(), b"required"),
                    get: |record| Field::<Stored<$type>>::encode(record.$($field).+).into(),
                    set: |record, value| record.$($field).+ = Field::decode(value as Stored<$type>),
                }),+];

                fn declarations() -> Vec<Declaration> {
                    declarations()
                }

                fn reader(values: &Values) -> impl Fn(usize) -> Self {
                    // Each closure holds one array and the closure before it, so that the arrays
                    // are looked up once for the whole list.
                    let read = |_| Self::default();
                    $(
                        let array = values.array($name);
                        let read = move |index: usize| {
                            let mut record = read(index);
                            record.$($field).+ = Field::decode(array[index]);
                            record
                        };
                    )+
                    read
                }

                fn write<'a>(
                    values: &mut Values,
                    records: impl Iterator<Item = (usize, &'a Self)> + Clone,
                    clears: bool,
                ) {
                    $(if values.has($name) {
                        let array = values.array_mut($name);
                        if clears {
                            array.fill(Default::default());
                        }
                        for (index, record) in records.clone() {
                            array[index] = record.$($field).+.encode();
                        }
                    })+
                }
            }
        };
    };
}
pub(crate) use record;

impl<N> Field<N> for N {
    fn encode(self) -> N {
        self
    }

    fn decode(stored: N) -> Self {
        stored
    }
}

impl Field<i32> for bool {
    fn encode(self) -> i32 {
        self.into()
    }

    fn decode(stored: i32) -> Self {
        stored != 0
    }
}

/// An object's id.
impl Field<i32> for i64 {
    fn encode(self) -> i32 {
        self as i32
    }

    fn decode(stored: i32) -> Self {
        stored.into()
    }
}

/// The ego's id. The least Integer stands for none, since no object is expected to have it.
impl Field<i32> for Option<i64> {
    fn encode(self) -> i32 {
        self.map_or(i32::MIN, |id| id as i32)
    }

    fn decode(stored: i32) -> Self {
        Some(stored.into())
    }
}

impl Field<i32> for Class {
    fn encode(self) -> i32 {
        self as i32
    }

    fn decode(stored: i32) -> Self {
        Self::from_code(stored)
    }
}

impl Field<i32> for BrakeLights {
    fn encode(self) -> i32 {
        self as i32
    }

    fn decode(stored: i32) -> Self {
        Self::from_code(stored)
    }
}

impl Field<i32> for Status {
    fn encode(self) -> i32 {
        self as i32
    }

    fn decode(stored: i32) -> Self {
        if stored == Self::New as i32 {
            Self::New
        } else {
            Self::Detected
        }
    }
}

//! The C functions of a loaded library, for each version of FMI.

use crate::fmu::version::Version;

/// Defines the table of the functions in a version's list, and their C names.
macro_rules! function_table {
    ($($symbol:ident = $function:ident($($name:ident: $type:ty),*) -> $result:ty;)*) => {
        use std::mem::transmute;

        /// A function that is missing fails only when it is called.
        #[allow(dead_code, reason = "the host has no use for some")]
        pub struct Table {
            pub instantiate: Option<Instantiate>,
            $(pub $function: Option<unsafe extern "C" fn($($type),*) -> $result>,)*
        }

        /// The C name of each function of the table.
        #[allow(non_upper_case_globals, dead_code)]
        pub mod symbol {
            $(pub const $function: &str = stringify!($symbol);)*
        }

        pub(super) const SYMBOLS: &[&str] = &[INSTANTIATE, $(stringify!($symbol)),*];

        impl Table {
            pub(super) fn find(address_of: &dyn Fn(&str) -> Option<usize>) -> Self {
                // SAFETY: the standard gives these names these signatures, and an address of 0 is None.
                unsafe {
                    Self {
                        instantiate: transmute::<usize, Option<Instantiate>>(
                            address_of(INSTANTIATE).unwrap_or(0),
                        ),
                        $($function: transmute::<usize, Option<unsafe extern "C" fn($($type),*) -> $result>>(
                            address_of(symbol::$function).unwrap_or(0),
                        ),)*
                    }
                }
            }
        }
    };
}

pub mod v2 {
    use crate::fmu::v2::c_types::{
        Boolean, Callbacks, Component, Reference, SavedState, Status, Text, c_int,
    };

    pub const INSTANTIATE: &str = "fmi2Instantiate";
    type Instantiate = unsafe extern "C" fn(
        Text,
        c_int,
        Text,
        Text,
        *const Callbacks,
        Boolean,
        Boolean,
    ) -> Component;

    crate::fmi2_functions!(function_table);
}

pub mod v3 {
    use crate::fmu::v3::c_types::{
        Binary, Boolean, Component, Environment, IntermediateUpdate, Logger, Reference, SavedState,
        Status, Text,
    };

    pub const INSTANTIATE: &str = "fmi3InstantiateCoSimulation";
    type Instantiate = unsafe extern "C" fn(
        name: Text,
        token: Text,
        resources: Text,
        visible: Boolean,
        logging: Boolean,
        event_mode: Boolean,
        allows_early_return: Boolean,
        intermediate_variables: *const Reference,
        intermediate_count: usize,
        environment: Environment,
        logger: Option<Logger>,
        intermediate_update: IntermediateUpdate,
    ) -> Component;

    crate::fmi3_functions!(function_table);

    macro_rules! other_symbols {
        ($($symbol:ident)*) => {
            pub(super) const OTHER_SYMBOLS: &[&str] = &[
                "fmi3InstantiateModelExchange",
                "fmi3InstantiateScheduledExecution",
                $(stringify!($symbol)),*
            ];
        };
    }
    crate::fmi3_other_functions!(other_symbols);
}

/// Only the table of the description's version is used.
pub struct Functions {
    pub v2: v2::Table,
    pub v3: v3::Table,
}

impl Functions {
    pub(super) fn of_library(library: &libloading::Library) -> Self {
        Self::find(&|name| {
            // SAFETY: only the symbol's address is taken.
            let symbol = unsafe { library.get::<usize>(name) };
            symbol.ok().map(|found| *found)
        })
    }

    pub(super) fn find(address_of: &dyn Fn(&str) -> Option<usize>) -> Self {
        Self {
            v2: v2::Table::find(address_of),
            v3: v3::Table::find(address_of),
        }
    }
}

/// The functions that the library of a co-simulation FMU must export.
pub fn required_symbols(version: Version) -> Vec<&'static str> {
    match version {
        Version::V2 => v2::SYMBOLS.to_vec(),
        Version::V3 => [v3::SYMBOLS, v3::OTHER_SYMBOLS].concat(),
    }
}

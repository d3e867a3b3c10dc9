//! The fuzzer of the reader that `FUZZ_TARGET` names.
#![no_main]

use std::sync::LazyLock;

use sensorfmu::fuzzing;

static TARGET: LazyLock<fn(&[u8])> =
    LazyLock::new(|| match std::env::var("FUZZ_TARGET").as_deref() {
        Ok("message") => fuzzing::message,
        Ok("trace") => fuzzing::trace,
        Ok("map") => fuzzing::map,
        Ok("table") => fuzzing::table,
        Ok("scenario") => fuzzing::scenario,
        Ok("description") => fuzzing::description,
        other => panic!("{other:?} names no fuzz target"),
    });

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));

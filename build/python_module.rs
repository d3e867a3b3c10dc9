//! The target by which maturin finds the Python module, which is in `src/python`.
//!
//! Maturin chooses among the `cdylib` targets, and here those are the FMUs' libraries. For one that
//! is also an `rlib`, as this is, it compiles the crate's library with `--crate-type cdylib`. Giving
//! the library that type in the manifest would make every user of the crate link it too.

extern crate sensorfmu;

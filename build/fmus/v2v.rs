//! The library of the `v2v` FMU.
sensorfmu::export_fmu!(v2v);

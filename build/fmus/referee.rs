//! The library of the `referee` FMU.
sensorfmu::export_fmu!(referee);

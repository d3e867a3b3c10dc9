//! The library of the `traffic` FMU.
sensorfmu::export_fmu!(traffic);

//! The library of the `vehicle` FMU.
sensorfmu::export_fmu!(vehicle);

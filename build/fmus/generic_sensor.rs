//! The library of the `generic_sensor` FMU.
sensorfmu::export_fmu!(generic_sensor);

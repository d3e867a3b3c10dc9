//! The library of the `range_sensor` FMU.
sensorfmu::export_fmu!(range_sensor);

//! The library of the `roadside_sensor` FMU.
sensorfmu::export_fmu!(roadside_sensor);

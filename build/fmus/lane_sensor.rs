//! The library of the `lane_sensor` FMU.
sensorfmu::export_fmu!(lane_sensor);

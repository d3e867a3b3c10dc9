//! The library of the `generic_sensor_osi` FMU.
sensorfmu::export_fmu!(generic_sensor_osi);

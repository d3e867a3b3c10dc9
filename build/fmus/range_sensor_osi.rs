//! The library of the `range_sensor_osi` FMU.
sensorfmu::export_fmu!(range_sensor_osi);

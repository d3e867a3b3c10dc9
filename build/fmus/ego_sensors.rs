//! The library of the `ego_sensors` FMU.
sensorfmu::export_fmu!(ego_sensors);

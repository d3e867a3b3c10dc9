//! The library of the `traffic_osi` FMU.
sensorfmu::export_fmu!(traffic_osi);

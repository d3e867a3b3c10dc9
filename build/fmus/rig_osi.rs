//! The library of the `rig_osi` FMU.
sensorfmu::export_fmu!(rig_osi);

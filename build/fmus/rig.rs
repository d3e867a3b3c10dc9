//! The library of the `rig` FMU.
sensorfmu::export_fmu!(rig);

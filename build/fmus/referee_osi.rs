//! The library of the `referee_osi` FMU.
sensorfmu::export_fmu!(referee_osi);

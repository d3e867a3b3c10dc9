//! The library of the `path_detector_osi` FMU.
sensorfmu::export_fmu!(path_detector_osi);

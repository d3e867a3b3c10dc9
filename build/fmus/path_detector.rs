//! The library of the `path_detector` FMU.
sensorfmu::export_fmu!(path_detector);

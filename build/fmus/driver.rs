//! The library of the `driver` FMU.
sensorfmu::export_fmu!(driver);

//! The library of the `ego_osi` FMU.
sensorfmu::export_fmu!(ego_osi);

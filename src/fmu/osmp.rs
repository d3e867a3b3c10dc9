//! The names and versions by which OSMP marks an FMU and its binary variables.

/// The name of the tool in OSMP's annotations.
pub const TOOL: &str = "net.pmsf.osmp";
pub const NAMESPACE: &str = "http://xsd.pmsf.net/OSISensorModelPackaging";
pub const OSMP_VERSION: &str = "1.6.0";
pub const OSI_VERSION: &str = "3.8.0";
pub const OSI_MIME_TYPE: &str = "application/x-open-simulation-interface";

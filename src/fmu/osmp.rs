//! The names and versions by which OSMP marks an FMU and its binary variables.

/// The name of the tool in OSMP's annotations.
pub const TOOL: &str = "net.pmsf.osmp";
pub const NAMESPACE: &str = "http://xsd.pmsf.net/OSISensorModelPackaging";
pub const OSMP_VERSION: &str = "1.6.0";
pub const OSI_VERSION: &str = "3.8.0";
pub const OSI_MIME_TYPE: &str = "application/x-open-simulation-interface";
/// The role of a Binary variable of FMI 3.0, which holds the whole message.
pub const WHOLE_ROLE: &str = "full";

/// The MIME type of the OSI message of this name.
pub fn mime_type(message: &str) -> String {
    format!("{OSI_MIME_TYPE}; type={message}; version={OSI_VERSION}")
}

//! The findings of a fit and the rows of a comparison, as text and as an HTML page.

mod page;
mod tables;

pub use page::Page;
pub use tables::{comparison_text, findings_text, label};

//! Writes indented XML.

use std::fmt::Write;

use quick_xml::events::attributes::Attribute;

pub type Attributes<'a> = &'a [(&'a str, Option<String>)];

/// The value of an attribute that is written.
pub fn given(value: impl ToString) -> Option<String> {
    Some(value.to_string())
}

/// Indented XML. An attribute without a value is left out.
pub struct Xml {
    pub text: String,
    depth: usize,
}

impl Xml {
    pub fn document() -> Self {
        Self {
            text: "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned(),
            depth: 0,
        }
    }

    pub fn leaf(&mut self, tag: &str, attributes: Attributes) {
        self.open(tag, attributes, "/>");
    }

    pub fn parent(&mut self, tag: &str, attributes: Attributes, children: impl FnOnce(&mut Self)) {
        self.open(tag, attributes, ">");
        self.depth += 1;
        children(self);
        self.depth -= 1;
        self.open(&format!("/{tag}"), &[], ">");
    }

    /// The schema forbids an empty list, so none is written.
    pub fn list<T>(
        &mut self,
        tag: &str,
        items: impl IntoIterator<Item = T>,
        mut child: impl FnMut(&mut Self, T),
    ) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.parent(tag, &[], |xml| items.for_each(|item| child(xml, item)));
        }
    }

    fn open(&mut self, tag: &str, attributes: Attributes, end: &str) {
        let _ = write!(self.text, "{}<{tag}", "  ".repeat(self.depth));
        for (name, value) in attributes {
            if let Some(value) = value {
                let escaped = Attribute::from((*name, value.as_str())).value;
                let _ = write!(self.text, " {name}=\"{escaped}\"");
            }
        }
        let _ = writeln!(self.text, "{end}");
    }
}

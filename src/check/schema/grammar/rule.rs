//! The form in which the rules of an XML schema are written down here.

use super::kind::Kind;
use crate::import::description::DataType;

pub const NUMBER: Kind = Kind::Of(DataType::Float64);
pub const INTEGER: Kind = Kind::Of(DataType::Int32);
pub const COUNT: Kind = Kind::Of(DataType::UInt32);
pub const FLAG: Kind = Kind::Of(DataType::Boolean);

/// Names with spaces between, and what those attributes hold. One that is marked `!` must be there.
pub type Attributes = (&'static str, Kind);

pub struct Rule {
    /// The elements to which it applies, each as `Tag` or as `Parent/Tag`. The first rule that fits counts.
    pub tags: &'static str,
    /// The children in their order. `A|B` is either, and `?`, `*` and `+` mean what they do in a
    /// regular expression. `ANY` is any element, whose content is its vendor's affair.
    pub children: &'static str,
    pub attributes: &'static [Attributes],
    pub takes_text: bool,
    pub takes_other_attributes: bool,
}

pub const fn rule(
    tags: &'static str,
    children: &'static str,
    attributes: &'static [Attributes],
) -> Rule {
    Rule {
        tags,
        children,
        attributes,
        takes_text: false,
        takes_other_attributes: false,
    }
}

impl Rule {
    pub const fn with_text(mut self) -> Self {
        self.takes_text = true;
        self
    }

    pub const fn with_other_attributes(mut self) -> Self {
        self.takes_other_attributes = true;
        self
    }
}

// What FMI 2.0 and 3.0 define alike.
pub const NAMED: Attributes = ("name! description", Kind::Text);
pub const NAMING: Attributes = (
    "variableNamingConvention",
    Kind::Word(&["flat", "structured"]),
);
pub const SCALING: Attributes = ("factor offset", NUMBER);
pub const BASE_UNIT: Rule = rule(
    "BaseUnit",
    "",
    &[("kg m s A K mol cd rad", INTEGER), SCALING],
);
pub const EXPERIMENT: Attributes = ("startTime stopTime tolerance stepSize", NUMBER);
pub const UNITS: Attributes = ("quantity unit displayUnit", Kind::Text);
pub const VARIABILITY: Attributes = (
    "variability",
    Kind::Word(&["constant", "fixed", "tunable", "discrete", "continuous"]),
);
pub const INITIAL: Attributes = ("initial", Kind::Word(&["exact", "approx", "calculated"]));
pub const DEPENDENCIES: Attributes = ("dependencies", Kind::List(&COUNT));
pub const DEPENDENCIES_KIND: Attributes = (
    "dependenciesKind",
    Kind::List(&Kind::Word(&[
        "dependent",
        "constant",
        "fixed",
        "tunable",
        "discrete",
    ])),
);

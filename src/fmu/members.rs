//! FMUs that are made of members. The config names them, and each has its variables under its name.

use serde::{Deserialize, Serialize};

use super::declaration::Declaration;
use super::group::Prefix;

/// The numbers of the first member's variables are its model's plus this, the second's plus twice this.
const SHIFT: u32 = 2000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Member {
    pub name: String,
    /// The name of the model that it is an instance of.
    pub model: String,
    /// Whether its own results are outputs of the FMU too.
    pub has_outputs: bool,
}

impl Member {
    /// Where its variables go if it is the member at `index`.
    pub fn prefix(&self, index: usize) -> Prefix<'_> {
        Prefix::new(&self.name, SHIFT * (index as u32 + 1), &self.name)
    }
}

/// What the data sheet of such an FMU says of its members.
pub struct Composition {
    /// The name and the model of each member that the FMU has if its config names none.
    pub usual: &'static [(&'static str, &'static str)],
    /// The variables of one member, without its prefix.
    pub variables: fn(&Member) -> Vec<Declaration>,
}

impl Composition {
    pub fn usual_members(&self) -> Vec<Member> {
        let member = |&(name, model): &(&str, &str)| Member {
            name: name.to_owned(),
            model: model.to_owned(),
            has_outputs: false,
        };
        self.usual.iter().map(member).collect()
    }

    pub fn declarations(&self, members: &[Member]) -> Vec<Declaration> {
        let copy = |(index, member): (usize, &Member)| {
            member.prefix(index).repeat((self.variables)(member))
        };
        members.iter().enumerate().flat_map(copy).collect()
    }
}

/// The members in words, for messages.
pub(super) fn describe(members: &[Member]) -> String {
    let words = |member: &Member| {
        let outputs = if member.has_outputs {
            ", with its own outputs"
        } else {
            ""
        };
        format!("{} ({}{outputs})", member.name, member.model)
    };
    members.iter().map(words).collect::<Vec<_>>().join(", ")
}

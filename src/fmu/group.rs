//! Groups of variables that are declared once and repeated under prefixes.
//!
//! A group is a `variables!` block. [`Prefix::repeat`] declares a copy of it, and within
//! `values.under(prefix, …)` the block's constants stand for that copy. A constant of a variable
//! that the copy lacks stands for the same variable as outside. Groups nest.

use std::ops::Range;

use super::declaration::{Declaration, Level};

/// Where a copy of a group goes. Its texts may come from a config, and need not be constants.
#[derive(Clone, Copy, Debug)]
pub struct Prefix<'a> {
    name: &'a str,
    shift: u32,
    subject: &'a str,
}

impl<'a> Prefix<'a> {
    /// The copy's variables are named `<name>.…`, and their numbers are the group's plus `shift`.
    /// `subject` says what the copy is about: it replaces `{}` in a description, and follows in
    /// brackets after a description that has none.
    ///
    /// A group is declared with numbers that no variable outside it has, such as its first copy's.
    pub const fn new(name: &'a str, shift: u32, subject: &'a str) -> Self {
        Self {
            name,
            shift,
            subject,
        }
    }

    /// The declarations of the copy of `group`.
    pub fn repeat(self, mut group: Vec<Declaration>) -> Vec<Declaration> {
        for declared in &mut group {
            declared.number += self.shift;
            declared.name = format!("{}.{}", self.name, declared.name);
            declared.description = if declared.description.contains("{}") {
                declared.description.replace("{}", self.subject)
            } else {
                format!("{} ({})", declared.description, self.subject)
            };
            let level = Level {
                name: self.name.to_owned(),
                shift: self.shift,
            };
            declared.path.insert(0, level);
        }
        group
    }
}

/// What the constants of variables stand for, under one path of prefixes or under none.
#[derive(Debug)]
pub(super) struct Scope {
    pub path: Vec<Level>,
    /// The place of each variable's values, by the number in its constant.
    pub places: Vec<Range<usize>>,
    /// The scopes that are one prefix deeper, each as that prefix and its index among all scopes.
    inner: Vec<(Level, usize)>,
}

impl Scope {
    /// The index of the scope that is under no prefix.
    pub const OUTERMOST: usize = 0;
    /// No array has this place, so code that uses a variable which it has not declared panics.
    const UNDECLARED: Range<usize> = usize::MAX..usize::MAX;

    /// Every scope of the variables, which come with their places.
    pub fn all(variables: &[(&Declaration, Range<usize>)]) -> Vec<Self> {
        let mut scopes = vec![Self::new(&[], Vec::new(), variables)];
        for (declared, _) in variables {
            let mut outer = Self::OUTERMOST;
            for (depth, level) in declared.path.iter().enumerate() {
                outer = scopes[outer]
                    .find(&level.name, level.shift)
                    .unwrap_or_else(|| {
                        let index = scopes.len();
                        let inherited = scopes[outer].places.clone();
                        scopes[outer].inner.push((level.clone(), index));
                        scopes.push(Self::new(&declared.path[..=depth], inherited, variables));
                        index
                    });
            }
        }
        scopes
    }

    /// The index of the scope that `prefix` opens within this one.
    pub fn enter(&self, prefix: Prefix) -> usize {
        self.find(prefix.name, prefix.shift)
            .expect("the model declares the prefixes that it uses")
    }

    /// The scope at `path`, whose own variables replace those in the `places` around it.
    fn new(
        path: &[Level],
        mut places: Vec<Range<usize>>,
        variables: &[(&Declaration, Range<usize>)],
    ) -> Self {
        let shift: u32 = path.iter().map(|level| level.shift).sum();
        for (declared, place) in variables
            .iter()
            .filter(|(declared, _)| declared.path == path)
        {
            let number = (declared.number - shift) as usize;
            places.resize(places.len().max(number + 1), Self::UNDECLARED);
            places[number] = place.clone();
        }
        Self {
            path: path.to_vec(),
            places,
            inner: Vec::new(),
        }
    }

    fn find(&self, name: &str, shift: u32) -> Option<usize> {
        let mut inner = self.inner.iter();
        let (_, index) = inner.find(|(level, _)| level.shift == shift && level.name == name)?;
        Some(*index)
    }
}

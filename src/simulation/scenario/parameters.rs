//! Puts the values of a scenario's parameters where its text says `$name` or `${formula}`. Each
//! line of the text keeps its number.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::PI;

use serde_json::value::RawValue;

use super::amount::Amount;
use super::arithmetic::{evaluate, leading_name};
use crate::error::{Error, Result, bad_input};
use crate::input::json::{self, Members};
use crate::input::names::suggest;
use crate::input::number::Shortest;
use crate::input::text::{LineIndex, excerpt};
use crate::input::units;
use crate::package::settings::spelling;

const KEY: &str = "parameters";
/// Parameters may refer to each other in a chain of this many.
const MAX_CHAIN: usize = 32;
/// The most bytes that all references together may stand for, since each is a copy.
const MAX_INSERTED: usize = 32 << 20;

/// A value that the command line gives a parameter.
#[derive(Clone)]
pub struct Given {
    pub name: String,
    pub text: String,
    /// The flag, for messages.
    pub origin: String,
}

/// A scenario's text with no reference to a parameter left in it.
pub struct Expanded {
    pub text: String,
    /// Each parameter's value, as a table shows it.
    pub values: BTreeMap<String, String>,
    pub warnings: Vec<String>,
}

#[derive(Clone)]
struct Value {
    /// What takes the place of a reference.
    json: String,
    amount: Option<Amount>,
}

struct Parameters<'a> {
    lines: LineIndex<'a>,
    label: &'a str,
    declared: BTreeMap<String, &'a RawValue>,
    given: &'a [Given],
    values: BTreeMap<String, Value>,
    /// Those whose values are being worked out, the outermost first.
    chain: Vec<String>,
    /// The bytes that have taken the place of references so far.
    inserted: usize,
    warnings: Vec<String>,
}

/// `document` is standard JSON, which messages call `label`. If it declares no parameters, a `$` in
/// it is a character like any other. Of several values for one name, the last counts.
pub fn expand(document: &str, label: &str, given: &[Given]) -> Result<Expanded> {
    let in_file = |error| Error::BadInput(format!("{label}: {error}"));
    let whole: &RawValue = json::parse_standard(document).map_err(in_file)?;
    // What is no object is refused when it is read as a scenario.
    let members = serde_json::from_str(whole.get()).map_or(Vec::new(), |Members(all)| all);
    let (declarations, others): (Vec<_>, Vec<_>) = members.iter().partition(|it| it.0 == KEY);
    let mut parameters = Parameters {
        lines: LineIndex::new(document),
        label,
        declared: BTreeMap::new(),
        given,
        values: BTreeMap::new(),
        chain: Vec::new(),
        inserted: 0,
        warnings: Vec::new(),
    };
    for (_, declaration) in &declarations {
        parameters.declare(json::parse_named(declaration, document, KEY).map_err(in_file)?)?;
    }
    for Given { name, origin, .. } in given {
        if !parameters.declared.contains_key(name) {
            let nearest = parameters.nearest(name);
            bad_input!(
                "{origin}: the scenario has no parameter `{name}`, and a component's variable is COMPONENT.NAME{nearest}"
            );
        }
    }
    let others = others.iter().filter(|_| !declarations.is_empty());
    let text = parameters.replace_in(document, others.map(|it| it.1).collect(), None)?;
    parameters.finish(text)
}

impl<'a> Parameters<'a> {
    fn declare(&mut self, Members(members): Members<'a>) -> Result {
        for (name, raw) in members {
            let origin = self.origin(raw);
            if name.is_empty() || leading_name(&name) != name {
                bad_input!(
                    "{origin}: {name:?} cannot name a parameter; expected letters, digits and _, and no digit first"
                );
            }
            if self.declared.insert(name.clone(), raw).is_some() {
                bad_input!("{origin}: there is already a parameter `{name}`");
            }
        }
        Ok(())
    }

    /// Works out the parameters that the text does not use, which may be at fault too.
    fn finish(mut self, text: String) -> Result<Expanded> {
        let used: BTreeSet<_> = self.values.keys().cloned().collect();
        for Given { name, .. } in self.given.iter().filter(|it| !used.contains(&it.name)) {
            let warning = format!("the parameter {name} has no effect, because nothing uses it");
            self.warnings.push(warning);
        }
        let mut values = BTreeMap::new();
        for (name, raw) in self.declared.clone() {
            let value = self.value_of(&name, &self.origin(raw))?;
            values.insert(name, value.words());
        }
        Ok(Expanded {
            text,
            values,
            warnings: self.warnings,
        })
    }

    fn origin(&self, raw: &RawValue) -> String {
        format!("{}: line {}", self.label, self.lines.line_of(raw.get()))
    }

    fn nearest(&self, wrong: &str) -> String {
        suggest(wrong, self.declared.keys().map(String::as_str))
    }

    /// `text`, with the references replaced that are in these values of it. They are in their order
    /// there. `flag` is the one that has given the text, unless the text is part of the document.
    fn replace_in(
        &mut self,
        text: &str,
        parts: Vec<&RawValue>,
        flag: Option<&str>,
    ) -> Result<String> {
        let mut replaced = String::new();
        let mut copied = 0;
        for part in parts.into_iter().filter(|part| part.get().contains('$')) {
            let start = part.get().as_ptr().addr() - text.as_ptr().addr();
            replaced += &text[copied..start];
            replaced += &self.read(part, flag)?.json;
            copied = start + part.get().len();
        }
        Ok(replaced + &text[copied..])
    }

    /// A parameter's value, to be put in the place of a reference at `origin`.
    fn insert(&mut self, name: &str, origin: &str) -> Result<Value> {
        let value = self.value_of(name, origin)?;
        self.inserted += value.json.len();
        if self.inserted > MAX_INSERTED {
            bad_input!(
                "{origin}: the parameters add too much text; expected at most {} MiB for all their uses",
                MAX_INSERTED >> 20
            );
        }
        Ok(value)
    }

    /// What a JSON value stands for.
    fn read(&mut self, raw: &RawValue, flag: Option<&str>) -> Result<Value> {
        let json = raw.get();
        if let Ok(text) = serde_json::from_str::<String>(json) {
            let origin = flag.map_or_else(|| self.origin(raw), str::to_owned);
            return self.read_text(&text, &origin);
        }
        let members = serde_json::from_str(json).map(|Members(all)| all.into_iter().map(|it| it.1));
        let parts = members
            .map(Iterator::collect)
            .or_else(|_| serde_json::from_str(json));
        Ok(Value {
            json: self.replace_in(json, parts.unwrap_or_default(), flag)?,
            amount: Amount::parse(json),
        })
    }

    fn read_text(&mut self, text: &str, origin: &str) -> Result<Value> {
        let reference = text.trim().strip_prefix('$').unwrap_or_default();
        if !reference.is_empty() && leading_name(reference) == reference {
            return self.insert(reference, origin);
        }
        if let Some((formula, "")) = braced(reference) {
            return self.work_out(formula, origin);
        }
        let mut filled = String::new();
        let mut rest = text;
        while let Some((before, after)) = rest.split_once('$') {
            filled += before;
            let name = leading_name(after);
            if let Some((formula, after)) = braced(after) {
                filled += &self.work_out(formula, origin)?.words();
                rest = after;
            } else if after.starts_with('{') {
                bad_input!("{origin}: in `{}`, a ${{ is not closed", excerpt(text));
            } else if self.declared.contains_key(name) {
                bad_input!(
                    "{origin}: `{}` has more than ${name}; expected ${{...}} around a formula, and around a name within a text",
                    excerpt(text)
                );
            } else {
                filled.push('$');
                rest = after.strip_prefix('$').unwrap_or(after);
            }
        }
        Ok(Value::of_text(&(filled + rest)))
    }

    fn work_out(&mut self, formula: &str, origin: &str) -> Result<Value> {
        let name = formula.trim().trim_start_matches('$');
        if self.declared.contains_key(name) {
            return self.insert(name, origin);
        }
        let mut look_up = |name: &str| {
            if name == "pi" && !self.declared.contains_key(name) {
                return Ok(Amount::bare(PI));
            }
            let value = self.value_of(name, origin)?;
            value.amount.ok_or_else(|| {
                Error::BadInput(format!(
                    "{origin}: {name} is `{}`; expected a number, with a known unit or none",
                    excerpt(&value.words())
                ))
            })
        };
        evaluate(formula, origin, &mut look_up).map(Value::of_amount)
    }

    /// `origin` is the place that refers to the parameter.
    fn value_of(&mut self, name: &str, origin: &str) -> Result<Value> {
        if let Some(value) = self.values.get(name) {
            return Ok(value.clone());
        }
        let Some(&declared) = self.declared.get(name) else {
            bad_input!(
                "{origin}: there is no parameter `{name}`{}",
                self.nearest(name)
            );
        };
        if let Some(start) = self.chain.iter().position(|link| link == name) {
            let circle = self.chain[start..].join(" needs ");
            bad_input!("{origin}: the parameters form a circle: {circle} needs {name}");
        }
        if self.chain.len() == MAX_CHAIN {
            bad_input!("{origin}: over {MAX_CHAIN} parameters refer to each other in a chain");
        }
        self.chain.push(name.to_owned());
        let mut value = match self.given.iter().rfind(|given| given.name == name) {
            Some(given) => self.read_given(given, declared)?,
            None => self.read(declared, None)?,
        };
        self.chain.pop();
        value.json = json::compact(&value.json);
        self.values.insert(name.to_owned(), value.clone());
        Ok(value)
    }

    /// A value from the command line, which must be of the kind of the declared one.
    fn read_given(&mut self, given: &Given, declared: &RawValue) -> Result<Value> {
        let Given { name, text, origin } = given;
        let written = spelling(declared);
        let usual = Amount::parse(&written);
        let is_text = declared.get().starts_with('"') && usual.is_none() && !written.contains('$');
        let value = match serde_json::from_str(text) {
            Ok(raw) if !is_text => self.read(raw, Some(origin))?,
            _ => self.read_text(text, origin)?,
        };
        let Some(usual) = usual.filter(|usual| !usual.is_bare()) else {
            return Ok(value);
        };
        let fits = |amount: &Amount| amount.joined(usual, f64::max).is_ok();
        let Some(amount) = value.amount.filter(fits) else {
            bad_input!(
                "{origin}: {name} is `{}`; expected a number like {written}",
                excerpt(text)
            );
        };
        if amount.is_bare() {
            let number = Shortest(amount.value);
            let unit = units::split(written.trim()).1;
            if usual.is_share() && amount.value.abs() > 1.0 {
                bad_input!("{origin}: {name} is a share of 1; for percent, write {number}%");
            }
            if !usual.is_share() && Amount::of(1.0, unit).is_some_and(|one| one.value != 1.0) {
                self.warnings.push(format!(
                    "{origin}: a number without a unit is in {}; for {unit}, write \"{name}={number} {unit}\"",
                    usual.unit_name()
                ));
            }
        }
        Ok(Value::of_amount(usual.with_value(amount.value)))
    }
}

impl Value {
    fn of_amount(amount: Amount) -> Self {
        let quote = if amount.is_bare() { "" } else { "\"" };
        Self {
            json: format!("{quote}{amount}{quote}"),
            amount: Some(amount),
        }
    }

    /// A text without a unit stays as it is spelt, since it may be a name or a long id.
    fn of_text(text: &str) -> Self {
        match Amount::parse(text) {
            Some(amount) if !amount.is_bare() => Self::of_amount(amount),
            amount => Self {
                json: serde_json::Value::from(text).to_string(),
                amount,
            },
        }
    }

    /// As it stands within a text: a number is in SI units, and has none after it.
    fn words(&self) -> String {
        match self.amount.filter(|amount| !amount.is_bare()) {
            Some(amount) => Shortest(amount.value).to_string(),
            None => serde_json::from_str(&self.json).unwrap_or_else(|_| self.json.clone()),
        }
    }
}

/// What is between a leading `{` and the next `}`, and what follows.
fn braced(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('{')?.split_once('}')
}

//! Works out what stands between `${` and `}` in a scenario.

use super::amount::Amount;
use crate::error::{Error, Result};
use crate::input::names::suggest;
use crate::input::text::excerpt;

const MAX_DEPTH: usize = 32;
const FUNCTIONS: [&str; 12] = [
    "abs", "atan", "ceil", "cos", "floor", "max", "min", "round", "sign", "sin", "sqrt", "tan",
];

/// `origin` is the place that states the formula, and `look_up` gives a parameter's value.
pub fn evaluate(
    formula: &str,
    origin: &str,
    look_up: &mut dyn FnMut(&str) -> Result<Amount>,
) -> Result<Amount> {
    let mut parser = Parser {
        formula,
        rest: formula,
        origin,
        look_up,
        depth: 0,
    };
    let amount = parser.sum()?;
    if parser.rest.trim().is_empty() {
        Ok(amount)
    } else {
        Err(parser.expected("one of + - * / ^"))
    }
}

/// The name with which a text starts. It is empty if there is none.
pub fn leading_name(text: &str) -> &str {
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '_');
    let name = &text[..end.unwrap_or(text.len())];
    if name.starts_with(char::is_numeric) {
        ""
    } else {
        name
    }
}

struct Parser<'a> {
    formula: &'a str,
    rest: &'a str,
    origin: &'a str,
    look_up: &'a mut dyn FnMut(&str) -> Result<Amount>,
    depth: usize,
}

impl Parser<'_> {
    fn sum(&mut self) -> Result<Amount> {
        let mut sum = self.product()?;
        while let Some(sign) = self.take(&['+', '-']) {
            let term = self.product()?;
            let value = if sign == '+' { term.value } else { -term.value };
            sum = self.checked(sum.joined(term.with_value(value), |a, b| a + b))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Amount> {
        let mut product = self.signed()?;
        while let Some(operator) = self.take(&['*', '/']) {
            let factor = self.signed()?;
            product = self.checked(match operator {
                '*' => Ok(product.times(factor)),
                _ if factor.value == 0.0 => Err("it divides by 0".to_owned()),
                _ => Ok(product.over(factor)),
            })?;
        }
        Ok(product)
    }

    /// Every nesting passes through here.
    fn signed(&mut self) -> Result<Amount> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.refuse(&format!(
                "the nesting is too deep; expected at most {MAX_DEPTH} levels"
            )));
        }
        let amount = match self.take(&['+', '-']) {
            Some('-') => self.signed().map(|it| it.with_value(-it.value)),
            Some(_) => self.signed(),
            None => self.power(),
        };
        self.depth -= 1;
        amount
    }

    fn power(&mut self) -> Result<Amount> {
        let base = self.operand()?;
        if self.take(&['^']).is_none() {
            return Ok(base);
        }
        let exponent = self.signed()?.plain();
        self.checked(exponent.map(|exponent| base.raised_to(exponent)))
    }

    fn operand(&mut self) -> Result<Amount> {
        if self.take(&['(']).is_some() {
            let inner = self.sum()?;
            return self.close().map(|()| inner);
        }
        if self
            .rest
            .starts_with(|c: char| c.is_ascii_digit() || c == '.')
        {
            return self.number();
        }
        // OpenSCENARIO writes a `$` before each name.
        self.take(&['$']);
        let name = leading_name(self.rest);
        if name.is_empty() {
            return Err(self.expected("a number, a name or ("));
        }
        self.rest = &self.rest[name.len()..];
        if self.take(&['(']).is_none() {
            return (self.look_up)(name);
        }
        let mut arguments = vec![self.sum()?];
        while self.take(&[',']).is_some() {
            arguments.push(self.sum()?);
        }
        self.close()?;
        self.checked(call(name, &arguments))
    }

    /// A number, with the longest unit that follows it.
    fn number(&mut self) -> Result<Amount> {
        let text = self.rest;
        let mut before = ' ';
        let end = text.find(|c: char| {
            let is_exponent_sign = "+-".contains(c) && "eE".contains(before);
            before = c;
            !(c.is_ascii_digit() || ".eE".contains(c) || is_exponent_sign)
        });
        let (digits, after) = text.split_at(end.unwrap_or(text.len()));
        let number: f64 = digits.parse().map_err(|_| self.expected("a number"))?;
        self.rest = after.trim_start();
        let after = self.rest;
        if !after.starts_with(|c: char| c.is_alphabetic() || "%°".contains(c)) {
            return self.checked(Ok(Amount::bare(number)));
        }
        let end = after.find(|c: char| !c.is_alphanumeric() && !"/^%°".contains(c));
        let word = &after[..end.unwrap_or(after.len())];
        let shorter = word.rmatch_indices(['/', '^']).map(|(end, _)| &word[..end]);
        for unit in [word].into_iter().chain(shorter) {
            if let Some(amount) = Amount::of(number, unit) {
                self.rest = &after[unit.len()..];
                return self.checked(Ok(amount));
            }
        }
        Err(self.expected("a known unit, or one of + - * / ^"))
    }

    fn close(&mut self) -> Result {
        match self.take(&[')']) {
            Some(_) => Ok(()),
            None => Err(self.expected(")")),
        }
    }

    /// Skips white space, and then takes the next character if it is one of these.
    fn take(&mut self, characters: &[char]) -> Option<char> {
        self.rest = self.rest.trim_start();
        let next = self.rest.chars().next()?;
        self.rest = self.rest.strip_prefix(characters)?;
        Some(next)
    }

    fn checked(&self, result: std::result::Result<Amount, String>) -> Result<Amount> {
        match result {
            Ok(amount) if amount.value.is_finite() => Ok(amount),
            Ok(_) => Err(self.refuse("it gives no finite number")),
            Err(cause) => Err(self.refuse(&cause)),
        }
    }

    fn expected(&self, what: &str) -> Error {
        match self.rest.trim() {
            "" => self.refuse(&format!("it ends too soon; expected {what}")),
            rest => self.refuse(&format!("found `{}`; expected {what}", excerpt(rest))),
        }
    }

    fn refuse(&self, cause: &str) -> Error {
        let formula = excerpt(self.formula);
        Error::BadInput(format!("{}: in ${{{formula}}}, {cause}", self.origin))
    }
}

fn call(name: &str, arguments: &[Amount]) -> std::result::Result<Amount, String> {
    let fold = |first: Amount, others: &[Amount], pick| {
        (others.iter()).try_fold(first, |picked, &next| picked.joined(next, pick))
    };
    Ok(match (name, arguments) {
        ("min", [first, others @ ..]) => fold(*first, others, f64::min)?,
        ("max", [first, others @ ..]) => fold(*first, others, f64::max)?,
        ("abs", &[x]) => x.with_value(x.value.abs()),
        ("sqrt", &[x]) => x.raised_to(0.5),
        ("sign", &[x]) if x.value == 0.0 => Amount::bare(0.0),
        ("sign", &[x]) => Amount::bare(x.value.signum()),
        ("round", &[x]) => Amount::bare(x.value.round()),
        ("floor", &[x]) => Amount::bare(x.value.floor()),
        ("ceil", &[x]) => Amount::bare(x.value.ceil()),
        ("sin", &[x]) => Amount::bare(libm::sin(x.plain()?)),
        ("cos", &[x]) => Amount::bare(libm::cos(x.plain()?)),
        ("tan", &[x]) => Amount::bare(libm::tan(x.plain()?)),
        ("atan", &[x]) => Amount::angle(libm::atan(x.plain()?)),
        _ if FUNCTIONS.contains(&name) => return Err(format!("{name} takes one argument")),
        _ => {
            let nearest = suggest(name, FUNCTIONS);
            return Err(format!("there is no function `{name}`{nearest}"));
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every name stands for 36 km/h.
    fn worked_out(formula: &str) -> String {
        let mut speed = |_: &str| Ok(Amount::parse("36 km/h").unwrap());
        let result = evaluate(formula, "here", &mut speed);
        result.map_or_else(|error| error.to_string(), |amount| amount.to_string())
    }

    #[test]
    fn operators_bind_as_usual_and_units_are_carried_along() {
        for (formula, result) in [
            ("1 + 2 * 3 - 4 / 8 - 1", "5.5"),
            ("-2^2 + 2^-1 * (1e1 - 2.e-0)", "0"),
            ("speed * 4 s + 50 cm", "40.5 [m]"),
            ("$speed * 2", "20 [m/s?]"),
            ("speed^2 / (2 * 5 m/s^2)", "10 [m?]"),
            ("20 m/speed", "2 [s]"),
            ("sqrt(2 m * 8 m/s2)", "4 [m/s]"),
            ("max(speed, 72 km/h, 3)", "20 [m/s]"),
            ("25% + 1 m / 4 m", "0.5 [1]"),
            ("sign(0) + sign(-speed) + round(cos(60 deg) * 6)", "2"),
        ] {
            assert_eq!(worked_out(formula), result, "{formula}");
        }
    }

    #[test]
    fn what_cannot_be_worked_out_is_refused_with_its_cause() {
        for (formula, words) in [
            ("speed + 1 m", "the units m/s and m do not go together"),
            ("1 / (speed - speed)", "divides by 0"),
            ("sqrt(-1)", "no finite number"),
            ("sin(speed)", "expected an angle"),
            ("2 speed", "found `speed`; expected a known unit"),
            ("(1 + 2", "ends too soon; expected )"),
            ("sqr(4)", "the nearest is `sqrt`"),
            ("", "ends too soon"),
            (&"(".repeat(99), "too deep"),
        ] {
            assert!(worked_out(formula).contains(words), "{formula}");
        }
    }
}

//! Spells positions of values in the language of rules, which knows values by name.

use std::collections::BTreeSet;

use super::Literal;
use super::codes::Codes;
use crate::formats::builder::Builder;
use crate::formats::error::quoted as cited;
use crate::model::Value;
use crate::model::rule::quoted;

pub(super) struct Terms<'a>(pub &'a Builder);

impl Terms<'_> {
    fn domain(&self, x: usize) -> &[String] {
        &self.0.problem.variables[x].domain
    }

    fn name(&self, x: usize) -> String {
        quoted(&self.0.problem.variables[x].name)
    }

    fn size(&self, x: usize) -> usize {
        self.domain(x).len()
    }

    /// With a point if a variable has that name.
    fn number(&self, number: &Value) -> String {
        let is_taken = self.0.find_variable(&number.abs().to_string()).is_some();
        let padding = if number.places() == 0 { ".0" } else { "0" };
        format!("{number}{}", if is_taken { padding } else { "" })
    }

    pub fn whole(&self, number: usize) -> String {
        self.number(&Value::integer(number as u64))
    }

    /// 1 if a literal holds, and otherwise 0.
    fn truth(&self, (x, value): Literal) -> String {
        match (self.0.problem.variables[x].is_numbered(), self.size(x), value) {
            (true, 2, 1) => self.name(x),
            (true, ..) => format!("({} = {})", self.name(x), self.whole(value)),
            (false, ..) => format!("({} = {})", self.name(x), quoted(&self.domain(x)[value])),
        }
    }

    pub fn sum(&self, weights: &[(Literal, Value)]) -> String {
        let mut sum = String::new();
        for (literal, weight) in weights {
            sum += match (sum.is_empty(), weight.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            if weight.abs() != Value::ONE {
                sum += &format!("{}*", self.number(&weight.abs()));
            }
            sum += &self.truth(*literal);
        }
        if sum.is_empty() { self.whole(0) } else { sum }
    }

    /// toulbar2 has only ≥, and negates everything to say ≤.
    pub fn at_least(&self, weights: &[(Literal, Value)], capacity: &Value) -> String {
        let is_negated = weights.iter().all(|(_, weight)| weight.is_negative());
        let weights: Vec<_> =
            weights.iter().map(|(it, w)| (*it, w.negated_if(is_negated))).collect();
        let sign = if is_negated { "<=" } else { ">=" };
        format!("{} {sign} {}", self.sum(&weights), self.number(&capacity.negated_if(is_negated)))
    }

    /// How many variables take a value with this code.
    pub fn count(&self, codes: &Codes, code: usize) -> String {
        self.sum(&codes.takers(code).map(|literal| (literal, Value::ONE)).collect::<Vec<_>>())
    }

    /// The position of a variable's value.
    fn position(&self, x: usize) -> String {
        self.code(x, &Vec::from_iter(0..self.size(x)))
    }

    /// The code of a variable's value.
    fn code(&self, x: usize, codes: &[usize]) -> String {
        if self.0.problem.variables[x].is_numbered() && codes.iter().copied().eq(0..codes.len()) {
            return self.name(x);
        }
        let weights = codes.iter().enumerate().filter(|it| *it.1 > 0 || codes.len() == 1);
        let weights = weights.map(|(value, &code)| ((x, value), Value::integer(code as u64)));
        self.sum(&weights.collect::<Vec<_>>())
    }

    /// Terms that are equal when the codes are: the variables themselves, if a rule would find the
    /// same values equal.
    pub fn comparable(&self, codes: &Codes) -> Vec<String> {
        let domains = || codes.0.iter().map(|it| self.domain(it.0));
        let longest = domains().max_by_key(|domain| domain.len()).unwrap_or_default();
        let is_number = |name: &String| Value::parse_signed(name).is_ok();
        // A rule compares numbers by value, so 1 and 1.0 are the same to it.
        let is_whole = |name: &String| name.parse::<i64>().is_ok_and(|it| it.to_string() == *name);
        let are_alike = domains().all(|domain| longest.starts_with(domain))
            || domains().flatten().all(is_whole)
            || !domains().flatten().any(is_number);
        let pairs = codes.0.iter().flat_map(|(x, row)| self.domain(*x).iter().zip(row));
        let pairs = BTreeSet::from_iter(pairs);
        let names = BTreeSet::from_iter(pairs.iter().map(|it| it.0));
        let agree = are_alike && pairs.len() == names.len() && pairs.len() == codes.count();
        let term =
            |(x, row): &(usize, Vec<usize>)| if agree { self.name(*x) } else { self.code(*x, row) };
        codes.0.iter().map(term).collect()
    }

    /// `x`'s position against `y`'s plus a constant.
    pub fn compare(&self, x: usize, sign: &str, y: usize, constant: i64) -> String {
        let magnitude = self.number(&Value::integer(constant.unsigned_abs()));
        let added = match constant {
            0 => String::new(),
            ..0 => format!(" - {magnitude}"),
            _ => format!(" + {magnitude}"),
        };
        format!("{} {sign} {}{added}", self.position(x), self.position(y))
    }
}

/// A rule could not tell a value from a variable of the same name, so such a value gets a prime.
/// Nothing may look values up by name afterwards.
pub(super) fn avoid_variable_names(
    builder: &mut Builder,
    scope: impl Iterator<Item = usize>,
    remarks: &mut Vec<String>,
) {
    let mut example = None;
    for x in scope.collect::<BTreeSet<usize>>() {
        for value in 0..builder.problem.variables[x].domain.len() {
            let domain = &builder.problem.variables[x].domain;
            let mut name = domain[value].clone();
            if builder.find_variable(&name).is_none() {
                continue;
            }
            while builder.find_variable(&name).is_some() || domain.contains(&name) {
                name.push('′');
            }
            example.get_or_insert_with(|| cited(&name));
            builder.problem.variables[x].domain[value] = name;
        }
    }
    remarks.extend(example.map(|name| {
        format!(
            "Values that are named like variables were given a prime, as in {name}, for the rules."
        )
    }));
}

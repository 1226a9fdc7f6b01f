//! Spells positions of values in the language of rules, which knows values by name.

use std::collections::BTreeSet;

use super::Literal;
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

    pub fn size(&self, x: usize) -> usize {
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

    /// How many of some variables take a value.
    pub fn count(&self, scope: &[usize], value: usize) -> String {
        let takers = scope.iter().filter(|&&x| value < self.size(x));
        self.sum(&takers.map(|&x| ((x, value), Value::ONE)).collect::<Vec<_>>())
    }

    /// The position of a variable's value.
    fn position(&self, x: usize) -> String {
        if self.0.problem.variables[x].is_numbered() {
            return self.name(x);
        }
        let weights = (0..self.size(x)).map(|value| ((x, value), Value::integer(value as u64)));
        self.sum(&weights.skip(usize::from(self.size(x) > 1)).collect::<Vec<_>>())
    }

    /// Terms that are equal when the variables' positions are: their names, if their domains agree.
    pub fn comparable(&self, scope: &[usize]) -> Vec<String> {
        let longest = scope.iter().map(|&x| self.domain(x)).max_by_key(|domain| domain.len());
        let agree = scope.iter().all(|&x| longest.is_some_and(|it| it.starts_with(self.domain(x))));
        scope.iter().map(|&x| if agree { self.name(x) } else { self.position(x) }).collect()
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

//! Cells with unknowns: `[7000, 9000] + 240000*gas`.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::parse::spelt;
use crate::model::{Cell, End, Semiring, Value};

/// A number or an interval, times an unknown.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Term {
    /// The unknown's name. It cannot be negative unless the factor is a single number.
    pub unknown: Arc<str>,
    /// One finite interval without terms, and not 0.
    pub factor: Cell,
}

impl Cell {
    /// The unknown of this name.
    pub fn named(unknown: &str) -> Cell {
        let term = Term { unknown: unknown.into(), factor: Cell::single(Value::ONE) };
        Cell::single(Value::ZERO).with_terms([term])
    }

    /// Whether it depends on the unknown of this name.
    pub fn uses(&self, unknown: &str) -> bool {
        self.terms().iter().any(|it| *it.unknown == *unknown)
    }

    /// The sum of two independent cells, without gaps. Their terms keep the order in which they come.
    pub fn plus(&self, other: &Cell) -> Cell {
        let sum = Cell::between(self.low().plus(other.low()), self.high().plus(other.high()));
        if sum.low().is_infinite() && sum.is_single() {
            return sum;
        }
        let mut terms = self.terms().to_vec();
        for term in other.terms() {
            match terms.iter_mut().find(|it| it.unknown == term.unknown) {
                Some(own) => own.factor = own.factor.plus(&term.factor),
                None => terms.push(term.clone()),
            }
        }
        sum.with_terms(terms)
    }

    /// A multiple, without gaps.
    pub fn times(&self, number: &Value) -> Cell {
        self.map_intervals(&|it| Cell::between(it.low().times(number), it.high().times(number)))
    }

    /// The image of its constant part and of each factor.
    pub fn map_intervals(&self, image: &dyn Fn(&Cell) -> Cell) -> Cell {
        let term = |it: &Term| Term { unknown: it.unknown.clone(), factor: image(&it.factor) };
        image(&self.with_terms([])).with_terms(self.terms().iter().map(term))
    }

    /// With each of its intervals at one end, and the unknowns still open.
    pub fn at_end(&self, end: End, semiring: &Semiring) -> Cell {
        self.map_intervals(&|it| Cell::single(it.end(end, semiring).clone()))
    }

    /// Whether it has no interval, so that the unknowns alone decide its value.
    pub fn is_sharp(&self) -> bool {
        self.low() == self.high() && self.terms().iter().all(|it| it.factor.is_single())
    }

    /// `scale` times its constant part, plus its terms at the values given. Others stay terms.
    pub fn substituted<'a>(
        &self,
        scale: &Value,
        value_of: &dyn Fn(&str) -> Option<&'a Value>,
    ) -> Cell {
        let constant = self.with_terms([]).map_ends(|end| end.times(scale));
        self.terms().iter().fold(constant, |sum, term| {
            sum.plus(&match value_of(&term.unknown) {
                Some(value) => term.factor.times(value),
                None => Cell::single(Value::ZERO).with_terms([term.clone()]),
            })
        })
    }

    /// Writes a cell that has terms, so that it reads back as itself.
    pub(in crate::model) fn write_terms(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let constant = self.with_terms([]);
        let mut text = String::new();
        if constant != Cell::single(Value::ZERO) {
            text = constant.to_string();
        }
        for Term { unknown, factor } in self.terms() {
            let is_taken_off = factor.low().is_negative() && *factor.high() <= Value::ZERO;
            let size = factor.map_ends(|end| end.negated_if(is_taken_off));
            text += match (text.is_empty(), is_taken_off) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            if size != Cell::single(Value::ONE) {
                text += &format!("{size}*");
            }
            text += &spelt(unknown);
        }
        f.pad(&text)
    }
}

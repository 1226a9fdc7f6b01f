//! What a problem with unknowns must meet. Each refusal says what to do instead.

use super::{Polytope, Unknown};
use crate::model::rule::{cited, nearest};
use crate::model::{Cell, Problem, ProblemError, Value, limits};

fn refuse<T>(cause: String) -> Result<T, ProblemError> {
    Err(ProblemError(cause))
}

impl Problem {
    /// Checks the unknowns and the assumptions, and returns the settings that they allow.
    pub fn validate_unknowns(&self) -> Result<Polytope, ProblemError> {
        if self.unknowns.len() > limits::UNKNOWNS {
            return Err(limits::passed(limits::UNKNOWNS, "unknowns"));
        }
        if self.assumptions.len() > limits::ASSUMPTIONS {
            return Err(limits::passed(limits::ASSUMPTIONS, "assumptions"));
        }
        for (position, unknown) in self.unknowns.iter().enumerate() {
            let place = |cause| ProblemError(format!("unknown {}: {cause}", cited(&unknown.name)));
            self.fault_of(position, unknown).map(place).map_or(Ok(()), Err)?;
        }
        let mut polytope = Polytope::around(self.unknowns.clone());
        for (position, assumption) in self.assumptions.iter().enumerate() {
            let place = format!("assumption {} ({})", position + 1, cited(assumption.text()));
            let named = assumption.unknowns().try_for_each(|it| self.require_unknown(it).map(drop));
            named.map_err(|error| ProblemError(format!("{place}: {error}")))?;
            polytope.assume(assumption);
            if polytope.any().is_none() {
                let mut alone = Polytope::around(self.unknowns.clone());
                alone.assume(assumption);
                let others = alone.any().map_or("", |_| " together with the assumptions before it");
                return refuse(format!(
                    "{place} cannot hold within the unknowns’ ranges{others}; widen a range, or \
                     drop an assumption"
                ));
            }
        }
        Ok(polytope)
    }

    fn fault_of(&self, position: usize, Unknown { name, range }: &Unknown) -> Option<String> {
        let (semiring, top) = (&self.semiring, self.semiring.top_name());
        Some(if !semiring.is_sum() {
            let kind = semiring.name();
            format!("unknowns need a sum, and this problem is {kind}; use costs or gains")
        } else if semiring.top().is_some() {
            format!("unknowns cannot go with a {top}; remove the {top}")
        } else if name.trim().is_empty() {
            "it needs a name".to_owned()
        } else if self.unknown_named(name) != Some(position) {
            "another unknown has that name; rename one".to_owned()
        } else if self.variables.iter().any(|it| it.name == *name) {
            "a variable has that name; rename one".to_owned()
        } else if range.ends().any(Value::is_infinite) || range.has_gaps() || range.has_terms() {
            "its range must be one finite interval; give the widest that you believe".to_owned()
        } else if !range.is_readable() {
            crate::model::ValueError::TooManyDigits.to_string()
        } else {
            return None;
        })
    }

    /// The position of the unknown that a cell or an assumption names.
    pub fn require_unknown(&self, name: &str) -> Result<usize, ProblemError> {
        self.unknown_named(name).ok_or_else(|| {
            if let Some(product) = self.product_in(name) {
                return ProblemError(format!("to multiply, write {product}"));
            }
            let known: Vec<&str> = self.unknowns.iter().map(|it| it.name.as_str()).collect();
            let advice = match nearest(name, &known) {
                _ if self.variables.iter().any(|it| it.name == name) => {
                    "it is a variable, which only a rule or a formula can use".to_owned()
                }
                Some(near) => format!("did you mean {}?", cited(near)),
                None => "declare it first, with its range".to_owned(),
            };
            ProblemError(format!("there is no unknown {}; {advice}", cited(name)))
        })
    }

    /// `3*gas`, for the word `3gas`.
    pub(super) fn product_in(&self, word: &str) -> Option<String> {
        let name = word.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
        self.unknown_named(name).map(|_| format!("{}*{name}", &word[..word.len() - name.len()]))
    }

    /// Checks a cell against the semiring and, if it has terms, against the problem's `settings`.
    pub fn validate_cell(&self, cell: &Cell, settings: &Polytope) -> Result<(), ProblemError> {
        for term in cell.terms() {
            self.require_unknown(&term.unknown)?;
            let can_be_negative =
                || settings.reach(&Cell::named(&term.unknown)).low().is_negative();
            if !term.factor.is_single() && can_be_negative() {
                return refuse(format!(
                    "an interval multiplies {}, which can be negative; use one number there, or \
                     keep the unknown at 0 or more",
                    cited(&term.unknown)
                ));
            }
        }
        cell.check(&self.semiring).map_err(|error| ProblemError(error.to_string()))?;
        match self.below_zero(cell, settings) {
            Some(least) => refuse(format!(
                "{cell} can be as low as {}, and weighted costs start at 0; use net costs",
                least.pretty()
            )),
            None => Ok(()),
        }
    }

    /// The least value of a weighted cell, if its terms take that below 0.
    pub(in crate::model) fn below_zero(&self, cell: &Cell, settings: &Polytope) -> Option<Value> {
        let may = cell.has_terms() && !self.semiring.is_signed() && !self.is_plainly_positive(cell);
        may.then(|| settings.reach(cell).low().clone()).filter(Value::is_negative)
    }

    /// Nearly every cost is, which spares it a linear program.
    fn is_plainly_positive(&self, cell: &Cell) -> bool {
        let ranges = self.unknowns.iter().map(|it| &it.range);
        let mut parts = cell.terms().iter().map(|it| &it.factor).chain([cell]).chain(ranges);
        !parts.any(|it| it.low().is_negative())
    }
}

//! Edits of rules and formulas, and how they follow the edits of variables.

use super::refusal;
use crate::model::rule::{Change, Fate};
use crate::model::{Cell, Constraint, Problem, ProblemError, Variable};

impl Problem {
    fn read_rule(&self, text: &str, violated: Option<Cell>) -> Result<Constraint, ProblemError> {
        self.rule_constraint(text, violated)
            .map_err(|error| ProblemError(format!("{}: {error}", error.place_in(text))))
    }

    pub(super) fn add_rule(
        &mut self,
        text: &str,
        violated: Option<Cell>,
    ) -> Result<(), ProblemError> {
        self.constraints.push(self.read_rule(text, violated)?);
        Ok(())
    }

    pub(super) fn set_rule(&mut self, c: usize, text: &str) -> Result<(), ProblemError> {
        let Constraint { rule, name, position, .. } = self.constraint_mut(c)?.clone();
        let violated = rule.and_then(|rule| rule.violated().cloned());
        self.constraints[c] = Constraint { name, position, ..self.read_rule(text, violated)? };
        Ok(())
    }

    pub(super) fn read_formula(&self, text: &str) -> Result<Constraint, ProblemError> {
        self.formula_constraint(text).map_err(|error| {
            ProblemError(format!("{}: {error}", error.place_in_a("formula", text)))
        })
    }

    pub(super) fn set_formula(&mut self, c: usize, text: &str) -> Result<(), ProblemError> {
        let Constraint { name, position, .. } = self.constraint_mut(c)?.clone();
        self.constraints[c] = Constraint { name, position, ..self.read_formula(text)? };
        Ok(())
    }

    /// Their summands depend on which costs can be negative, and must be those that a file gives.
    pub(super) fn read_long_sums_again(&mut self) -> Result<(), ProblemError> {
        for c in 0..self.constraints.len() {
            let sum = Some(&self.constraints[c]).filter(|it| it.is_long_sum());
            if let Some(formula) = sum.and_then(|it| it.formula.clone()) {
                self.validate_unknowns()?;
                self.set_formula(c, formula.text())?;
            }
        }
        Ok(())
    }

    pub(super) fn set_violated(
        &mut self,
        c: usize,
        cell: Option<Cell>,
    ) -> Result<(), ProblemError> {
        self.constraint_mut(c)?.set_violated(cell).ok_or_else(|| refusal("that is not a rule"))
    }

    pub(super) fn turn_into_table(&mut self, c: usize) -> Result<(), ProblemError> {
        let constraint = self.constraint_mut(c)?.clone();
        self.constraints[c] = self.tabulated(&constraint, self.cells() - constraint.cells())?;
        Ok(())
    }

    pub(super) fn shrink_rule(&mut self, c: usize, x: usize) -> Result<(), ProblemError> {
        let fate = |y: usize| kept(&self.variables[y], y).filter(|_| y != x);
        let rest = Change::new(&self.variables, self, &fate).follow(&self.constraints[c])?;
        let (kind, name) = (self.constraints[c].kind(), &self.variables[x].name);
        let nothing =
            || ProblemError(format!("the {kind} means nothing without “{name}”; edit its text"));
        self.constraints[c] = rest.ok_or_else(nothing)?;
        Ok(())
    }

    /// Rewrites the texts, which still speak of the variables as they were `before`. Returns
    /// the positions of those that went.
    pub(super) fn follow(
        &mut self,
        before: &[Variable],
        fate: &dyn Fn(usize) -> Fate,
    ) -> Result<Vec<usize>, ProblemError> {
        if !self.has_rules() && !self.has_formulas() {
            return Ok(vec![]);
        }
        self.validate_variables()?;
        let (change, mut followed) = (Change::new(before, self, fate), vec![]);
        for constraint in &self.constraints {
            followed.push(change.follow(constraint)?);
        }
        let gone = (0..followed.len()).filter(|&c| followed[c].is_none()).collect();
        self.constraints = followed.into_iter().flatten().collect();
        Ok(gone)
    }
}

/// The fate of a variable that keeps its values and moves to position `to`.
pub(super) fn kept(variable: &Variable, to: usize) -> Fate {
    Some((to, (0..variable.domain.len()).map(Some).collect()))
}

//! Rules and formulas, as every reader adds them.

use super::builder::Builder;
use super::error::{FormatError, Result, listed, quoted};
use crate::model::rule::Vocabulary;
use crate::model::{Cell, Constraint};

impl Builder {
    /// Adds a rule over the variables so far. It is hard if `violated` is absent.
    pub fn add_rule(&mut self, text: &str, violated: Option<Cell>) -> Result<&mut Constraint> {
        let find = |name: &str| self.find_variable(name);
        let constraint = Vocabulary::indexed(&self.problem.variables, &find)
            .with_unknowns(&self.problem.unknowns)
            .constraint(text, violated, &self.problem.semiring)
            .map_err(|error| FormatError::new(&error.cause).within(&error.place_in(text)))?;
        self.add_written(constraint)
    }

    /// Adds a formula over the variables and unknowns so far.
    pub fn add_formula(&mut self, text: &str) -> Result<&mut Constraint> {
        let find = |name: &str| self.find_variable(name);
        let constraint = Vocabulary::indexed(&self.problem.variables, &find)
            .with_unknowns(&self.problem.unknowns)
            .formula(text, &self.problem)
            .map_err(|it| FormatError::new(&it.cause).within(&it.place_in_a("formula", text)))?;
        let checked = self.problem.validate_constraint(&constraint, 0, &self.settings);
        checked.map_err(|it| FormatError::from(it).within(&format!("formula {}", quoted(text))))?;
        self.add_written(constraint)
    }

    fn add_written(&mut self, constraint: Constraint) -> Result<&mut Constraint> {
        self.count_cells(constraint.cells())?;
        let position = self.problem.constraints.len();
        self.problem.constraints.push(constraint);
        Ok(&mut self.problem.constraints[position])
    }

    /// Gives a tuple that violates the last rule its own cell.
    pub fn add_exception(&mut self, names: &[&str], cell: Cell) -> Result<()> {
        let last = self.problem.constraints.len().saturating_sub(1);
        let rule = self.problem.constraints.last().filter(|it| it.rule.is_some());
        let rule = rule.ok_or_else(|| FormatError::new("an exception must follow its rule"))?;
        if names.len() != rule.scope.len() {
            let what = format!("{} values, one for each variable of the rule", rule.scope.len());
            return Err(FormatError::expected(&what, &listed(names)));
        }
        let tuple = rule.scope.iter().zip(names).map(|(&x, name)| self.value(x, name));
        let tuple = tuple.collect::<Result<Vec<usize>>>()?;
        let place = format!("exception ({})", listed(names));
        let added = self.problem.set_cell(last, &tuple, cell);
        added.map(drop).map_err(|error| FormatError::from(error).within(&place))
    }
}

//! The invariants of a [`Problem`], checked in one place for readers and edits alike.

use rustc_hash::FxHashSet;

use super::rule::cited;
use super::{Constraint, Polytope, Problem, Value, Variable, limits, tuple_count};

/// What is wrong, and where, in the user's terms.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ProblemError(pub String);

impl ProblemError {
    /// Refuses more values than all domains together may have.
    pub fn check_values(values: usize) -> Result<(), ProblemError> {
        require(values <= limits::VALUES, || {
            format!("this passes the limit of {} values in all domains", limits::VALUES)
        })
    }

    /// Refuses more cells than all constraints together may have.
    pub fn check_cells(cells: usize) -> Result<(), ProblemError> {
        require(cells <= limits::CELLS, || {
            format!("the tables would pass the limit of {} cells", limits::CELLS)
        })
    }
}

fn require(holds: bool, message: impl FnOnce() -> String) -> Result<(), ProblemError> {
    if holds { Ok(()) } else { Err(ProblemError(message())) }
}

fn first_repeat<'a>(names: impl IntoIterator<Item = &'a String>) -> Option<&'a String> {
    let mut seen = FxHashSet::default();
    names.into_iter().find(|name| !seen.insert(*name))
}

impl Problem {
    /// Checks names, scopes, table sizes, ranges and limits.
    pub fn validate(&self) -> Result<(), ProblemError> {
        if let Some(top) = self.semiring.top() {
            let is_signed = self.semiring.is_signed();
            require(!top.is_infinite() && (is_signed || *top > Value::ZERO), || {
                let sign = if is_signed { "" } else { " above 0" };
                format!("{} must be a finite number{sign}", self.semiring.top_name())
            })?;
        }
        self.validate_variables()?;
        let (settings, mut cells) = (self.validate_unknowns()?, 0);
        for (position, constraint) in self.constraints.iter().enumerate() {
            let place = |error| {
                let formula = constraint.formula.as_ref().map(|it| cited(it.text()));
                let formula = formula.map(|it| format!(", the formula {it}")).unwrap_or_default();
                ProblemError(format!("constraint {}{formula}: {error}", position + 1))
            };
            self.validate_constraint(constraint, cells, &settings).map_err(place)?;
            cells += constraint.cells();
        }
        let sizes = self.domain_sizes();
        self.about.labels.iter().try_for_each(|label| {
            let s = &label.assignment;
            let fits = s.len() == sizes.len() && s.iter().zip(&sizes).all(|(v, size)| v < size);
            require(fits, || format!("label “{}” does not name an assignment", label.name))
        })
    }

    pub(super) fn validate_variables(&self) -> Result<(), ProblemError> {
        let mut count = limits::VariableCount::default();
        for Variable { name, domain, .. } in &self.variables {
            let place = |error| ProblemError(format!("“{name}” is more than fits: {error}"));
            count.add(domain.len()).map_err(place)?;
        }
        if let Some(name) = first_repeat(self.variables.iter().map(|variable| &variable.name)) {
            return Err(ProblemError(format!("two variables are named “{name}”")));
        }
        self.variables.iter().try_for_each(Variable::validate)?;
        ProblemError::check_values(self.domain_sizes().iter().sum())
    }

    /// The number of tuples of a scope, if it is valid and fits beside `other_cells`. Readers and
    /// edits ask before they allocate a table.
    pub fn table_size(&self, scope: &[usize], other_cells: usize) -> Result<usize, ProblemError> {
        require(scope.iter().all(|&x| x < self.variables.len()), || {
            "its scope has a variable that does not exist".to_owned()
        })?;
        if let Some(name) = first_repeat(scope.iter().map(|&x| &self.variables[x].name)) {
            return Err(ProblemError(format!("its scope has “{name}” twice")));
        }
        let size = tuple_count(&self.scope_sizes(scope));
        ProblemError::check_cells(size.saturating_add(other_cells))?;
        Ok(size)
    }

    /// Checks a constraint that comes after so many cells, within the problem's `settings`.
    pub(crate) fn validate_constraint(
        &self,
        constraint: &Constraint,
        before: usize,
        settings: &Polytope,
    ) -> Result<(), ProblemError> {
        if let Some(rule) = &constraint.rule {
            ProblemError::check_cells(before + constraint.cells())?;
            let mut cells = rule.violated().into_iter().chain(rule.exceptions().map(|it| it.1));
            let checked = cells.try_for_each(|cell| self.validate_cell(cell, settings));
            checked.map_err(|error| ProblemError(format!("when violated: {error}")))?;
            return require(constraint.table == rule.table(&self.semiring), || {
                "a rule’s cells cannot be edited; turn it into a table first".to_owned()
            });
        }
        if constraint.is_long_sum() {
            ProblemError::check_cells(before + constraint.cells())?;
            require(self.semiring.is_sum(), || {
                "only costs and gains can be long sums; delete the formula first".to_owned()
            })?;
            let mut cells = constraint.summands().iter().flat_map(|it| it.table.palette());
            return cells.try_for_each(|cell| match self.validate_cell(cell, settings) {
                Err(_) if cell.is_readable() && !self.semiring.is_signed() => Err(ProblemError(
                    "its terms, each at its least, can add up to less than 0, and weighted costs \
                     start at 0; use net costs"
                        .to_owned(),
                )),
                checked => checked,
            });
        }
        let (size, table) = (self.table_size(&constraint.scope, before)?, &constraint.table);
        require(table.size() == size, || format!("it has {} cells, not {size}", table.size()))?;
        for cell in table.palette() {
            self.validate_cell(cell, settings).map_err(|error| {
                let tuple = table.iter().position(|other| other == cell).unwrap_or_default();
                ProblemError(format!(
                    "({}): {error}",
                    self.tuple_names(constraint, tuple).join(", ")
                ))
            })?;
        }
        Ok(())
    }
}

impl Variable {
    fn validate(&self) -> Result<(), ProblemError> {
        let name = &self.name;
        require(!name.trim().is_empty(), || "a variable needs a name".to_owned())?;
        require(!self.domain.is_empty(), || format!("variable “{name}” has an empty domain"))?;
        require(self.domain.iter().all(|value| !value.trim().is_empty()), || {
            format!("variable “{name}” has a value without a name")
        })?;
        match first_repeat(&self.domain) {
            Some(value) => {
                Err(ProblemError(format!("variable “{name}” has the value “{value}” twice")))
            }
            None => Ok(()),
        }
    }
}

//! Assembles a problem for every reader: resolves names, and checks limits before allocating.

use std::hash::Hash;

use super::draft::Draft;
use super::error::{FormatError, Result, listed, quoted};
use super::positions::Positions;
use crate::model::{
    Cell, Constraint, Label, Polytope, Problem, ProblemError, Semiring, Unknown, Variable,
    cell_text, limits, tuple_at,
};

pub(crate) struct Builder {
    pub problem: Problem,
    variables: Positions,
    /// For each variable, its values; empty when they are just numbered.
    values: Vec<Positions>,
    variable_count: limits::VariableCount,
    cell_count: usize,
    /// What the unknowns and assumptions so far allow.
    pub(super) settings: Polytope,
}

impl Builder {
    pub fn new(semiring: Semiring) -> Builder {
        let (problem, variables) = (Problem::empty(semiring), Positions::default());
        Builder {
            problem,
            variables,
            values: Vec::new(),
            variable_count: Default::default(),
            cell_count: 0,
            settings: Polytope::around(vec![]),
        }
    }

    pub fn add_variable(&mut self, name: String, domain: Vec<String>) -> Result<()> {
        self.admit_variable(&name, domain.len())?;
        let mut positions = Positions::default();
        for value in &domain {
            if !positions.push(value) {
                let cause = format!("{} has the value {} twice", quoted(&name), quoted(value));
                return Err(FormatError::new(cause));
            }
        }
        self.values.push(positions);
        self.problem.variables.push(Variable::new(name, domain));
        Ok(())
    }

    /// Adds a variable whose values are known to differ, and will not be looked up by name.
    pub fn add_distinct_variable(&mut self, name: String, domain: Vec<String>) -> Result<()> {
        self.admit_variable(&name, domain.len())?;
        self.values.push(Positions::default());
        self.problem.variables.push(Variable::new(name, domain));
        Ok(())
    }

    /// Adds a variable with the values `0`, `1`, …, named by its position if `name` is absent.
    pub fn add_numbered_variable(&mut self, name: Option<String>, size: usize) -> Result<()> {
        let name = name.unwrap_or_else(|| self.next_name());
        self.admit_variable(&name, size)?;
        self.values.push(Positions::default());
        let domain = (0..size).map(|value| value.to_string()).collect();
        self.problem.variables.push(Variable::new(name, domain));
        Ok(())
    }

    /// The name of the next variable when its file gives none.
    pub fn next_name(&self) -> String {
        format!("x{}", self.values.len())
    }

    fn admit_variable(&mut self, name: &str, size: usize) -> Result<()> {
        self.variable_count.add(size)?;
        Err(if size == 0 {
            FormatError::new(format!("{} has an empty domain; it needs a value", quoted(name)))
        } else if !self.variables.push(name) {
            FormatError::new(format!("two variables are named {}", quoted(name)))
        } else {
            return Ok(());
        })
    }

    pub fn add_unknown(&mut self, unknown: Unknown) -> Result<()> {
        self.problem.unknowns.push(unknown);
        self.settings = self.problem.validate_unknowns()?;
        Ok(())
    }

    pub fn add_assumption(&mut self, text: &str) -> Result<()> {
        self.problem.assumptions.push(text.parse()?);
        self.settings = self.problem.validate_unknowns()?;
        Ok(())
    }

    /// Reads a cell that may use the unknowns.
    pub fn sum(&self, text: &str) -> Result<Cell> {
        let cell = Cell::parse_terms(text);
        let cell = cell.map_err(|error| FormatError::new(error.cause).within(&quoted(text)))?;
        self.problem.validate_cell(&cell, &self.settings)?;
        Ok(cell)
    }

    /// Reads a cell as it is typed in the page, or a sum with the unknowns.
    pub fn typed_cell(&self, text: &str) -> Result<Cell> {
        if self.problem.means_terms(text) {
            return self.sum(text);
        }
        let cell = cell_text::parse(text, &self.problem.semiring);
        cell.map_err(|error| FormatError::new(error.to_string()))
    }

    pub fn find_variable(&self, name: &str) -> Option<usize> {
        self.variables.find(name)
    }

    pub fn variable(&self, name: &str) -> Result<usize> {
        self.find_variable(name).ok_or_else(|| {
            let known: Vec<&str> = self.problem.variables.iter().map(|x| &*x.name).collect();
            FormatError::unknown("variable", name, &known)
        })
    }

    pub fn find_value(&self, x: usize, name: &str) -> Option<usize> {
        self.values[x].find(name)
    }

    pub fn value(&self, x: usize, name: &str) -> Result<usize> {
        self.find_value(x, name).ok_or_else(|| {
            let variable = &self.problem.variables[x];
            let known: Vec<&str> = variable.domain.iter().map(String::as_str).collect();
            FormatError::unknown("value", name, &known)
                .within(&format!("variable {}", quoted(&variable.name)))
        })
    }

    /// Counts a scope's cells against the limit, and gives their number.
    pub fn reserve(&mut self, scope: &[usize]) -> Result<usize> {
        let size = self.problem.table_size(scope, self.cell_count)?;
        self.cell_count += size;
        Ok(size)
    }

    /// Counts a rule's cells against the limit.
    pub fn count_cells(&mut self, cells: usize) -> Result<()> {
        self.cell_count += cells;
        Ok(ProblemError::check_cells(self.cell_count)?)
    }

    pub fn start_table<T: Clone + Eq + Hash>(&mut self, scope: Vec<usize>) -> Result<Draft<T>> {
        self.reserve(&scope)?;
        let sizes = self.problem.scope_sizes(&scope);
        Ok(Draft::new(scope, sizes))
    }

    /// Fills the tuple that has these value names; `cell` is only asked once they are known.
    pub fn add_row(
        &self,
        draft: &mut Draft<Cell>,
        names: &[&str],
        cell: &dyn Fn() -> Result<Cell>,
    ) -> Result<()> {
        let mut fill = || {
            let mut tuple = 0;
            for ((&x, size), name) in draft.scope.iter().zip(&draft.sizes).zip(names) {
                tuple = tuple * size + self.value(x, name)?;
            }
            if draft.get(tuple).is_some() {
                return Err(FormatError::new("duplicate row; each tuple may be listed once"));
            }
            draft.set(tuple, cell()?);
            Ok(())
        };
        fill().map_err(|error| error.within(&format!("tuple ({})", listed(names))))
    }

    pub fn finish_table(&self, draft: Draft<Cell>, default: Option<Cell>) -> Result<Constraint> {
        if let (None, Some(tuple)) = (&default, draft.first_unlisted()) {
            let values = draft.scope.iter().zip(tuple_at(tuple, &draft.sizes));
            let names: Vec<&str> =
                values.map(|(&x, value)| &*self.problem.variables[x].domain[value]).collect();
            let names = listed(&names);
            let cause = format!("missing cell for the tuple ({names}); add its row or a default");
            return Err(FormatError::new(cause));
        }
        let default = default.unwrap_or_else(|| Cell::single(self.problem.semiring.unit()));
        Ok(Constraint::new(draft.scope.clone(), draft.finish(default)))
    }

    /// How messages name the constraint that is being read.
    pub fn constraint_place(&self, scope: &[&str]) -> String {
        format!("constraint {} ({})", self.problem.constraints.len() + 1, listed(scope))
    }

    pub fn add_label(&mut self, name: String, values: &[&str]) -> Result<()> {
        let place = |error: FormatError| error.within(&format!("label {}", quoted(&name)));
        if values.len() != self.values.len() {
            let what = format!("{} values, one for each variable", self.values.len());
            return Err(place(FormatError::expected(&what, &listed(values))));
        }
        let assignment = values.iter().enumerate().map(|(x, value)| self.value(x, value));
        let assignment = assignment.collect::<Result<_>>().map_err(place)?;
        self.problem.about.labels.push(Label { name, assignment });
        Ok(())
    }

    pub fn finish(self) -> Result<Problem> {
        self.problem.validate()?;
        Ok(self.problem)
    }
}

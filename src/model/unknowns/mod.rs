//! Named unknowns: numbers that stand behind many cells, and take one value in all of them.
//!
//! A cell is then linear in the unknowns, which range over a polytope. At one [`Setting`] of them
//! the problem is an ordinary one. `docs/unknowns.md` has the definitions.

mod affine;
mod parse;
mod polytope;
mod scenarios;
mod slices;
mod terms;
mod typing;
mod validate;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use affine::{Affine, Setting};
pub use polytope::Polytope;
pub use terms::Term;

use super::rule::cited;
use super::{Cell, Constraint, End, Problem, ProblemError, Scenario, Value};

/// A number that is known only as a range.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Unknown {
    /// Its name, which no variable has.
    pub name: String,
    /// One finite interval.
    pub range: Cell,
}

/// A linear condition on the unknowns, such as `power >= 2*gas`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Assumption {
    text: Arc<str>,
    /// The larger side less the smaller.
    slack: Cell,
    is_equation: bool,
}

impl Assumption {
    /// As it was typed, or as edits have since changed it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The unknowns that it is about.
    pub fn unknowns(&self) -> impl Iterator<Item = &str> {
        self.slack.terms().iter().map(|term| &*term.unknown)
    }
}

impl Constraint {
    /// Whether one of its cells depends on the unknown of this name.
    pub fn uses(&self, unknown: &str) -> bool {
        self.table.palette().iter().any(|it| it.uses(unknown))
            || self.summands().iter().any(|it| it.uses(unknown))
    }
}

impl Problem {
    /// Whether the ordinary analysis would answer another problem.
    pub fn has_unknowns(&self) -> bool {
        !self.unknowns.is_empty()
    }

    /// The position of the unknown with this name.
    pub fn unknown_named(&self, name: &str) -> Option<usize> {
        self.unknowns.iter().position(|it| it.name == name)
    }

    /// How many cells depend on an unknown. The violations of a large rule count as one.
    pub fn cells_using(&self, name: &str) -> usize {
        let parts = self.constraints.iter().flat_map(|it| [it].into_iter().chain(it.summands()));
        let tables = parts.map(|it| &it.table);
        let tables = tables.filter(|table| table.palette().iter().any(|it| it.uses(name)));
        tables.map(|table| table.iter().filter(|it| it.uses(name)).count()).sum()
    }

    /// The interval of all the values that a cell takes. It builds the polytope each time.
    pub fn reach_of(&self, cell: &Cell) -> Cell {
        if cell.has_terms() { Polytope::of(self).reach(cell) } else { cell.clone() }
    }

    /// The sum of the cells of `s` at one end, which is linear in the unknowns, or else ⊥.
    pub fn total(&self, s: &[usize], end: End) -> Cell {
        let ends =
            self.constraints.iter().map(|it| self.cell_of(it, s).at_end(end, &self.semiring));
        ends.fold(Cell::single(Value::ZERO), |total, cell| total.plus(&cell))
    }

    /// The ordinary problem in which the unknowns have these values. They may be fractions, so it
    /// serves to evaluate; only a multiple of it, [`Problem::scaled_at`], is fit for the solver.
    pub fn at(&self, values: &[Value]) -> Problem {
        self.scaled_at(values, &Value::ONE)
    }

    /// The same with every cell multiplied by a positive `scale`.
    pub fn scaled_at(&self, values: &[Value], scale: &Value) -> Problem {
        let scaled: Vec<Value> = values.iter().map(|it| it.times(scale)).collect();
        let value_of = |name: &str| self.unknown_named(name).map(|it| &scaled[it]);
        let mut ordinary = self.map_cells(|cell| cell.substituted(scale, &value_of));
        // A formula may name an unknown that cancels, and so have kept its cells.
        for c in 0..ordinary.constraints.len() {
            if ordinary.constraints[c].formula.iter().any(|it| it.unknowns().next().is_some()) {
                ordinary.split_at(c);
                ordinary.constraints[c].forget_text();
            }
        }
        (ordinary.unknowns, ordinary.assumptions) = (vec![], vec![]);
        ordinary
    }

    /// This problem with each unknown's range narrowed to one value.
    pub fn with_values(&self, values: &[Value]) -> Problem {
        let mut fixed = self.clone();
        for (unknown, value) in fixed.unknowns.iter_mut().zip(values) {
            unknown.range = Cell::single(value.clone());
        }
        fixed
    }

    /// The values of the unknowns at which `s` is at its worst or its best.
    pub fn values_for(&self, s: &[usize], end: End) -> Vec<Value> {
        let (settings, total) = (Polytope::of(self), self.total(s, end));
        let total =
            total.times(&Value::ONE.negated_if((end == End::Worst) == self.semiring.is_cost()));
        let terms = Cell::single(Value::ZERO).with_terms(total.terms().to_vec());
        settings
            .least(&settings.affine(&terms, Cell::low))
            .map(|it| it.values())
            .unwrap_or_default()
    }

    /// A scenario, as a problem: the unknowns have these values, and the intervals of `own` are at
    /// `end` and all others at the opposite one. Without `own`, all are at `end`.
    pub fn witness(&self, values: &[Value], own: Option<&[usize]>, end: End) -> Problem {
        let others = if own.is_some() { end.opposite() } else { end };
        let mut fixed = self.with_values(values);
        let constraints = fixed.constraints.iter_mut().enumerate();
        let open = constraints.filter(|(_, it)| !it.table.palette().iter().all(Cell::is_sharp));
        let mut changes = vec![];
        for (c, constraint) in open {
            changes.extend(own.map(|s| {
                let cell = constraint.table.get(self.tuple_of(constraint, s));
                (
                    c,
                    Vec::from_iter(constraint.scope.iter().map(|&x| s[x])),
                    cell.at_end(end, &self.semiring),
                )
            }));
            constraint.map_cells(&self.semiring, &mut |cell| cell.at_end(others, &self.semiring));
        }
        for (c, tuple, cell) in changes {
            // It fails only for a rule at its limit of exceptions, which a table can hold.
            if fixed.set_cell(c, &tuple, cell.clone()).is_err()
                && let Ok(table) = fixed.tabulated(&fixed.constraints[c], 0)
            {
                fixed.constraints[c] = table;
                fixed.set_cell(c, &tuple, cell).ok();
            }
        }
        fixed
    }

    /// The numbers of a [witness](Problem::witness).
    pub fn only_scenario(&self) -> Scenario {
        self.at(&self.known_values().unwrap_or_default()).scenario(End::Best)
    }

    /// The ordinary problem at the [known values](Problem::known_values), in decimals. A refusal
    /// starts with the `reason` why that is needed.
    pub fn without_unknowns(&self, reason: &str) -> Result<Problem, ProblemError> {
        if let Some(Unknown { name, range }) = self.unknowns.iter().find(|it| !it.range.is_single())
        {
            return Err(ProblemError(format!(
                "{reason}, but the unknown {} can be anything in {range}; first narrow the range \
                 of each unknown to one value",
                cited(name)
            )));
        }
        let ordinary = self.at(&self.known_values().unwrap_or_default());
        if ordinary.has_fractions() {
            return Err(ProblemError(format!(
                "{reason}, but at these values of the unknowns a cell has no finite decimal; give \
                 them values in decimals"
            )));
        }
        Ok(ordinary)
    }

    /// Whether some cell has a number that no file could hold there.
    pub(super) fn has_fractions(&self) -> bool {
        self.distinct_cells().flat_map(Cell::ends).any(Value::is_fraction)
    }

    /// The value of each unknown, if none has a choice of them.
    pub fn known_values(&self) -> Option<Vec<Value>> {
        self.unknowns
            .iter()
            .map(|it| it.range.is_single().then(|| it.range.low().clone()))
            .collect()
    }
}

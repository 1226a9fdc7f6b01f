//! A large formula is one constraint to its user, and a sum of small tables to every analysis.

use std::borrow::Cow;
use std::sync::Arc;

use crate::model::{
    Cell, Constraint, Polytope, Problem, ProblemError, Table, Value, limits, tuple_at, tuple_count,
};

impl Constraint {
    /// The plain tables that a large formula adds up; none for any other constraint.
    pub fn summands(&self) -> &[Constraint] {
        self.formula.as_ref().filter(|it| it.split.is_none()).map_or(&[], |it| &it.summands)
    }

    /// Whether it is a large formula, whose own table says nothing; see [`Problem::cell_of`].
    pub fn is_long_sum(&self) -> bool {
        !self.summands().is_empty()
    }

    fn has_table_of(&self, other: &Constraint) -> bool {
        self.scope == other.scope && self.table == other.table && self.rule.is_none()
    }
}

impl Problem {
    /// Whether some formula is too large to have a table.
    pub fn has_long_sums(&self) -> bool {
        self.constraints.iter().any(Constraint::is_long_sum)
    }

    /// The cell that `s` uses in a constraint, even in a large formula.
    pub fn cell_of(&self, constraint: &Constraint, s: &[usize]) -> Cell {
        let own = constraint.table.get(self.tuple_of(constraint, s)).clone();
        constraint.summands().iter().fold(own, |sum, it| sum.plus(&self.cell_of(it, s)))
    }

    /// The table of a large formula over domains of these sizes.
    pub(super) fn added_up(
        &self,
        sum: &Constraint,
        sizes: &[usize],
    ) -> Result<Table<Cell>, ProblemError> {
        let (size, mut s) = (tuple_count(sizes), vec![0; self.variables.len()]);
        if size.saturating_mul(sum.summands().len()) > limits::FORMULA_STEPS {
            return Err(limits::passed(limits::FORMULA_STEPS, "steps for the table of a formula"));
        }
        let cells = (0..size).map(|tuple| {
            sum.scope.iter().zip(tuple_at(tuple, sizes)).for_each(|(&x, value)| s[x] = value);
            self.cell_of(sum, &s)
        });
        Ok(cells.collect())
    }

    /// Weighted costs start at 0. So a summand that goes below is raised, by its least constant and
    /// its least factor of each unknown, and a constant summand makes up for that.
    pub(super) fn lift(&self, summands: &mut Vec<Constraint>) {
        if self.semiring.is_signed() || summands.is_empty() {
            return;
        }
        let (settings, zero) = (Polytope::of(self), &Value::ZERO);
        let mut constant = None;
        for Constraint { table, .. } in summands.iter_mut().filter(|it| !it.scope.is_empty()) {
            let cells = table.palette();
            if cells.iter().all(|cell| self.validate_cell(cell, &settings).is_ok()) {
                continue;
            }
            let mut floor = Cell::single(cells.iter().map(Cell::low).fold(zero, Ord::min).clone());
            for unknown in self.unknowns.iter().filter(|it| !it.range.low().is_negative()) {
                let terms =
                    cells.iter().flat_map(Cell::terms).filter(|it| *it.unknown == unknown.name);
                let least = terms.map(|it| it.factor.low()).fold(zero, Ord::min);
                floor = floor.plus(&Cell::named(&unknown.name).times(least));
            }
            *table = table.map(|cell| cell.plus(&floor.times(&Value::ONE.negated())));
            constant = Some(constant.iter().fold(floor, |sum, it| sum.plus(it)));
        }
        if let Some(mut constant) = constant {
            if let Some(own) = summands.iter().position(|it| it.scope.is_empty()) {
                constant = constant.plus(summands.remove(own).table.get(0));
            }
            summands.push(Constraint::new(vec![], Table::filled(1, constant)));
        }
    }

    /// The same totals from plain tables. The first summand of each large formula takes its place,
    /// and the others come after all constraints, which so keep their positions.
    pub fn split(&self) -> Cow<'_, Problem> {
        if !self.has_long_sums() {
            return Cow::Borrowed(self);
        }
        let mut split = self.clone();
        (0..self.constraints.len()).for_each(|c| split.split_at(c));
        Cow::Owned(split)
    }

    /// As [`Problem::split`], without a copy if there is nothing to split.
    pub fn split_shared(self: Arc<Problem>) -> Arc<Problem> {
        if self.has_long_sums() { Arc::new(self.split().into_owned()) } else { self }
    }

    pub(in crate::model) fn split_at(&mut self, c: usize) {
        let (whole, second) = (self.constraints[c].clone(), self.constraints.len());
        let Some((first, others)) = whole.summands().split_first() else { return };
        let name = self.constraint_title(&whole);
        let own = &mut self.constraints[c];
        (own.scope, own.table) = (first.scope.clone(), first.table.clone());
        own.formula.iter_mut().for_each(|it| it.split = Some((whole.scope.clone(), second)));
        let named = |it: &Constraint| Constraint { name: name.clone(), ..it.clone() };
        self.constraints.extend(others.iter().map(named));
    }

    /// Undoes [`Problem::split`]. A formula whose summands have changed stays those tables.
    pub fn joined(&self) -> Cow<'_, Problem> {
        let mut joined = Cow::Borrowed(self);
        for (c, constraint) in self.constraints.iter().enumerate().rev() {
            let Some(formula) = &constraint.formula else { continue };
            let Some((scope, second)) = formula.split.clone() else { continue };
            let constraints = &mut joined.to_mut().constraints;
            let others = second..second + formula.summands.len() - 1;
            let is_intact = constraints.get(others.clone()).is_some_and(|others| {
                let mut pairs = [constraint].into_iter().chain(others).zip(&*formula.summands);
                c < second && pairs.all(|(own, summand)| own.has_table_of(summand))
            });
            let own = &mut constraints[c];
            if is_intact {
                (own.scope, own.table) = (scope, Table::filled(1, Cell::single(Value::ZERO)));
                own.formula.iter_mut().for_each(|it| it.split = None);
                constraints.drain(others);
            } else {
                own.forget_text();
            }
        }
        joined
    }
}

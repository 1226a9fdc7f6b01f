//! What a constraint does differently when it is a rule or a formula.

use std::sync::Arc;

use super::{Exception, Form, Formula, Rule, Shape, each_tuple, shortened, unexpanded};
use crate::model::{
    Cell, Constraint, Factor, Problem, ProblemError, Semiring, Table, limits, tuple_at, tuple_index,
};

impl Constraint {
    /// The text of a rule or a formula, whose table is never written directly.
    pub fn text(&self) -> Option<&str> {
        self.rule.as_ref().map(Rule::text).or(self.formula.as_ref().map(Formula::text))
    }

    /// `rule`, `formula` or `table`.
    pub fn kind(&self) -> &'static str {
        match (&self.rule, &self.formula) {
            (Some(_), _) => "rule",
            (_, Some(_)) => "formula",
            _ => "table",
        }
    }

    /// Whether its table does not have an entry for each tuple; see [`Shape`] and
    /// [`Constraint::is_long_sum`].
    pub fn is_unexpanded(&self) -> bool {
        self.rule.as_ref().is_some_and(|rule| matches!(rule.shape, Shape::Unexpanded { .. }))
            || self.is_long_sum()
    }

    /// The form of its rule, small or large.
    pub fn form(&self) -> Option<&Arc<Form>> {
        self.rule.as_ref()?.shape.form()
    }

    /// Whether two assignments use the same tuple, and so the same cell in every scenario.
    pub fn same_tuple(&self, s: &[usize], t: &[usize]) -> bool {
        self.scope.iter().all(|&x| s[x] == t[x])
    }

    /// Whether it is a rule that `s` violates.
    pub fn is_broken_by(&self, s: &[usize]) -> bool {
        self.form().is_some_and(|form| !form.holds(|place| s[self.scope[place]]))
    }

    /// What it counts against the limit on cells.
    pub fn cells(&self) -> usize {
        let form = self.form().filter(|_| self.is_unexpanded());
        let summands: usize = self.summands().iter().map(|it| it.table.size()).sum();
        self.table.size() + form.map_or(summands, |form| form.cells())
    }

    /// Replaces each cell by its image. Of a rule, only what a violation is worth can change, and
    /// a hard rule stays hard. A formula becomes a table if a cell changes; a large one must have
    /// been [split](Problem::split).
    pub fn map_cells(&mut self, semiring: &Semiring, image: &mut dyn FnMut(&Cell) -> Cell) {
        match &mut self.rule {
            Some(rule) => {
                let cells = rule
                    .violated
                    .iter_mut()
                    .chain(rule.exceptions.iter_mut().map(|it| &mut it.cell));
                cells.for_each(|cell| *cell = image(cell));
                self.table = rule.table(semiring);
            }
            None => self.set_table(self.table.map(image)),
        }
    }

    /// For what is not a rule.
    fn set_table(&mut self, table: Table<Cell>) {
        debug_assert!(!self.is_long_sum(), "a large formula has no table of its own");
        if self.formula.is_some() && self.table != table {
            self.forget_text();
        }
        self.table = table;
    }

    /// Gives a rule the table that it means in `semiring`.
    pub fn restate(&mut self, semiring: &Semiring) {
        if let Some(rule) = &mut self.rule {
            rule.violated.take_if(|cell| *cell == Cell::single(semiring.bottom()));
            self.table = rule.table(semiring);
        }
    }

    /// Treats a new rule as large whatever its size, so that tests reach that path with small ones.
    #[allow(dead_code, reason = "only tests call it")]
    pub fn keep_unexpanded(&mut self, semiring: &Semiring) {
        if let Some(rule) = &mut self.rule
            && let Shape::Hard(form) = &rule.shape
        {
            (rule.holds, rule.shape) = unexpanded(form.clone());
            self.restate(semiring);
        }
    }

    pub(in crate::model) fn set_violated(&mut self, violated: Option<Cell>) -> Option<()> {
        self.rule.as_mut().map(|rule| rule.violated = violated)
    }

    pub(super) fn set_cell(
        &mut self,
        tuple: &[usize],
        sizes: &[usize],
        cell: Cell,
    ) -> Result<usize, ProblemError> {
        let places: Vec<usize> = (0..tuple.len()).collect();
        let entry = self.rule.as_ref().and_then(|rule| rule.shape.entry_of(&places, tuple));
        let mut entry =
            entry.unwrap_or_else(|| tuple_index(tuple.iter().copied().zip(sizes.iter().copied())));
        if *self.table.get(entry) == cell {
            return Ok(entry);
        }
        if self.formula.is_some() {
            self.forget_text();
        }
        if let Some(rule) = &mut self.rule {
            if entry < rule.holds.size() && *rule.holds.get(entry) {
                return Err(ProblemError("that combination satisfies the rule".to_owned()));
            }
            if rule.exceptions.len() >= limits::RULE_EXCEPTIONS {
                let most = limits::RULE_EXCEPTIONS;
                return Err(ProblemError(format!("a rule may have at most {most} exceptions")));
            }
            if let (Shape::Unexpanded { exceptions, .. }, Shape::VIOLATED) =
                (&mut rule.shape, entry)
            {
                exceptions.push(tuple.to_vec());
                entry = self.table.size();
            }
            match rule.exceptions.iter_mut().find(|it| it.entry == entry) {
                Some(known) => known.cell = cell.clone(),
                None => rule.exceptions.push(Exception {
                    tuple: tuple.to_vec(),
                    entry,
                    cell: cell.clone(),
                }),
            }
            // An answer that was taken back is no exception. A large rule's entries must stay put.
            if matches!(rule.shape, Shape::Hard(_)) {
                rule.exceptions.retain(|it| Some(&it.cell) != rule.violated.as_ref());
            }
        }
        self.table.set_or_push(entry, cell);
        Ok(entry)
    }

    /// Forgets the rule or the formula of an expanded table, but for a name.
    pub(crate) fn forget_text(&mut self) {
        if let Some(text) = self.text().filter(|_| self.name.is_empty()) {
            self.name = shortened(text);
        }
        (self.rule, self.formula) = (None, None);
    }

    fn become_table(&mut self, table: Table<Cell>) {
        self.forget_text();
        self.table = table;
    }

    /// Takes the values of its factor in a scenario. A small rule becomes a table if they differ
    /// among its violations.
    pub(in crate::model) fn fix_to(&mut self, factor: &Factor, semiring: &Semiring) {
        if self.is_long_sum() {
            return;
        }
        let table = factor.table.map(|value| Cell::single(value.clone()));
        let Some(rule) = &mut self.rule else { return self.set_table(table) };
        let violation = rule.holds.iter().position(|holds| !holds);
        let lowest = rule.violated.as_ref().map(|cell| Cell::single(cell.low().clone()));
        rule.violated = violation.map(|entry| table.get(entry).clone()).or(lowest);
        let exceptions = factor.shape.exceptions().iter().cloned().zip(Shape::EXCEPTIONS..);
        let exception = |(tuple, entry)| Exception { tuple, entry, cell: table.get(entry).clone() };
        rule.exceptions = exceptions.map(exception).collect();
        if factor.is_unexpanded() {
            rule.shape = factor.shape.clone();
        }
        self.restate(semiring);
        if self.table != table {
            self.become_table(table);
        }
    }
}

impl Problem {
    /// The value of each variable in the tuple at a position of a constraint's table; `None` where
    /// that position stands for many tuples.
    pub fn tuple_in(&self, constraint: &Constraint, entry: usize) -> Option<Vec<usize>> {
        match constraint.rule.as_ref().filter(|_| constraint.is_unexpanded()) {
            Some(rule) => {
                rule.shape.exceptions().get(entry.checked_sub(Shape::EXCEPTIONS)?).cloned()
            }
            None if constraint.is_long_sum() => None,
            None => Some(tuple_at(entry, &self.scope_sizes(&constraint.scope))),
        }
    }

    /// Gives a tuple of constraint `c`, a value for each variable of its scope, a new cell, and
    /// returns its position in the table. A rule keeps it as an exception, if it is a violation.
    pub fn set_cell(
        &mut self,
        c: usize,
        tuple: &[usize],
        cell: Cell,
    ) -> Result<usize, ProblemError> {
        if self.constraints[c].is_long_sum() {
            return Err(ProblemError("that is a formula: edit its text".to_owned()));
        }
        let sizes = self.scope_sizes(&self.constraints[c].scope);
        self.constraints[c].set_cell(tuple, &sizes, cell)
    }

    /// A constraint as a plain table, if that fits beside `other_cells`.
    pub fn tabulated(
        &self,
        constraint: &Constraint,
        other_cells: usize,
    ) -> Result<Constraint, ProblemError> {
        let (mut plain, mut table) = (constraint.clone(), constraint.table.clone());
        if constraint.is_unexpanded() {
            self.table_size(&constraint.scope, other_cells).map_err(|error| {
                let (kind, title) = (constraint.kind(), self.constraint_title(constraint));
                ProblemError(format!("the {kind} “{title}” is too large for a table: {error}"))
            })?;
            let sizes = self.scope_sizes(&constraint.scope);
            table = match &constraint.rule {
                Some(rule) => rule.shape.expand(&table, &sizes),
                None => self.added_up(constraint, &sizes)?,
            };
        }
        plain.become_table(table);
        Ok(plain)
    }
}

impl Shape {
    /// The table with an entry for each tuple of domains of these sizes, from an unexpanded one.
    pub fn expand<T: Clone + Eq + std::hash::Hash>(
        &self,
        table: &Table<T>,
        sizes: &[usize],
    ) -> Table<T> {
        let (places, mut keys): (Vec<usize>, _) = ((0..sizes.len()).collect(), vec![]);
        each_tuple(sizes, &mut |tuple| {
            keys.push(self.entry_of(&places, tuple).unwrap_or(0) as u32)
        });
        Table::from_palette(table.iter().cloned().collect(), keys)
    }
}

impl Form {
    /// Whether it holds, for each tuple of domains of these sizes.
    pub(super) fn table(&self, sizes: &[usize]) -> Table<bool> {
        let mut keys = vec![];
        each_tuple(sizes, &mut |tuple| keys.push(u32::from(self.holds(|place| tuple[place]))));
        Table::from_palette(vec![false, true], keys)
    }
}

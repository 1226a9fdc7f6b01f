//! Validated changes to a problem.

mod constraints;
mod conversion;
mod copies;
pub mod domain_text;
mod effect;
mod lines;
mod matching;
mod moves;
mod new_cells;
mod rules;
mod unknowns;
mod variables;

pub use conversion::Conversion;
pub use copies::fields_under_headings;
pub use effect::Effect;
pub use lines::LineKind;
pub use moves::Moves;
pub use new_cells::NamedValue;

use super::{
    Cell, Constraint, Point, Problem, ProblemError, Semiring, Table, Unknown, Value, Variable,
};

/// One change. Variables, constraints and tuples are given by position.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Edit {
    /// Adds a last variable. Labels go, unless it has one value and so they still name something.
    AddVariable(Variable),
    /// Adds several, as [`Problem::variables_in`] reads them from a line.
    AddVariables(Vec<Variable>),
    /// Adds a last variable like this one, at this place, with copies of the tables and rules that
    /// are on it alone.
    DuplicateVariable(usize, Option<Point>),
    /// Renames a variable.
    RenameVariable(usize, String),
    /// Moves a variable; the placed tables on it follow.
    MoveVariable(usize, Point),
    /// Gives every variable a place, in order.
    PlaceVariables(Vec<Point>),
    /// Forgets where variables and tables were put.
    ClearPositions,
    /// Deletes a variable, its tables, and the rules that mean nothing without it. Labels go, unless it had one value.
    DeleteVariable(usize),
    /// Gives some variables a new domain. A value keeps its cells and labels if its name stays or
    /// nearly so, or if a new name takes its place. Other new values get [`Cell::unknown`].
    SetDomains(Vec<usize>, Vec<String>),
    /// Adds a last constraint on this scope, with the best value everywhere: it changes no answer.
    AddConstraint(Vec<usize>),
    /// Adds a variable to a constraint's scope, repeating each cell for all its values. Of rules,
    /// only an all-different can be extended.
    ExtendScope(usize, usize),
    /// Takes a variable out of a constraint's scope. Each cell becomes the least interval around
    /// those that it replaces; a rule loses that variable's term.
    ShrinkScope(usize, usize),
    /// Adds a last constraint that is an independent copy of this one.
    DuplicateConstraint(usize),
    /// Names a constraint; an empty name leaves it without one.
    RenameConstraint(usize, String),
    /// Moves a constraint's table.
    MoveConstraint(usize, Point),
    /// Deletes a constraint.
    DeleteConstraint(usize),
    /// Gives some tuples of a constraint new cells.
    SetCells(usize, Vec<(usize, Cell)>),
    /// Gives every tuple of a table one cell.
    FillTable(usize, Cell),
    /// Gives the second cell to the tuples of these values that still hold the first.
    FillNew(Vec<NamedValue>, Cell, Cell),
    /// Adds a last rule with this text and, unless it is hard, this cell for its violations.
    AddRule(String, Option<Cell>),
    /// Gives a rule another text, or replaces a table by a hard rule. Name and place stay.
    SetRule(usize, String),
    /// Gives a rule a cell for its violations, or makes it hard.
    SetViolated(usize, Option<Cell>),
    /// Adds a last formula with this text.
    AddFormula(String),
    /// Gives a formula another text, or replaces a table or a rule by one. Name and place stay.
    SetFormula(usize, String),
    /// Replaces a rule or a formula by the table that it means.
    TurnIntoTable(usize),
    /// Adds a last unknown.
    AddUnknown(Unknown),
    /// Renames an unknown, wherever it is used.
    RenameUnknown(usize, String),
    /// Gives an unknown another range.
    SetRange(usize, Cell),
    /// Deletes an unknown and the assumptions on it. Each cell that used it gets its range as an
    /// interval of its own, so a formula on it becomes a table or, if it is too large, goes.
    DeleteUnknown(usize),
    /// Adds a last assumption with this text.
    AddAssumption(String),
    /// Gives an assumption another text.
    SetAssumption(usize, String),
    /// Deletes an assumption.
    DeleteAssumption(usize),
    /// Sets the title.
    SetTitle(String),
    /// Sets the notes.
    SetNotes(String),
    /// Sets or removes the top of a weighted problem, or the bound of a signed one. Cells stay as written.
    SetTop(Option<Value>),
    /// Switches semiring, by one of the conversions that [`Problem::conversions`] offers.
    SetSemiring(Semiring, Conversion),
    /// Several edits in turn: all of them, or none.
    All(Vec<Edit>),
}

impl Problem {
    /// The problem after an edit, or why the edit would make it invalid.
    pub fn edited(&self, edit: Edit) -> Result<Problem, ProblemError> {
        Ok(self.edited_with_effect(edit)?.0)
    }

    /// As [`Problem::edited`], with what the edit did.
    pub fn edited_with_effect(&self, edit: Edit) -> Result<(Problem, Effect), ProblemError> {
        let (mut problem, mut effect) = (self.clone(), Effect::none(self));
        problem.take_step(edit, &mut effect)?;
        Ok((problem, effect))
    }

    fn take_step(&mut self, edit: Edit, effect: &mut Effect) -> Result<(), ProblemError> {
        let before = (self.unknowns.clone(), self.assumptions.clone(), self.semiring.clone());
        self.apply(edit, effect)?;
        if (&before.0, &before.1, &before.2) != (&self.unknowns, &self.assumptions, &self.semiring)
        {
            self.read_long_sums_again()?;
        }
        self.constraints.iter_mut().for_each(|it| it.restate(&self.semiring));
        self.validate()
    }

    fn apply(&mut self, edit: Edit, effect: &mut Effect) -> Result<(), ProblemError> {
        self.about.has_passing_positions &= !matches!(
            edit,
            Edit::MoveVariable(..) | Edit::MoveConstraint(..) | Edit::ClearPositions
        );
        if matches!(edit, Edit::SetSemiring(..)) {
            self.about.unit.clear();
        }
        match edit {
            Edit::AddVariable(variable) => self.add_variables(vec![variable])?,
            Edit::AddVariables(variables) => self.add_variables(variables)?,
            Edit::DuplicateVariable(x, place) => self.duplicate_variable(x, place)?,
            Edit::RenameVariable(x, name) => self.rename_variable(x, &name)?,
            Edit::MoveVariable(x, to) => self.move_variable(x, finite(to)?)?,
            Edit::PlaceVariables(places) => {
                for (x, place) in places.into_iter().enumerate() {
                    self.variable_mut(x)?.position = Some(finite(place)?);
                }
            }
            Edit::ClearPositions => {
                self.variables.iter_mut().for_each(|variable| variable.position = None);
                self.constraints.iter_mut().for_each(|constraint| constraint.position = None);
            }
            Edit::DeleteVariable(x) => self.delete_variable(x, effect)?,
            Edit::SetDomains(chosen, domain) => self.set_domains(&chosen, &domain, effect)?,
            Edit::AddConstraint(scope) => self.add_constraint(scope)?,
            Edit::ExtendScope(c, x) => self.extend_scope(c, x)?,
            Edit::ShrinkScope(c, x) => self.shrink_scope(c, x)?,
            Edit::DuplicateConstraint(c) => self.duplicate_constraint(c)?,
            Edit::RenameConstraint(c, name) => self.constraint_mut(c)?.name = name.trim().into(),
            Edit::MoveConstraint(c, to) => self.constraint_mut(c)?.position = Some(finite(to)?),
            Edit::DeleteConstraint(c) => {
                self.constraint_mut(c)?;
                self.constraints.remove(c);
                moves::close_up(&mut effect.constraints, &[c]);
            }
            Edit::SetCells(c, cells) => self.set_cells(c, cells)?,
            Edit::FillTable(c, cell) => {
                let table = &mut self.table_mut(c)?.table;
                *table = Table::filled(table.size(), cell);
            }
            Edit::FillNew(values, held, cell) => self.fill_new(&values, &held, &cell)?,
            Edit::AddRule(text, violated) => self.add_rule(&text, violated)?,
            Edit::SetRule(c, text) => self.set_rule(c, &text)?,
            Edit::SetViolated(c, cell) => self.set_violated(c, cell)?,
            Edit::AddFormula(text) => self.constraints.push(self.read_formula(&text)?),
            Edit::SetFormula(c, text) => self.set_formula(c, &text)?,
            Edit::TurnIntoTable(c) => self.turn_into_table(c)?,
            Edit::AddUnknown(unknown) => self.unknowns.push(unknown),
            Edit::RenameUnknown(u, name) => self.rename_unknown(u, &name)?,
            Edit::SetRange(u, range) => self.unknown_mut(u)?.range = range,
            Edit::DeleteUnknown(u) => self.delete_unknown(u, effect)?,
            Edit::AddAssumption(text) => self.assumptions.push(text.parse()?),
            Edit::SetAssumption(a, text) => *self.assumption_mut(a)? = text.parse()?,
            Edit::DeleteAssumption(a) => {
                self.assumption_mut(a)?;
                self.assumptions.remove(a);
            }
            Edit::SetTitle(title) => self.about.title = title.trim().to_owned(),
            Edit::SetNotes(notes) => self.about.notes = notes,
            Edit::SetTop(top) if self.semiring.is_sum() => {
                self.semiring = self.semiring.with_top(top)
            }
            Edit::SetTop(_) => return Err(refusal("only a weighted problem has a top")),
            Edit::SetSemiring(semiring, conversion) => self.convert(semiring, conversion)?,
            Edit::All(edits) => {
                for edit in edits {
                    self.take_step(edit, effect)?;
                }
            }
        }
        Ok(())
    }

    fn variable_mut(&mut self, x: usize) -> Result<&mut Variable, ProblemError> {
        self.variables.get_mut(x).ok_or_else(|| refusal("that variable does not exist"))
    }

    fn constraint_mut(&mut self, c: usize) -> Result<&mut Constraint, ProblemError> {
        self.constraints.get_mut(c).ok_or_else(|| refusal("that constraint does not exist"))
    }

    fn table_mut(&mut self, c: usize) -> Result<&mut Constraint, ProblemError> {
        let constraint = self.constraint_mut(c)?;
        if constraint.text().is_none() {
            return Ok(constraint);
        }
        let kind = constraint.kind();
        Err(ProblemError(format!("that is a {kind}: edit its text, or turn it into a table first")))
    }
}

fn refusal(reason: &str) -> ProblemError {
    ProblemError(reason.to_owned())
}

fn finite(point: Point) -> Result<Point, ProblemError> {
    let is_finite = point.x.is_finite() && point.y.is_finite();
    is_finite.then_some(point).ok_or_else(|| refusal("a position must be finite"))
}

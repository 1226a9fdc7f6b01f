//! Adding, copying, moving and deleting variables and constraints.

use super::{Activity, Editor, Selection};
use crate::model::edit::Edit;
use crate::model::{Point, Problem, Variable};
use crate::ui::canvas::layout::Extent;

/// Each variable of a selection takes an edit of its own, and each edit a look at the whole problem.
const MOST_AT_ONCE: usize = 300;

impl Editor {
    /// Makes an edit for each selected thing, as one step.
    fn reshape_each(&mut self, edits: Vec<Edit>) -> bool {
        if edits.len() > MOST_AT_ONCE {
            self.error = Some(format!("that works on at most {MOST_AT_ONCE} variables at once"));
            return false;
        }
        !edits.is_empty() && self.reshape(Edit::All(edits))
    }

    /// A place is kept only in a drawing of the whole graph.
    fn position(&self, place: Point) -> Option<Point> {
        (self.layout.extent == Extent::Whole).then_some(place)
    }

    /// At a place of the user's, or else at a free one.
    pub(super) fn add_variable(&mut self, chosen: Option<Point>) {
        let (variable, mut problem) = (self.state.problem.next_variable(), self.pinned());
        let place = chosen.unwrap_or_else(|| self.layout.free_place(&self.options));
        problem.about.has_passing_positions &= chosen.is_none();
        let position = self.position(self.layout.place_near(place, &variable, 8.0));
        if self.commit(
            problem.edited_with_effect(Edit::AddVariable(Variable { position, ..variable })),
        ) {
            self.show_new(Selection::Variable(self.layout.nodes.len() - 1));
        }
    }

    /// Adds variables beside the drawing, and selects them.
    pub(super) fn add_variables(&mut self, mut variables: Vec<Variable>) -> bool {
        let (first, places) =
            (self.layout.nodes.len(), self.layout.places_for(&variables, &self.options));
        variables.iter_mut().zip(places).for_each(|(it, place)| it.position = self.position(place));
        self.is_fitting |= variables.len() > 1;
        let is_added = self.reshape(Edit::AddVariables(variables));
        if is_added {
            self.keep_in_view();
            self.select_variables((first..self.layout.nodes.len()).collect());
            self.status.insert_str(0, "Added. ");
        }
        is_added
    }

    /// Adds the variables and rules of several lines, as one step.
    pub(super) fn add_lines(&mut self, edits: Vec<Edit>) {
        self.is_fitting = true;
        if self.reshape(Edit::All(edits)) {
            self.status = "Added.".to_owned();
        }
    }

    /// Gives each selected variable a table of its own, and goes to the first cell.
    pub(super) fn add_tables(&mut self) {
        let (first, own) = (self.layout.links.len(), self.selected_variables());
        let edits: Vec<Edit> = own.into_iter().map(|x| Edit::AddConstraint(vec![x])).collect();
        if self.reshape_each(edits) {
            self.show_new(Selection::cell(first, 0));
        }
    }

    /// Selects what was just made.
    pub(super) fn show_new(&mut self, selection: Selection) {
        self.keep_in_view();
        self.go_to(selection);
        if matches!(selection, Selection::Variable(_)) {
            self.activity = Activity::Naming;
        }
        self.status.insert_str(0, "Added. ");
    }

    pub(super) fn duplicate(&mut self) {
        let (problem, layout) = (&self.state.problem, &self.layout);
        let (edit, copy) = match (self.selection, self.selection.table()) {
            (Selection::Variable(x), _) => {
                let place = layout.places_for(&problem.variables[x..=x], &self.options)[0];
                (
                    Edit::DuplicateVariable(x, self.position(place)),
                    Selection::Variable(layout.nodes.len()),
                )
            }
            (_, Some(c)) => (Edit::DuplicateConstraint(c), Selection::Table(layout.links.len())),
            _ => return,
        };
        if self.reshape(edit) {
            self.show_new(copy);
        }
    }

    pub(super) fn delete(&mut self) {
        self.selection = self.selection.table().map_or(self.selection, Selection::Table);
        let mut variables = self.selected_variables();
        variables.sort_unstable();
        let edits = variables.into_iter().rev().map(Edit::DeleteVariable);
        let other = match self.selection {
            Selection::Unknown(u) => Some(Edit::DeleteUnknown(u)),
            Selection::Assumption(a) => Some(Edit::DeleteAssumption(a)),
            selection => selection.table().map(Edit::DeleteConstraint),
        };
        let edits: Vec<Edit> = edits.chain(other).collect();
        let description = self.description();
        if self.reshape_each(edits) {
            self.select(Selection::Nothing);
            self.status = format!("Deleted. {description}");
        }
    }

    /// Makes an edit of a constraint, which stays selected unless that was the end of it.
    pub(super) fn rework(&mut self, c: usize, edit: Edit) {
        let count = self.layout.links.len();
        if self.reshape(edit) {
            let is_kept = self.layout.links.len() == count;
            self.go_to(if is_kept { Selection::Table(c) } else { Selection::Nothing });
        }
    }

    pub(super) fn turn_into_table(&mut self, c: usize) {
        let mut problem = self.pinned();
        // That was the place of the rule's box, on its edge.
        problem.constraints[c].position = None;
        if self.commit(problem.edited_with_effect(Edit::TurnIntoTable(c))) {
            self.show_new(Selection::cell(c, 0));
        }
    }

    /// Where something that can be moved is now: variables, an open table or a rule.
    pub(super) fn movable(&self, item: Selection) -> Option<Point> {
        let place = match item {
            _ if !self.state.is_editable() || self.layout.extent != Extent::Whole => return None,
            Selection::Variable(x) => self.layout.nodes[x],
            Selection::Several if self.group.len() <= MOST_AT_ONCE => self.selection_rect()?,
            Selection::Table(c) if self.is_rule(c) => self.layout.links[c].mark,
            Selection::Table(c) if self.raised() != Some(c) => self.layout.panel(c)?.rect(),
            _ => return None,
        };
        Some(place.centre())
    }

    /// A pinned problem in which something has moved `by` so much `from` its place.
    pub(super) fn moved(
        &self,
        pinned: &Problem,
        item: Selection,
        from: Point,
        by: Point,
    ) -> Problem {
        let shifted = |&x: &usize| {
            Edit::MoveVariable(x, (pinned.variables[x].position.unwrap_or_default() + by).rounded())
        };
        let edit = match item {
            Selection::Variable(x) => shifted(&x),
            Selection::Table(c) => Edit::MoveConstraint(c, from + by.rounded()),
            _ => Edit::All(self.group.iter().map(shifted).collect()),
        };
        pinned.edited(edit).unwrap_or_else(|_| pinned.clone())
    }
}

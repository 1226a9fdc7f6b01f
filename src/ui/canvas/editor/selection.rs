//! What is selected on the canvas, and the ways to move the selection.

use super::Editor;
use crate::model::{Place, Point, Problem};
use crate::ui::canvas::geometry::{Rect, cheapest};
use crate::ui::canvas::layout::Extent;
use crate::ui::canvas::sheet::Panel;
use crate::ui::canvas::text::{clipped, constraint_name, counted, tuple_text};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Selection {
    Nothing,
    Variable(usize),
    /// The editor's group of variables.
    Several,
    /// A table or a rule.
    Table(usize),
    Unknown(usize),
    Assumption(usize),
    /// The block of a table between two tuples; typing goes to `cursor`.
    Cells {
        table: usize,
        cursor: usize,
        anchor: usize,
    },
}

impl Selection {
    pub fn cell(table: usize, tuple: usize) -> Selection {
        Selection::Cells { table, cursor: tuple, anchor: tuple }
    }

    pub fn table(self) -> Option<usize> {
        match self {
            Selection::Table(table) | Selection::Cells { table, .. } => Some(table),
            _ => None,
        }
    }

    /// The table and the tuple that typing goes to.
    pub fn cursor(self) -> Option<(usize, usize)> {
        match self {
            Selection::Cells { table, cursor, .. } => Some((table, cursor)),
            _ => None,
        }
    }

    pub fn is_in_strip(self) -> bool {
        matches!(self, Selection::Unknown(_) | Selection::Assumption(_))
    }

    pub fn is_block(self) -> bool {
        matches!(self, Selection::Cells { cursor, anchor, .. } if cursor != anchor)
    }

    pub(super) fn exists_in(self, problem: &Problem) -> bool {
        match self {
            Selection::Nothing | Selection::Several => true,
            Selection::Variable(x) => x < problem.variables.len(),
            Selection::Unknown(u) => u < problem.unknowns.len(),
            Selection::Assumption(a) => a < problem.assumptions.len(),
            Selection::Table(table) => table < problem.constraints.len(),
            Selection::Cells { table, cursor, anchor } => problem
                .constraints
                .get(table)
                .is_some_and(|it| cursor.max(anchor) < it.table.size() && !it.is_unexpanded()),
        }
    }
}

impl Editor {
    /// Selects, takes the focus and says what is there.
    pub(super) fn select(&mut self, selection: Selection) {
        self.draw_around(selection);
        self.habit.fresh.take_if(|c| selection.table() != Some(*c));
        (self.selection, self.wants_focus) = (selection, true);
        self.drop_entry();
        if let Some((c, tuple)) = selection.cursor()
            && let Some(Panel { mut sheet, .. }) = self.panel(c)
            && sheet.is_windowed()
        {
            sheet.reveal(sheet.spot_of(tuple));
            self.scroll(c, sheet.first);
        }
        self.status = self.description();
    }

    pub(super) fn select_variables(&mut self, variables: Vec<usize>) {
        let selection = match variables[..] {
            [] => Selection::Nothing,
            [x] => Selection::Variable(x),
            _ => Selection::Several,
        };
        self.group = variables;
        self.select(selection);
    }

    pub fn selected_variables(&self) -> Vec<usize> {
        match self.selection {
            Selection::Variable(x) => vec![x],
            Selection::Several => self.group.clone(),
            _ => vec![],
        }
    }

    /// As [`Editor::select`], and brings it into view.
    pub(super) fn go_to(&mut self, selection: Selection) {
        self.select(selection);
        self.reveal(selection.table(), self.selection_rect());
    }

    /// Pans to a rectangle, which may be part of a table. A raised table is always in view, so
    /// then it is its constraint that is shown.
    pub(super) fn reveal(&mut self, table: Option<usize>, rect: Option<Rect>) {
        let mark = table.filter(|_| table == self.raised()).map(|c| self.layout.links[c].mark);
        if let Some(rect) = mark.or(rect).filter(|&rect| !self.camera.shows(rect)) {
            self.camera.reveal(rect.grown(6.0));
        }
    }

    /// Shows the cell that a question is about, and leaves the focus where it is.
    pub(super) fn show_asked(&mut self) {
        let Some(Place { constraint: c, tuple }) = self.lights.asked else { return };
        if self.layout.panel(c).is_none() && !self.has_focus() {
            self.selection = Selection::Nothing;
        }
        self.draw_around(Selection::Table(c));
        self.scrolls.remove(&c);
        self.reveal(Some(c), self.panel(c).map(|panel| panel.cell_rect(tuple)));
    }

    pub fn selection_rect(&self) -> Option<Rect> {
        match self.selection {
            Selection::Nothing | Selection::Unknown(_) | Selection::Assumption(_) => None,
            Selection::Variable(x) => Some(self.layout.nodes[x]),
            Selection::Several if self.layout.extent != Extent::Whole => None,
            Selection::Several => {
                self.group.iter().map(|&x| self.layout.nodes[x]).reduce(Rect::union)
            }
            Selection::Table(c) => {
                Some(self.panel(c).map_or(self.layout.links[c].mark, |it| it.rect()))
            }
            Selection::Cells { table, cursor, .. } => Some(self.panel(table)?.cell_rect(cursor)),
        }
    }

    /// The selection in words.
    pub(super) fn description(&self) -> String {
        let problem = &self.state.problem;
        let title = |c: usize| problem.constraint_title(&problem.constraints[c]);
        match self.selection {
            Selection::Nothing => String::new(),
            Selection::Variable(x) => {
                let variable = &problem.variables[x];
                let standings = self.figure().standings(x);
                let value = |(value, name): (usize, &String)| match standings.get(value) {
                    Some(standing) => format!("{name} ({})", standing.name()),
                    None => name.clone(),
                };
                let values: Vec<String> =
                    variable.domain.iter().enumerate().take(20).map(value).collect();
                format!("Variable {}: {}", variable.name, clipped(&values.join(", "), 200))
            }
            Selection::Unknown(_) | Selection::Assumption(_) => self.declaration(),
            Selection::Several => counted(self.group.len(), "variable"),
            Selection::Table(c) if self.figure().is_broken(c) => {
                format!("{}, broken by the selected assignment", constraint_name(problem, c))
            }
            Selection::Table(c) => constraint_name(problem, c),
            Selection::Cells { table, cursor, .. } => {
                let cell = problem.constraints[table].table.get(cursor);
                let place = tuple_text(problem, table, cursor);
                format!("Table {}, {place}: {cell}{}", title(table), self.cell_notes(table, cursor))
            }
        }
    }

    /// Variables, then tables unless only variables can be picked, each with its place.
    fn items(&self) -> Vec<(Selection, Point)> {
        let layout = &self.layout;
        let variables = layout.variables.iter().map(|&x| (Selection::Variable(x), layout.nodes[x]));
        let place = |c: usize| layout.panel(c).map_or(layout.links[c].mark, Panel::rect);
        let tables = layout.constraints.iter().filter(|_| self.joining().is_none());
        let items = variables.chain(tables.map(|&c| (Selection::Table(c), place(c))));
        items.map(|(item, rect)| (item, rect.centre())).collect()
    }

    /// Selects the next or the previous item, round and round.
    pub(super) fn step_in_order(&mut self, is_backwards: bool) {
        let mut items = self.items();
        if is_backwards {
            items.reverse();
        }
        let rest = items.iter().skip_while(|item| item.0 != self.selection).skip(1);
        if let Some(item) = rest.chain(&items).next() {
            self.go_to(item.0);
        }
    }

    /// Selects the nearest item in a direction, or the first one.
    pub(super) fn step_towards(&mut self, direction: Point) {
        if self.layout.extent == Extent::Nothing {
            return self.visit(0);
        }
        let items = self.items();
        let next = match items.iter().find(|item| item.0 == self.selection) {
            None => Some(0),
            Some(&(_, from)) => cheapest(items.iter().map(|&(_, place)| {
                let (ahead, aside) =
                    ((place - from).dot(direction), (place - from).dot(direction.across()));
                if ahead > 1.0 { ahead + 2.5 * aside.abs() } else { f64::INFINITY }
            })),
        };
        if let Some(item) = next.and_then(|next| items.get(next)) {
            self.go_to(item.0);
        }
    }
}

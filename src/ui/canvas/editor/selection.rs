//! What is selected on the canvas, and the ways to move the selection.

use super::Editor;
use crate::advice::Place;
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::{Rect, cheapest, point};
use crate::ui::canvas::sheet::{Panel, ROOM, Sheet};
use crate::ui::canvas::text::{clipped, tuple_text};

/// Under this zoom a selected table is raised to a size that can be read.
const READABLE_ZOOM: f64 = 0.66;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Selection {
    Nothing,
    Variable(usize),
    Table(usize),
    /// The block of a table between two tuples; typing goes to `cursor`.
    Cells {
        table: usize,
        cursor: usize,
        anchor: usize,
    },
}

/// Variables being picked for a constraint.
pub(in crate::ui::canvas) struct Joining {
    /// The constraint that they join; a new one if none.
    pub table: Option<usize>,
    pub picked: Vec<usize>,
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

    pub(super) fn exists_in(self, problem: &Problem) -> bool {
        match self {
            Selection::Nothing => true,
            Selection::Variable(x) => x < problem.variables.len(),
            Selection::Table(table) => table < problem.constraints.len(),
            Selection::Cells { table, cursor, anchor } => problem
                .constraints
                .get(table)
                .is_some_and(|it| cursor.max(anchor) < it.table.size()),
        }
    }
}

impl Editor {
    /// Selects, takes the focus and says what is there.
    pub(super) fn select(&mut self, selection: Selection) {
        (self.selection, self.wants_focus) = (selection, true);
        (self.is_typing, self.form, self.error) = (false, None, None);
        if let Some((c, tuple)) = selection.cursor()
            && let Some(Panel { mut sheet, .. }) = self.panel(c)
            && sheet.is_windowed()
        {
            sheet.reveal(sheet.spot_of(tuple));
            self.scroll(c, sheet.first);
        }
        self.status = self.description();
    }

    /// As [`Editor::select`], and brings it into view.
    pub(super) fn go_to(&mut self, selection: Selection) {
        self.select(selection);
        self.reveal(selection.table(), self.selection_rect());
    }

    /// Pans to a rectangle, which may be part of a table. A raised table is always in view, so
    /// then it is its constraint that is shown.
    fn reveal(&mut self, table: Option<usize>, rect: Option<Rect>) {
        let mark = table.filter(|_| table == self.raised()).map(|c| Rect::at(self.layout.marks[c]));
        if let Some(rect) = mark.or(rect).filter(|_| !self.is_fitting) {
            self.camera.reveal(rect.grown(6.0));
        }
    }

    /// Shows the cell that a question is about, and leaves the focus where it is.
    pub(super) fn show_asked(&mut self) {
        let Some(Place { constraint: c, tuple }) = self.lights.asked else { return };
        if self.layout.is_folded && !self.has_focus() {
            self.selection = Selection::Nothing;
        }
        self.scrolls.remove(&c);
        self.reveal(Some(c), self.panel(c).map(|panel| panel.cell_rect(tuple)));
    }

    pub fn selection_rect(&self) -> Option<Rect> {
        match self.selection {
            Selection::Nothing => None,
            Selection::Variable(x) => Some(self.layout.nodes[x]),
            Selection::Table(c) => Some(self.panel(c)?.rect()),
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
                format!("Variable {}: {}", variable.name, clipped(&variable.domain.join(", "), 120))
            }
            Selection::Table(c) => format!("Table {}", title(c)),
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
        let variables = (0..).map(Selection::Variable).zip(layout.centres());
        let place =
            |c: usize| layout.panels.get(c).map_or(layout.marks[c], |it| it.rect().centre());
        let tables = (0..layout.marks.len()).filter(|_| self.joining.is_none());
        variables.chain(tables.map(|c| (Selection::Table(c), place(c)))).collect()
    }

    /// Selects the next or the previous item; `false` past either end.
    pub(super) fn step_in_order(&mut self, step: isize) -> bool {
        let items = self.items();
        let position = items.iter().position(|item| item.0 == self.selection);
        let next = position.and_then(|position| items.get(position.checked_add_signed(step)?));
        self.go_to(next.map_or(Selection::Nothing, |item| item.0));
        next.is_some()
    }

    /// Selects the nearest item in a direction, or the first one.
    pub(super) fn step_towards(&mut self, direction: Point) {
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

    /// The selected table or else a folded one in question, if it is drawn over the rest because it
    /// is folded or too small.
    pub(super) fn raised(&self) -> Option<usize> {
        let is_free = self.layout.is_folded && self.selection == Selection::Nothing;
        let asked = self.lights.asked.filter(|_| is_free).map(|asked| asked.constraint);
        let is_hidden = self.layout.is_folded || self.camera.zoom < READABLE_ZOOM;
        self.selection.table().or(asked).filter(|_| is_hidden)
    }

    /// A table as it is on show, if it is.
    pub fn panel(&self, c: usize) -> Option<Panel> {
        let problem = &self.state.problem;
        let mut panel = if self.raised() == Some(c) {
            self.raised_panel(c)
        } else {
            self.layout.panels.get(c)?.clone()
        };
        match self.scrolls.get(&c) {
            Some(&first) => panel.sheet.scroll_to(first),
            None => self.lights.bring_into_view(problem, &mut panel),
        }
        Some(panel)
    }

    fn raised_panel(&self, c: usize) -> Panel {
        let (problem, frame) = (&self.state.problem, self.camera.frame());
        let scale = 0.86 * self.camera.natural / self.camera.zoom;
        let room = point(frame.size().x / scale, (frame.size().y / scale).min(ROOM.y));
        let sheet =
            Sheet::new(problem, &problem.constraints[c], self.options.flipped.contains(&c), room);
        let size = sheet.size * scale;
        let origin_around = |centre| {
            let rect = Rect::around(centre, size);
            rect.min + rect.shift_into(frame)
        };
        if let Some(open) = self.layout.panels.get(c) {
            return Panel {
                constraint: c,
                sheet,
                origin: origin_around(open.rect().centre()),
                scale,
            };
        }
        // Beside the constraint's variables, on the side where it hides least of them.
        let nodes = problem.constraints[c].scope.iter().map(|&x| self.layout.nodes[x]);
        let own = nodes.fold(Rect::at(self.layout.marks[c]), Rect::union).grown(14.0 * scale);
        let reach = (own.size() + size) * 0.5;
        let sides =
            [point(reach.x, 0.0), point(-reach.x, 0.0), point(0.0, reach.y), point(0.0, -reach.y)];
        let origins = sides.map(|side| origin_around(own.centre() + side));
        let hidden = origins.map(|origin| own.nearest(origin + size) - own.nearest(origin));
        let side = cheapest(hidden.map(|part| (part.x * part.y).round())).unwrap_or(0);
        Panel { constraint: c, sheet, origin: origins[side], scale }
    }
}

//! What the canvas remembers between events, and how it follows the shared state.

mod activity;
mod cells;
mod clipboard;
mod commands;
mod connecting;
mod declarations;
mod ends;
mod form;
mod gesture;
mod hit;
mod keys;
mod line;
mod marks;
mod new_cells;
mod overlay;
mod paint;
mod panels;
mod pointer;
mod reading;
mod selection;
mod shaping;
mod unknowns;
mod view;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use yew::NodeRef;

use activity::Activity;
pub(super) use commands::Command;
pub(super) use connecting::{Joining, Kind};
pub(super) use ends::Grip;
pub(super) use form::{Field, Form};
pub(super) use line::{Line, is_blank};
pub(super) use reading::Purpose;
pub(super) use selection::Selection;

use super::camera::Camera;
use super::layout::{Layout, Options};
use super::lights::Lights;
use super::marks::Marks;
use super::sheet::Spot;
use crate::model::edit::{Edit, Effect};
use crate::model::{Problem, ProblemError};
use crate::ui::settled::Values;
use crate::ui::state::{Action, App, Edited, State};

/// The elements that the editor drives directly, so that fast typing never outruns a render.
#[derive(Default)]
pub(super) struct Elements {
    /// Takes pointer events, and the focus unless a cell has it.
    pub surface: NodeRef,
    /// The group that the camera moves. It holds the layers.
    pub world: NodeRef,
    /// The edges, the nodes and the open tables. Each is drawn again only when it changes.
    pub edges: NodeRef,
    pub nodes: NodeRef,
    pub tables: NodeRef,
    /// The selection and the gesture under way.
    pub front: NodeRef,
    /// Lies over the selected cell and has the focus there.
    pub input: NodeRef,
    /// The form of the selection, and its inputs.
    pub form: NodeRef,
    pub name: NodeRef,
    pub values: NodeRef,
    pub range: NodeRef,
    /// The line, with its inputs for the text and for what a violation is worth.
    pub line: NodeRef,
    pub text: NodeRef,
    pub violated: NodeRef,
}

pub(super) struct Editor {
    pub app: App,
    pub state: Rc<State>,
    pub elements: Elements,
    pub options: Options,
    pub layout: Layout,
    pub lights: Lights,
    /// The values in use in the selected set.
    values: Option<Values>,
    pub camera: Camera,
    /// Whether the camera keeps everything in view, as it does until the user takes over.
    pub is_fitting: bool,
    pub selection: Selection,
    /// The variables of [`Selection::Several`], in the order chosen.
    group: Vec<usize>,
    /// The unknowns whose cells are drawn lit.
    lit: Vec<String>,
    /// The first cell in view of each table that was scrolled.
    scrolls: FxHashMap<usize, Spot>,
    activity: Activity,
    pub grip: Option<Grip>,
    pub marks: Marks,
    asking: marks::Asking,
    pub line: Option<Line>,
    pub habit: connecting::Habit,
    pub new_cells: new_cells::NewCells,
    /// Why the last entry or command changed nothing.
    pub error: Option<String>,
    /// What just happened, for screen readers.
    pub status: String,
    pub pointing: pointer::Pointing,
    pub painted: paint::Painted,
    /// Whether the focus should come to the selection.
    wants_focus: bool,
}

impl Editor {
    pub fn new(app: App) -> Editor {
        let state = app.latest();
        let mut editor = Editor {
            layout: Layout::new(&state.problem, &Options::default()),
            lights: Lights::of(&state),
            app,
            state,
            elements: Elements::default(),
            options: Options::default(),
            values: None,
            camera: Camera::default(),
            is_fitting: true,
            selection: Selection::Nothing,
            group: vec![],
            lit: vec![],
            scrolls: FxHashMap::default(),
            activity: Activity::Choosing,
            grip: None,
            marks: Marks::default(),
            asking: marks::Asking::default(),
            line: None,
            habit: connecting::Habit::default(),
            new_cells: new_cells::NewCells::default(),
            error: None,
            status: String::new(),
            pointing: pointer::Pointing::default(),
            painted: paint::Painted::default(),
            wants_focus: false,
        };
        editor.leave_line();
        editor
    }

    pub fn set_values(&mut self, values: Option<Values>) {
        if self.values != values {
            self.values = values;
            self.painted.forget_nodes();
        }
    }

    /// Catches up with the shared state, whoever changed it.
    pub fn sync(&mut self) {
        let old = std::mem::replace(&mut self.state, self.app.latest());
        if Rc::ptr_eq(&old, &self.state) {
            return;
        }
        self.lights = Lights::of(&self.state);
        self.painted.forget();
        if old.focus.selected != self.state.focus.selected {
            self.scrolls.retain(|&c, _| self.selection.table() == Some(c));
        }
        let is_opened = old.document.serial != self.state.document.serial;
        self.is_fitting |= old.presenting != self.state.presenting;
        if is_opened || !Rc::ptr_eq(&old.problem, &self.state.problem) {
            self.follow_change(&old.problem, is_opened);
        }
        let step = |state: &State| state.lesson.as_ref().map(|it| it.position);
        if step(&old) != step(&self.state) && !self.is_typing() {
            self.drop_entry();
            self.selection = Selection::Nothing;
        }
        self.line.take_if(|_| !self.state.is_editable());
        if old.spotlight != self.state.spotlight {
            self.show_asked();
        }
    }

    fn follow_change(&mut self, old: &Problem, is_opened: bool) {
        let problem = self.state.problem.clone();
        (self.activity, self.error) = (Activity::Choosing, None);
        let was_dragging = self.pointing.drop_gesture();
        self.pointing.pinned = None;
        self.habit.fresh = None;
        if is_opened {
            self.options = self.options.for_another_problem();
            (self.new_cells, self.line) = (new_cells::NewCells::default(), None);
        } else {
            self.new_cells.follow(old, &problem);
        }
        // After a deletion or its undoing, positions name other things.
        let counts = |it: &Problem| (it.variables.len(), it.constraints.len());
        self.carry_line(counts(old) == counts(&problem));
        let declared = |it: &Problem| (it.unknowns.len(), it.assumptions.len());
        let has_moved = counts(old) != counts(&problem)
            || self.selection.is_in_strip() && declared(old) != declared(&problem);
        if is_opened || has_moved || !self.selection.exists_in(&problem) {
            self.selection = Selection::Nothing;
        }
        if old.constraints.len() > problem.constraints.len() || is_opened {
            self.options.flipped.clear();
            self.scrolls.clear();
        }
        if is_opened { self.fit() } else { self.follow_edit(old, was_dragging) }
    }

    /// Whether a constraint is written rather than filled in: a rule, or a formula.
    pub fn is_rule(&self, c: usize) -> bool {
        self.state.problem.constraints[c].text().is_some()
    }

    fn dispatch(&mut self, action: Action) {
        self.app.dispatch(action);
        self.sync();
    }

    /// The problem with everything where it is drawn, so that an edit rearranges nothing.
    fn pinned(&self) -> Problem {
        self.layout.written_into(&self.state.problem)
    }

    /// Makes an edit of the graph as one step; `false` if it was refused.
    fn reshape(&mut self, edit: Edit) -> bool {
        self.commit(self.pinned().edited_with_effect(edit))
    }

    /// As [`Editor::reshape`], for an edit that moves nothing.
    fn edit(&mut self, edit: Edit) -> bool {
        self.commit(self.state.problem.edited_with_effect(edit))
    }

    /// Takes the outcome of an edit, or shows why there is none.
    fn commit(&mut self, outcome: Result<(Problem, Effect), ProblemError>) -> bool {
        match outcome {
            Ok(_) if !self.state.is_editable() => return false,
            Ok((problem, effect)) => {
                self.error = None;
                self.dispatch(Action::Edit(Edited { problem, effect }));
            }
            Err(error) => self.error = Some(error.0),
        }
        self.error.is_none()
    }
}

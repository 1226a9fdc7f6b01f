//! What the parts of the page share, and the one reducer that changes it.

mod action;
mod carry;
mod deciding;
mod documents;
mod draft;
mod editing;
mod experiment;
mod focus;
mod history;
mod lesson;
mod list;
mod notice;
mod plan;
mod prediction;
mod reducer;
mod reply;
mod scenario;
mod shown;
mod staging;
mod store;
mod trial;

use std::rc::Rc;

use fixedbitset::FixedBitSet;

pub use action::Action;
pub(super) use carry::{same_answers, same_shape};
pub use deciding::{Deciding, Topic};
pub use documents::Document;
use documents::{Closed, Moment};
pub use draft::{Aside, Draft};
pub use editing::Edited;
pub use experiment::{Experiment, Results};
pub use focus::{Focus, MapFigure, Panel, Tab, View};
use history::History;
pub use lesson::ActiveLesson;
pub use list::{List, Order, SortKey};
pub use notice::{Concern, Notice, Severity};
pub use plan::{PlanAction, PlanStep, Planning, Typo};
pub use prediction::{Guess, Prediction};
pub use reply::Reply;
pub use scenario::LoadedScenario;
pub use shown::Shown;
pub use store::{App, Store, use_app};

use crate::model::{Assignment, Place, Problem, Semiring, Subject, Value};
use crate::notions::Relation;

/// Everything shared. Each assignment, pin and scenario in it fits `problem`.
#[derive(Clone)]
pub struct State {
    /// The problem as it is drawn.
    pub problem: Rc<Problem>,
    /// Grows whenever an answer could change: with cells, structure or names, but not with
    /// positions, the title or the notes.
    pub revision: u64,
    /// Which piece of work the problem is.
    pub document: Document,
    /// What the user is looking at.
    pub focus: Focus,
    /// `(variable, value)` pairs, ascending, that listed assignments must agree with.
    pub pins: Vec<(usize, usize)>,
    /// The ruled-out value whose reason is on show, until the set or the problem changes.
    pub questioned: Option<(usize, usize)>,
    /// Single values that the tables show in place of the intervals, until the next revision.
    pub scenario: Option<Rc<LoadedScenario>>,
    /// Per constraint, the tuples that a step has cut; nothing, or one set for each constraint.
    pub greyed: Rc<Vec<FixedBitSet>>,
    /// The cell that is being asked about, until the next revision.
    pub spotlight: Option<Place>,
    /// Once nothing is known to be feasible, the constraints that conflict, ascending, until the
    /// next revision.
    pub conflict: Option<Rc<[usize]>>,
    /// What the user has said when asked about cells, oldest first.
    pub replies: Rc<Vec<Reply>>,
    /// The choices made in the Decide tab.
    pub deciding: Deciding,
    /// The choices made about the list of assignments.
    pub list: List,
    /// The notions and the tabs that have been chosen.
    pub shown: Shown,
    /// The results' share of the page's width in percent, once the user has changed it.
    pub results_share: Option<f64>,
    /// The relation that the Dominance tab pictures.
    pub relation: Relation,
    /// The figure that the Map tab shows.
    pub map: MapFigure,
    /// The numbers that the picture of scenarios is drawn against, once the user has chosen them.
    pub against: Vec<Subject>,
    /// The open dialog.
    pub panel: Option<Panel>,
    /// Whether the slider for all the uncertainty is on show.
    pub shows_spread: bool,
    /// The problem before the last edit that could change an answer, if it had this semiring.
    pub earlier: Option<Rc<Problem>>,
    /// The meeting plan, once the Meetings view has been shown.
    pub planning: Option<Rc<Planning>>,
    /// A plan or a CSPLib file that a link or a file has brought, until the Meetings view takes it.
    pub offered_plan: Option<Rc<str>>,
    /// The run of the paper's experiments.
    pub experiment: Rc<Experiment>,
    /// The lesson under way.
    pub lesson: Option<Rc<ActiveLesson>>,
    /// The lesson being written. While `lesson` is under way too, that is its preview.
    pub draft: Option<Draft>,
    /// Whether a newcomer is offered the tour.
    pub is_welcoming: bool,
    /// Whether answers are hidden, so that a student can predict them.
    pub predicting: bool,
    /// What has been marked there.
    pub prediction: Rc<Prediction>,
    /// Whether type is large, for a projector.
    pub presenting: bool,
    /// How much of the page is offered.
    pub mode: Mode,
    /// Light or dark.
    pub theme: Theme,
    /// Messages on show, oldest first.
    pub notices: Vec<Notice>,
    /// The problem as it was when the revision began. The worker knows it by its address.
    subject: Rc<Problem>,
    history: History<Moment>,
    trial: Option<Rc<trial::Trial>>,
    /// The documents shown before, the latest first.
    closed: Vec<Rc<Closed>>,
    last_serial: u64,
}

/// How much of the page is offered.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Mode {
    /// All of it.
    #[default]
    Full,
    /// The problem and its results, for a course page.
    Embedded,
    /// As `Embedded`, and the problem cannot be changed.
    ReadOnly,
}

/// The colour scheme.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Theme {
    /// Whichever the device prefers.
    #[default]
    System,
    /// Dark on light.
    Light,
    /// Light on dark.
    Dark,
}

impl Default for State {
    fn default() -> State {
        let problem = Rc::new(Problem::empty(Semiring::Fuzzy));
        State {
            subject: problem.clone(),
            problem,
            revision: 0,
            document: Document::default(),
            focus: Focus::default(),
            pins: vec![],
            questioned: None,
            scenario: None,
            greyed: Rc::default(),
            spotlight: None,
            conflict: None,
            replies: Rc::default(),
            deciding: Deciding::default(),
            list: List::default(),
            shown: Shown::default(),
            results_share: None,
            relation: Relation::Necessarily,
            map: MapFigure::default(),
            against: vec![],
            panel: None,
            shows_spread: false,
            earlier: None,
            trial: None,
            planning: None,
            offered_plan: None,
            experiment: Rc::default(),
            lesson: None,
            draft: None,
            is_welcoming: false,
            predicting: false,
            prediction: Rc::default(),
            presenting: false,
            mode: Mode::default(),
            theme: Theme::default(),
            notices: vec![],
            history: History::default(),
            closed: vec![],
            last_serial: 0,
        }
    }
}

impl State {
    /// What questions are asked about: `problem`, but for later changes of layout.
    pub fn subject(&self) -> &Rc<Problem> {
        &self.subject
    }

    /// The level of Nec(α) and Pos(α).
    pub fn alpha(&self) -> Value {
        self.focus.alpha.clone().unwrap_or_else(|| match self.problem.semiring {
            Semiring::Fuzzy | Semiring::Probabilistic => Value::decimal(5, 1),
            ref other => other.unit(),
        })
    }

    /// The assignment set against the selected one: a loaded scenario's, or the one compared.
    pub fn rival(&self) -> Option<&Assignment> {
        self.scenario.as_ref().and_then(|it| it.rival.as_ref()).or(self.focus.compared.as_ref())
    }

    /// Whether the problem may be changed.
    pub fn is_editable(&self) -> bool {
        self.mode != Mode::ReadOnly
    }

    /// Whether the view on show has an edit to undo.
    pub fn can_undo(&self) -> bool {
        self.can_travel(false)
    }

    /// Whether it has an undone edit to redo.
    pub fn can_redo(&self) -> bool {
        self.can_travel(true)
    }

    fn can_travel(&self, forwards: bool) -> bool {
        match (self.focus.view, &self.planning) {
            (View::Editor, _) => self.history.can_travel(forwards),
            (View::Meetings, Some(planning)) => planning.history.can_travel(forwards),
            _ => false,
        }
    }

    /// Whether a step has cut this tuple of this constraint.
    pub fn is_greyed(&self, constraint: usize, tuple: usize) -> bool {
        self.greyed.get(constraint).is_some_and(|tuples| tuples.contains(tuple))
    }
}

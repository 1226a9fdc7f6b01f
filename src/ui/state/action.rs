//! Every change that can be made to the shared state.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use yew::AttrValue;

use super::{
    ActiveLesson, Concern, Deciding, Draft, Edited, Experiment, Focus, Guess, List, LoadedScenario,
    MapFigure, Mode, Notice, Panel, PlanAction, Prediction, Reply, Shown, Tab, Theme, View,
};
use crate::formats::lesson::Show;
use crate::model::{Assignment, Place, Problem, Subject, Value};
use crate::notions::{Notion, Relation};

/// A change. Problems must be valid; anything else that does not fit the problem is dropped.
pub enum Action {
    /// Starts a new document, with no history, selection or lesson. The view stays.
    Open(Problem),
    /// As `Open`, for the library entry with this key.
    Reopen(Problem, AttrValue),
    /// Shows a document again as it was left, under the library key that it now has.
    Return(u64, Option<AttrValue>),
    /// Gives a document just opened the number that it had before a reload.
    Renumber(u64),
    /// Gives it the problems that undo led back to before a reload, the nearest first.
    Recall(Vec<Problem>),
    /// Numbers new documents from here, clear of those before a reload.
    NumberFrom(u64),
    /// An edit that can be undone.
    Commit(Problem),
    /// As `Commit`, with what the edit did.
    Edit(Edited),
    /// A change that is no step of its own: more of the last edit, or a first layout.
    Amend(Problem),
    /// Shows a problem on trial, in place of the last one on trial. Any other edit keeps it.
    Try(Problem),
    /// Makes the trial one step that can be undone.
    KeepTrial,
    /// Goes back to before the trial, which leaves no trace.
    DropTrial,
    /// Shows the slider for all the uncertainty, or puts it away.
    ShowSpread(bool),
    /// One step that can be undone: the problem as the replies so far leave it, and those replies.
    Reply(Problem, Vec<Reply>),
    /// Takes back the last edit in the view on show.
    Undo,
    /// Makes it again.
    Redo,
    /// Replaces the whole selection, as a link does.
    SetFocus(Focus),
    /// Selects an assignment, or none.
    Select(Option<Assignment>),
    /// Chooses the assignment to compare with, or none.
    Compare(Option<Assignment>),
    /// Selects a notion.
    SetNotion(Notion),
    /// Chooses α, or goes back to its default.
    SetAlpha(Option<Value>),
    /// Shows a view.
    SetView(View),
    /// Shows a tab.
    SetTab(Tab),
    /// Pins a variable to a value, or frees it.
    Pin(usize, Option<usize>),
    /// Frees every variable.
    ClearPins,
    /// Asks why a variable does not take a value, or puts the reason away.
    Question(Option<(usize, usize)>),
    /// Shows a scenario in the tables, or the intervals again.
    LoadScenario(Option<LoadedScenario>),
    /// Greys tuples, one set per constraint; an empty list greys none.
    Grey(Vec<FixedBitSet>),
    /// Points at a cell, or at none.
    Spotlight(Option<Place>),
    /// Lights the constraints that leave nothing feasible.
    ShowConflict(Option<Rc<[usize]>>),
    /// Changes the choices made in the Decide tab.
    SetDeciding(Deciding),
    /// Changes the choices made about the list of assignments.
    SetList(List),
    /// Chooses the notions and the tabs on show.
    SetShown(Shown),
    /// Gives the results a share of the page's width, or their usual one.
    Divide(Option<f64>),
    /// Chooses the relation that the Dominance tab pictures.
    SetRelation(Relation),
    /// Chooses the figure of the Map tab.
    SetMap(MapFigure),
    /// Chooses the numbers that the picture of scenarios is drawn against.
    SetAgainst(Vec<Subject>),
    /// Opens a dialog, or closes it.
    SetPanel(Option<Panel>),
    /// Sets the page up as an example asks.
    Stage(Show),
    /// Starts a lesson at its first step, and closes the one being written.
    StartLesson(ActiveLesson),
    /// Starts the lesson being written, as read back from its file.
    Preview(ActiveLesson),
    /// Takes a lesson up where it was, on the problem on show.
    ResumeLesson(ActiveLesson),
    /// Sets the page up for a step of the lesson, from the beginning.
    TurnTo(usize),
    /// Notes that the step's task has been done.
    SolveTask,
    /// Shows the task's solution, which does not count as doing it.
    ShowSolution,
    /// Ends the lesson. After a preview, its draft is on show again.
    LeaveLesson,
    /// Changes the lesson being written, or closes it. The screen stays as it is.
    SetDraft(Option<Draft>),
    /// Sets the page up for the step being edited.
    ShowDraft,
    /// Offers the tour, or stops offering it.
    Welcome(bool),
    /// Changes what the Meetings view shows.
    Plan(PlanAction),
    /// Leaves a text for the Meetings view to open, or takes it away.
    OfferPlan(Option<Rc<str>>),
    /// Changes the experiments' number of instances and seed, as typed.
    TypeExperiment([AttrValue; 2]),
    /// Changes the experiments' results, or how they are plotted.
    SetExperiment(Experiment),
    /// Hides or shows the answers.
    SetPredicting(bool),
    /// Changes the marks for the selected set.
    SetGuess(Guess),
    /// Replaces the rows of predict mode and all marks, as a link does.
    SetPrediction(Prediction),
    /// Enters or leaves the presenter view.
    SetPresenting(bool),
    /// Reduces the page, or restores it.
    SetMode(Mode),
    /// Chooses the colours.
    SetTheme(Theme),
    /// Shows a notice.
    Notify(Notice),
    /// Removes the notice with this text.
    Dismiss(AttrValue),
    /// Removes the notices about something.
    Withdraw(Concern),
}

//! What each action does to the shared state.

use std::rc::Rc;

use super::carry::{fits, same_shape};
use super::{Action, Concern, LoadedScenario, Notice, State};
use crate::model::{Arrange, Problem};

const MOST_NOTICES: usize = 4;

impl State {
    /// The reducer.
    pub fn apply(&mut self, action: Action) {
        let paged = (self.list.offset > 0).then(|| self.list_identity());
        let questioned = self.questioned.map(|_| (self.focus.notion, self.list_identity()));
        let (serial, before, revision) =
            (self.document.serial, self.problem.clone(), self.revision);
        match action {
            Action::Open(problem) => self.open(problem, None),
            Action::Reopen(problem, key) => self.open(problem, Some(key)),
            Action::Return(serial, key) => self.return_to(serial, key),
            Action::Renumber(serial) => self.document.serial = serial,
            Action::Recall(earlier) => self.recall(earlier),
            Action::NumberFrom(serial) => self.last_serial = serial,
            Action::Commit(problem) if self.admits(&problem) => self.commit(problem),
            Action::Reply(problem, replies) if self.is_editable() => {
                self.commit(problem);
                self.replies = Rc::new(replies);
            }
            Action::Amend(problem) if self.admits(&problem) => self.amend(problem),
            Action::Try(problem) if self.is_editable() => self.try_out(problem),
            Action::Commit(_) | Action::Amend(_) | Action::Reply(..) | Action::Try(_) => {}
            Action::KeepTrial => self.keep_trial(),
            Action::DropTrial => self.drop_trial(),
            Action::ShowSpread(is_shown) => self.shows_spread = is_shown,
            Action::Edit(edited) => self.edit(edited),
            Action::Undo => self.travel(false),
            Action::Redo => self.travel(true),
            Action::SetFocus(focus) => self.focus = focus,
            Action::Select(s) => self.focus.selected = s,
            Action::Compare(s) => self.focus.compared = s,
            Action::SetNotion(notion) => self.focus.notion = notion,
            Action::SetAlpha(alpha) => self.focus.alpha = alpha,
            Action::SetView(view) => self.focus.view = view,
            Action::SetTab(tab) => self.focus.tab = tab,
            Action::Pin(x, value) => self.pin(x, value),
            Action::ClearPins => self.pins.clear(),
            Action::Question(value) => self.questioned = value,
            Action::LoadScenario(scenario) => self.load(scenario),
            Action::Grey(tuples) => self.greyed = Rc::new(tuples),
            Action::Spotlight(place) => self.spotlight = place,
            Action::ShowConflict(conflict) => self.conflict = conflict,
            Action::SetDeciding(settings) => self.deciding = settings,
            Action::SetList(list) => self.list = list,
            Action::SetShown(shown) => self.keep_to(shown),
            Action::Divide(share) => self.results_share = share,
            Action::SetRelation(relation) => self.relation = relation,
            Action::SetAgainst(subjects) => self.against = subjects,
            Action::SetMap(figure) => self.map = figure,
            Action::SetPanel(panel) => self.panel = panel,
            Action::Stage(show) => self.stage(&show),
            Action::StartLesson(lesson) => {
                self.draft = None;
                self.start_lesson(lesson);
            }
            Action::Preview(lesson) => self.start_lesson(lesson),
            Action::ResumeLesson(lesson) => self.lesson = Some(Rc::new(lesson)),
            Action::TurnTo(position) => self.turn_to(position),
            Action::SolveTask => self.solve_task(),
            Action::ShowSolution => self.show_solution(),
            Action::LeaveLesson => {
                self.leave_lesson();
                self.show_draft();
            }
            Action::SetDraft(draft) => self.draft = draft,
            Action::ShowDraft => self.show_draft(),
            Action::Welcome(is_offered) => self.is_welcoming = is_offered,
            Action::Plan(action) => self.change_plan(action),
            Action::OfferPlan(text) => self.offered_plan = text,
            Action::TypeExperiment(typed) => Rc::make_mut(&mut self.experiment).typed = typed,
            Action::SetExperiment(experiment) => self.experiment = Rc::new(experiment),
            Action::SetPredicting(predicting) => self.predicting = predicting,
            Action::SetGuess(guess) => self.set_guess(guess),
            Action::SetPrediction(prediction) => self.set_prediction(prediction),
            Action::SetPresenting(presenting) => self.presenting = presenting,
            Action::SetMode(mode) => self.mode = mode,
            Action::SetTheme(theme) => self.theme = theme,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(text) => self.notices.retain(|notice| notice.text != text),
            Action::Withdraw(concern) => self.withdraw(concern),
        }
        let (focus, problem) = (&mut self.focus, &self.problem);
        focus.selected.take_if(|s| !fits(problem, s));
        focus.compared.take_if(|s| !fits(problem, s));
        focus.alpha.take_if(|alpha| !problem.semiring.contains(alpha));
        if serial == self.document.serial && !Rc::ptr_eq(&before, &self.problem) {
            self.follow_edit();
            if revision != self.revision {
                self.reopen_prediction();
            }
        }
        if paged.is_some_and(|identity| identity != self.list_identity()) {
            self.list.offset = 0;
        }
        if questioned.is_some_and(|about| about != (self.focus.notion, self.list_identity())) {
            self.questioned = None;
        }
    }

    fn pin(&mut self, x: usize, value: Option<usize>) {
        let size = self.problem.variables.get(x).map_or(0, |variable| variable.domain.len());
        self.pins.retain(|pin| pin.0 != x);
        self.pins.extend(value.filter(|&value| value < size).map(|value| (x, value)));
        self.pins.arrange();
    }

    /// Takes only the scenario's numbers, since it may have been made before the last move.
    pub(super) fn load(&mut self, scenario: Option<LoadedScenario>) {
        let scenario = scenario.filter(|it| same_shape(&it.problem, &self.problem));
        self.scenario = scenario.map(|loaded| {
            let mut problem = Problem::clone(&self.problem);
            for (drawn, given) in problem.constraints.iter_mut().zip(loaded.problem.constraints) {
                (drawn.table, drawn.rule, drawn.formula) = (given.table, given.rule, given.formula);
            }
            problem.unknowns = loaded.problem.unknowns;
            problem.assumptions = loaded.problem.assumptions;
            let rival = loaded.rival.filter(|s| fits(&problem, s));
            Rc::new(LoadedScenario { problem, rival, caption: loaded.caption })
        });
    }

    pub(super) fn withdraw(&mut self, concern: Concern) {
        self.notices.retain(|notice| notice.concern != concern);
    }

    pub(super) fn notify(&mut self, notice: Notice) {
        self.notices.retain(|other| other.text != notice.text);
        if self.notices.len() == MOST_NOTICES {
            let mildest = self.notices.iter().position(Notice::is_passing);
            self.notices.remove(mildest.unwrap_or(0));
        }
        self.notices.push(notice);
    }
}

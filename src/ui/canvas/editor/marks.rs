//! Which break-even points the canvas asks for: those under the handles, or on the sliders in sight.

use std::rc::Rc;

use web_time::Instant;

use super::Editor;
use crate::api::FindBreakEvens;
use crate::model::{Cell, Place, Polytope, Problem, Subject, Value};
use crate::ui::canvas::marks::Marks;
use crate::ui::canvas::sheet::Spot;
use crate::ui::state::LoadedScenario;
use crate::ui::worker::Answer;

const MOST_SLIDERS: usize = 60;
/// A larger problem takes longer to send to a worker than a pointer stays on a cell.
const MOST_CELLS: usize = 50_000;
/// Withdrawing a question ends its worker, so a newer one waits this many seconds for its turn.
const PATIENCE: f64 = 0.5;

type Question = (Rc<Problem>, FindBreakEvens);

#[derive(Default)]
pub(in crate::ui::canvas) struct Asking {
    question: Option<Question>,
    /// When it was asked, until it is answered.
    since: Option<Instant>,
    /// The scenario last seen, and a copy of its problem that workers can know by its address.
    scenario: Option<(Rc<LoadedScenario>, Rc<Problem>)>,
}

impl Editor {
    /// The question to ask in this render.
    pub fn break_even_question(&mut self) -> Option<Question> {
        self.follow_grip();
        let wanted = self.wanted();
        let is_waiting = self.asking.since.is_some_and(|it| it.elapsed().as_secs_f64() < PATIENCE);
        if !is_same(&wanted, &self.asking.question) {
            // A scenario's marks stand in for those of the next, so that they do not flicker.
            if wanted.is_none() || self.state.scenario.is_none() {
                self.show_marks(Marks::default());
            }
            if !is_waiting {
                self.asking.since = wanted.is_some().then(Instant::now);
                self.asking.question = wanted;
            }
        }
        self.asking.question.clone()
    }

    /// Takes the answer to that, and tells whether another question is waiting.
    pub fn hear_break_evens(&mut self, answer: &Answer<Vec<Vec<Value>>>) -> bool {
        if answer.is_running() || self.asking.since.take().is_none() {
            return false;
        }
        let wanted = self.wanted();
        let is_current = is_same(&wanted, &self.asking.question);
        if let (Some((_, request)), Some(points)) = (&self.asking.question, answer.current())
            && (is_current || wanted.is_some() && self.state.scenario.is_some())
        {
            let subjects = request.spans.iter().map(|it| it.0.clone());
            self.show_marks(Marks(subjects.zip(points.iter().cloned()).collect()));
        }
        !is_current
    }

    fn show_marks(&mut self, marks: Marks) {
        if self.marks != marks {
            self.marks = marks;
            // Handles are drawn afresh in any case.
            if self.state.scenario.is_some() {
                self.painted.forget();
            }
        }
    }

    fn wanted(&mut self) -> Option<Question> {
        let state = &self.state;
        if state.predicting || state.is_veiled() || state.problem.cells() > MOST_CELLS {
            return None;
        }
        let Some(loaded) = &state.scenario else {
            let grip = self.grip.as_ref()?;
            let spans = vec![(grip.subject.clone(), grip.ruler.span.clone())];
            return Some((grip.problem.clone(), FindBreakEvens { spans }));
        };
        let held = &mut self.asking.scenario;
        held.take_if(|it| !Rc::ptr_eq(&it.0, loaded));
        let problem = held.get_or_insert_with(|| (loaded.clone(), Rc::new(loaded.problem.clone())));
        let (problem, spans) = (problem.1.clone(), self.sliders());
        (!spans.is_empty()).then_some((problem, FindBreakEvens { spans }))
    }

    /// The sliders in sight that each move one number.
    fn sliders(&self) -> Vec<(Subject, Cell)> {
        let (problem, mut spans) = (&self.state.problem, vec![]);
        let settings = Polytope::of(problem);
        for (u, unknown) in problem.unknowns.iter().enumerate() {
            spans.push((Subject::Unknown(unknown.name.clone()), settings.range_of(u)));
        }
        let open =
            self.layout.panels.iter().map(|it| it.constraint).filter(|&c| Some(c) != self.raised());
        for panel in self.raised().into_iter().chain(open).filter_map(|c| self.panel(c)) {
            let (constraint, sheet) = (panel.constraint, &panel.sheet);
            for row in sheet.rows().filter(|_| panel.rect().meets(self.camera.view())) {
                for tuple in sheet.columns().map(|column| sheet.tuple_at(Spot { row, column })) {
                    let cell = self.cell(constraint, tuple);
                    let factors = cell.terms().iter().filter(|it| !it.factor.is_single()).count();
                    if factors + usize::from(cell.low() != cell.high()) == 1
                        && spans.len() < MOST_SLIDERS
                    {
                        let subject = cell.leading_subject(Place { constraint, tuple });
                        spans.push((subject, cell.leading_interval().hull()));
                    }
                }
            }
        }
        spans
    }
}

fn is_same(a: &Option<Question>, b: &Option<Question>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => Rc::ptr_eq(&a.0, &b.0) && a.1 == b.1,
        _ => a.is_none() && b.is_none(),
    }
}

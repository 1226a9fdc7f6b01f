//! Where a view's question is answered: on the page's own thread if the problem is small, else in one
//! snapshot with the other questions of the same render, and only if that fails by a worker of its own.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::Callback;
use yew::platform::spawn_local;

use super::pool::{Errand, Listener, submit};
use super::{Job, Update};
use crate::api::{Ask, Request, Response, Session, TakeSnapshot, Try};
use crate::model::{Problem, tuple_count};
use crate::solver::Budget;

/// The page tries a problem itself up to this many assignments and cells.
const MOST_ASSIGNMENTS: usize = 1024;
const MOST_CELLS: usize = 4096;
/// The work that the page may do for all the questions of one render: a few milliseconds.
const WORK_PER_RENDER: u64 = 3000;

/// A question that workers have. Dropping it withdraws the question.
pub(super) struct Enquiry {
    problem: Rc<Problem>,
    request: Request,
    listener: Listener,
    /// That of a snapshot is shared, and lasts while any of its questions is wanted.
    job: RefCell<Option<Rc<Job>>>,
}

/// What the questions of one render share.
struct Round {
    budget: Budget,
    gathered: Vec<Weak<Enquiry>>,
}

thread_local! {
    static ROUND: RefCell<Option<Round>> = RefCell::default();
    /// The small problem that was last asked about, and what is proved of it.
    static OWN: RefCell<Option<(Rc<Problem>, Session)>> = RefCell::default();
}

fn with_round<T>(change: impl FnOnce(&mut Round) -> T) -> T {
    ROUND.with_borrow_mut(|round| {
        change(round.get_or_insert_with(|| {
            // This runs once the render is over.
            spawn_local(async { ROUND.take().into_iter().for_each(Round::finish) });
            Round { budget: Budget::exhaustive().for_work(WORK_PER_RENDER), gathered: vec![] }
        }))
    })
}

/// The answer, if the page can find it within the render that asks.
pub(super) fn answer_at_once(problem: &Rc<Problem>, request: &Request) -> Option<Update<Response>> {
    let is_small = tuple_count(&problem.domain_sizes()) <= MOST_ASSIGNMENTS;
    if !request.is_basic() || !is_small || problem.cells() > MOST_CELLS {
        return None;
    }
    let budget = with_round(|round| round.budget.clone());
    OWN.with_borrow_mut(|own| {
        own.take_if(|(held, _)| !Rc::ptr_eq(held, problem));
        if own.is_none() {
            *own = Some((problem.clone(), Session::basic(problem)?));
        }
        match own.as_mut()?.1.attempt(request, &budget) {
            Try::Done(outcome) => Some(outcome.into()),
            Try::Unfinished(_) => None,
        }
    })
}

impl Enquiry {
    pub(super) fn start(
        problem: &Rc<Problem>,
        request: &Request,
        listener: Listener,
    ) -> Rc<Enquiry> {
        let (problem, request) = (problem.clone(), request.clone());
        let enquiry = Rc::new(Enquiry { problem, request, listener, job: RefCell::default() });
        if enquiry.request.is_basic() {
            with_round(|round| round.gathered.push(Rc::downgrade(&enquiry)));
        } else {
            enquiry.go_alone(Errand::Unknown);
        }
        enquiry
    }

    fn go_alone(&self, errand: Errand) {
        let job = submit(&self.problem, &self.request, errand, self.listener.clone());
        self.job.replace(Some(Rc::new(job)));
    }

    fn hear(&self, outcome: Try) {
        match outcome {
            Try::Done(outcome) => self.listener.emit(outcome.into()),
            Try::Unfinished(so_far) => {
                so_far.into_iter().for_each(|it| self.listener.emit(Update::Partial(it)));
                self.go_alone(Errand::Long);
            }
        }
    }
}

impl Round {
    /// Asks for one snapshot of each problem.
    fn finish(self) {
        let mut left: Vec<Rc<Enquiry>> = self.gathered.iter().filter_map(Weak::upgrade).collect();
        while let Some(problem) = left.first().map(|it| it.problem.clone()) {
            let batch = Vec::from_iter(left.extract_if(.., |it| Rc::ptr_eq(&it.problem, &problem)));
            let request = TakeSnapshot(batch.iter().map(|it| it.request.clone()).collect());
            let askers: Vec<Weak<Enquiry>> = batch.iter().map(Rc::downgrade).collect();
            let listener = Callback::from(move |update| hand_out(&askers, update));
            let job = Rc::new(submit(&problem, &request.into(), Errand::Snapshot, listener));
            batch.iter().for_each(|it| drop(it.job.replace(Some(job.clone()))));
        }
    }
}

fn hand_out(askers: &[Weak<Enquiry>], update: Update<Response>) {
    let askers = askers.iter().map(Weak::upgrade);
    match update.convert(TakeSnapshot::answer_in) {
        Update::Done(snapshot) => {
            askers.zip(snapshot).for_each(|(asker, it)| _ = asker.map(|asker| asker.hear(it)));
        }
        Update::Stopped => askers.flatten().for_each(|it| it.listener.emit(Update::Stopped)),
        Update::Failed(cause) => {
            askers.flatten().for_each(|it| it.listener.emit(Update::Failed(cause.clone())));
        }
        Update::Progress(_) | Update::Partial(_) => {}
    }
}

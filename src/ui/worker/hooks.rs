//! Questions that follow the page's state: asked when they change, withdrawn when they do again.

use std::any::Any;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::enquiry::{Enquiry, answer_at_once};
use super::frame::redraw_in_next_frame;
use super::waiting::Wait;
use super::{Answer, Status, Update};
use crate::api::{Ask, Request, Response};
use crate::model::Problem;
use crate::solver::Progress;
use crate::ui::state::{same_shape, use_app};

/// How long the answer to another request may stand in. After an edit, the old answer waits for the new.
const BLINK_MS: u32 = 400;

/// Asks about the current revision of the problem; `None` asks nothing.
#[hook]
pub fn use_answer<A>(request: Option<A>) -> Answer<A::Answer>
where
    A: Ask + 'static,
{
    let app = use_app();
    use_answer_about(request.map(|request| (app.subject().clone(), request)))
}

/// Asks about any problem. Keep its `Rc` between renders, or it is compared cell by cell.
#[hook]
pub fn use_answer_about<A>(question: Option<(Rc<Problem>, A)>) -> Answer<A::Answer>
where
    A: Ask + 'static,
{
    let unpack: Unpack = |response| Some(Rc::new(A::answer_in(response)?));
    let question = question.map(|(problem, it)| Question { problem, request: it.into(), unpack });
    let Answer { status, retry, value, is_stale } = use_tracker(question);
    Answer { status, retry, is_stale, value: value.and_then(|value| value.downcast().ok()) }
}

/// Erasing the answer's type keeps one copy of the code below in the page.
type Unpack = fn(Response) -> Option<Rc<dyn Any>>;

struct Question {
    problem: Rc<Problem>,
    request: Request,
    unpack: Unpack,
}

impl PartialEq for Question {
    fn eq(&self, other: &Question) -> bool {
        self.request == other.request
            && (Rc::ptr_eq(&self.problem, &other.problem) || self.problem == other.problem)
    }
}

#[derive(Default)]
struct Tracker {
    question: Option<Question>,
    status: Status,
    value: Option<Rc<dyn Any>>,
    is_stale: bool,
    work: Option<(Rc<Enquiry>, Wait)>,
    blink: Option<Timeout>,
}

#[hook]
fn use_tracker(question: Option<Question>) -> Answer<dyn Any> {
    let shared = use_mut_ref(Tracker::default);
    let link = Link { tracker: Rc::downgrade(&shared), redraw: use_force_update() };
    let mut tracker = shared.borrow_mut();
    // Asking while rendering, not in an effect, leaves no render in which an old answer is current.
    if tracker.question != question {
        let pair = tracker.question.as_ref().zip(question.as_ref());
        let is_same_request = pair.is_some_and(|(old, new)| old.request == new.request);
        if !pair.is_some_and(|(old, new)| same_shape(&old.problem, &new.problem)) {
            tracker.value = None;
        } else if !is_same_request {
            let link = link.clone();
            tracker.blink = Some(Timeout::new(BLINK_MS, move || link.change(Tracker::drop_stale)));
        }
        (tracker.question, tracker.is_stale) = (question, true);
        tracker.start(&link);
    }
    let retry = Callback::from(move |()| link.change(|tracker| tracker.retry(&link)));
    let (status, value) = (tracker.status.clone(), tracker.value.clone());
    Answer { status, retry, value, is_stale: tracker.is_stale }
}

impl Tracker {
    fn start(&mut self, link: &Link) {
        (self.work, self.status) = (None, Status::Idle);
        let Some(Question { problem, request, unpack }) = &self.question else { return };
        let (link, unpack) = (link.clone(), *unpack);
        if let Some(answer) = answer_at_once(problem, request) {
            return self.hear(answer.convert(unpack));
        }
        let listener = Callback::from(move |update: Update<Response>| {
            link.change(|tracker| tracker.hear(update.convert(unpack)));
        });
        self.work = Some((Enquiry::start(problem, request, listener), Wait::start()));
        self.status = Status::Running(Progress::default());
    }

    fn retry(&mut self, link: &Link) {
        if matches!(self.status, Status::Stopped | Status::Failed(_)) {
            self.start(link);
        }
    }

    fn drop_stale(&mut self) {
        if std::mem::take(&mut self.is_stale) {
            self.value = None;
        }
    }

    fn hear(&mut self, update: Update<Rc<dyn Any>>) {
        if !matches!(update, Update::Progress(_)) {
            self.blink = None;
            self.drop_stale();
        }
        self.work.take_if(|_| update.is_last());
        match update {
            Update::Progress(progress) => self.status = Status::Running(progress),
            Update::Partial(value) => self.value = Some(value),
            Update::Done(value) => (self.status, self.value) = (Status::Done, Some(value)),
            Update::Stopped => self.status = Status::Stopped,
            Update::Failed(reason) => self.status = Status::Failed(reason),
        }
    }
}

/// The way back to a component, which does not keep its job alive once it is gone.
#[derive(Clone)]
struct Link {
    tracker: Weak<RefCell<Tracker>>,
    redraw: UseForceUpdateHandle,
}

impl Link {
    fn change(&self, change: impl FnOnce(&mut Tracker)) {
        if let Some(tracker) = self.tracker.upgrade() {
            change(&mut tracker.borrow_mut());
            redraw_in_next_frame(&self.redraw);
        }
    }
}

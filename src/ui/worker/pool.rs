//! Shares questions out among workers, one question to a worker at a time.
//!
//! Quick questions take turns on the workers that exist. Whenever all have been busy for a moment
//! another is started, so a short question never waits for a long one. A worker cannot be
//! interrupted: if its question is withdrawn and it does not finish in a moment, it is terminated.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::Update;
use super::agent::Reply;
use super::thread::Thread;
use crate::api::{Ask, Request, Response};
use crate::model::Problem;

const MOMENT_MS: u32 = 60;
/// Workers kept while there is nothing to do: one in use and a warm spare.
const KEPT_WORKERS: usize = 2;
const MOST_WORKERS: usize = 8;
const CRASHED: &str = "The solver crashed on this question, perhaps for lack of memory.";
const NOT_STARTED: &str = "The solver could not be started. Check the connection and try again.";

type Listener = Callback<Update<Response>>;

struct Question {
    id: u64,
    problem: Rc<Problem>,
    request: String,
    /// `None` once withdrawn.
    listener: Option<Listener>,
    has_crashed: bool,
}

struct Slot {
    id: u64,
    thread: Thread,
    is_ready: bool,
    question: Option<Question>,
}

#[derive(Default)]
struct Pool {
    slots: Vec<Slot>,
    waiting: VecDeque<Question>,
    last_id: u64,
    review: Option<Timeout>,
    /// Listeners may ask again, so they are called only once the pool is let go.
    outbox: Vec<(Listener, Update<Response>)>,
}

thread_local! {
    static POOL: RefCell<Pool> = RefCell::default();
}

fn with_pool<T>(change: impl FnOnce(&mut Pool) -> T) -> T {
    let (result, outbox) = POOL.with_borrow_mut(|pool| {
        let result = change(pool);
        pool.share_out();
        (result, std::mem::take(&mut pool.outbox))
    });
    outbox.into_iter().for_each(|(listener, update)| listener.emit(update));
    result
}

/// A question under way. Dropping it withdraws the question.
#[must_use = "dropping a job withdraws its question"]
pub struct Job(u64);

impl Job {
    /// Lets the question run to its end, or until Stop.
    pub fn detach(self) {
        std::mem::forget(self);
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        // The listener may own other jobs, so it is dropped outside the pool.
        drop(with_pool(|pool| pool.withdraw(self.0)));
    }
}

/// Asks about any problem. The last update is `Done`, `Stopped` or `Failed`. Workers remember a
/// problem by its address, so pass the same `Rc` to share work between questions.
pub fn ask<A: Ask + 'static>(
    problem: &Rc<Problem>,
    request: A,
    listener: Callback<Update<A::Answer>>,
) -> Job {
    let listener = listener.reform(|update: Update<Response>| update.convert(A::answer_in));
    submit(problem, &request.into(), listener)
}

pub(super) fn submit(problem: &Rc<Problem>, request: &Request, listener: Listener) -> Job {
    let request = serde_json::to_string(request).unwrap_or_default();
    with_pool(|pool| {
        let (id, problem, listener) = (pool.next_id(), problem.clone(), Some(listener));
        pool.waiting.push_back(Question { id, problem, request, listener, has_crashed: false });
        Job(id)
    })
}

/// Ends every question at once.
pub fn stop_all() {
    with_pool(|pool| {
        let busy: Vec<Slot> = pool.slots.extract_if(.., |slot| slot.question.is_some()).collect();
        let running = busy.into_iter().filter_map(|slot| slot.question);
        for question in running.chain(std::mem::take(&mut pool.waiting)) {
            pool.tell(question.listener, Update::Stopped);
        }
        pool.keep_a_spare();
    });
}

impl Pool {
    fn next_id(&mut self) -> u64 {
        self.last_id += 1;
        self.last_id
    }

    fn tell(&mut self, listener: Option<Listener>, update: Update<Response>) {
        self.outbox.extend(listener.map(|listener| (listener, update)));
    }

    fn withdraw(&mut self, id: u64) -> Option<Listener> {
        if let Some(place) = self.waiting.iter().position(|question| question.id == id) {
            return self.waiting.remove(place)?.listener;
        }
        let mut running = self.slots.iter_mut().filter_map(|slot| slot.question.as_mut());
        let listener = running.find(|question| question.id == id)?.listener.take();
        let terminate = move |pool: &mut Pool| {
            pool.slots.retain(|slot| slot.question.as_ref().is_none_or(|it| it.id != id));
            pool.keep_a_spare();
        };
        Timeout::new(MOMENT_MS, move || with_pool(terminate)).forget();
        listener
    }

    fn share_out(&mut self) {
        while let Some(question) = self.waiting.front() {
            let idle = self.slots.iter_mut().filter(|it| it.is_ready && it.question.is_none());
            let Some(slot) = idle.min_by_key(|it| !it.thread.holds(&question.problem)) else {
                break;
            };
            slot.thread.send(&question.problem, &question.request);
            slot.question = self.waiting.pop_front();
        }
        if self.slots.is_empty() && !self.waiting.is_empty() {
            self.spawn();
        }
        if self.slots.iter().any(|slot| slot.question.is_none()) || self.slots.is_empty() {
            self.review = None;
        } else if self.review.is_none() && self.slots.len() < MOST_WORKERS {
            self.review = Some(Timeout::new(MOMENT_MS, || with_pool(Pool::relieve)));
        }
    }

    fn relieve(&mut self) {
        self.review = None;
        self.spawn();
    }

    fn keep_a_spare(&mut self) {
        if self.slots.len() < KEPT_WORKERS {
            self.spawn();
        }
    }

    fn spawn(&mut self) {
        let id = self.next_id();
        match Thread::spawn(move |reply| with_pool(|pool| pool.hear(id, reply))) {
            Some(thread) => self.slots.push(Slot { id, thread, is_ready: false, question: None }),
            // Failing later spares the asker a call from inside its own request.
            None => drop(Timeout::new(0, || with_pool(Pool::give_up_if_alone)).forget()),
        }
    }

    /// With no worker left to wait for, trying again is left to the user.
    fn give_up_if_alone(&mut self) {
        if self.slots.is_empty() {
            for question in std::mem::take(&mut self.waiting) {
                self.tell(question.listener, Update::Failed(NOT_STARTED.to_owned()));
            }
        }
    }

    fn hear(&mut self, id: u64, reply: Option<Reply>) {
        let Some(place) = self.slots.iter().position(|slot| slot.id == id) else { return };
        let slot = &mut self.slots[place];
        match reply {
            Some(Reply::Ready) => {
                slot.is_ready = true;
                self.keep_a_spare();
            }
            Some(Reply::Update(update)) if update.is_last() => {
                let listener = slot.question.take().and_then(|question| question.listener);
                self.tell(listener, update);
                self.retire_idle();
            }
            Some(Reply::Update(update)) => {
                let listener = slot.question.as_ref().and_then(|it| it.listener.clone());
                self.tell(listener, update);
            }
            None => self.recover(place),
        }
    }

    /// A worker never gives memory back, so those that a burst of work called up are let go.
    fn retire_idle(&mut self) {
        if self.waiting.is_empty() && self.slots.iter().all(|slot| slot.question.is_none()) {
            self.slots.truncate(KEPT_WORKERS);
        }
    }

    /// Replaces a failed worker. Its question gets one more try.
    fn recover(&mut self, place: usize) {
        let slot = self.slots.remove(place);
        if !slot.is_ready {
            return self.give_up_if_alone();
        }
        match slot.question {
            Some(question) if question.has_crashed || question.listener.is_none() => {
                self.tell(question.listener, Update::Failed(CRASHED.to_owned()));
            }
            Some(question) => self.waiting.push_front(Question { has_crashed: true, ..question }),
            None => {}
        }
        self.keep_a_spare();
    }
}

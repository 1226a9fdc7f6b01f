//! Shares questions out among workers, one question to a worker at a time.
//!
//! Quick questions take turns on the workers that exist. When questions last more than a moment
//! spares are started, so a short question never waits for a long one. A worker cannot be
//! interrupted: if its question is withdrawn and it does not finish in a moment, it is terminated.
//!
//! One worker is kept for snapshots: it gets no work that is known to be long, so it stays warm.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsValue;
use yew::Callback;

use super::thread::Thread;
use super::wire::{Reply, encode};
use super::{Update, program};
use crate::api::{Ask, Request, Response};
use crate::model::{Arrange, Problem};

const MOMENT_MS: u32 = 60;
/// Work that has lasted this long will not be over in a moment.
const LONG_MS: f64 = 250.0;
const SPARES: usize = 2;
const MOST_IDLE_WORKERS: usize = 4;
const MOST_WORKERS: usize = 8;
const CRASHED: &str = "The solver crashed on this question, perhaps for lack of memory.";
const NOT_STARTED: &str = "The solver could not be started. Check the connection and try again.";

pub(super) type Listener = Callback<Update<Response>>;

/// How long a question is expected to take.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Errand {
    Snapshot,
    Unknown,
    /// A snapshot has given up on it.
    Long,
}

struct Question {
    id: u64,
    problem: Rc<Problem>,
    request: JsValue,
    errand: Errand,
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
    /// The worker that took the last snapshot.
    front: Option<u64>,
    /// The first question fetches it.
    program: Option<js_sys::Array>,
    is_fetching: bool,
    /// Starts another worker, unless the need has passed by then.
    review: Option<Timeout>,
    /// Whether a worker has failed to load since the last question was asked.
    cannot_spawn: bool,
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
    submit(problem, &request.into(), Errand::Unknown, listener)
}

pub(super) fn submit(
    problem: &Rc<Problem>,
    request: &Request,
    errand: Errand,
    listener: Listener,
) -> Job {
    let (problem, request, listener) = (problem.clone(), encode(request), Some(listener));
    with_pool(|pool| {
        let id = pool.next_id();
        pool.waiting.push_back(Question {
            id,
            problem,
            request,
            errand,
            listener,
            has_crashed: false,
        });
        pool.cannot_spawn = false;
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
        let has_it = move |slot: &Slot| slot.question.as_ref().is_some_and(|it| it.id == id);
        let slot = self.slots.iter_mut().find(|slot| has_it(slot))?;
        let listener = slot.question.as_mut()?.listener.take();
        let terminate = move |pool: &mut Pool| pool.slots.retain(|slot| !has_it(slot));
        // Even a timer of 0 would wait for the repaint, and keep a core from it meanwhile.
        if slot.thread.busy_ms() > LONG_MS {
            terminate(self);
        } else {
            Timeout::new(MOMENT_MS, move || with_pool(terminate)).forget();
        }
        listener
    }

    fn share_out(&mut self) {
        for question in std::mem::take(&mut self.waiting) {
            let (front, is_snapshot) = (self.front, question.errand == Errand::Snapshot);
            let spared = front.filter(|_| question.errand == Errand::Long && !self.cannot_spawn);
            let able = self.slots.iter_mut().filter(|it| it.is_ready && Some(it.id) != spared);
            let rank = |it: &&mut Slot| {
                ((Some(it.id) == front) != is_snapshot, !it.thread.holds(&question.problem))
            };
            match able.filter(|it| it.question.is_none()).min_by_key(rank) {
                Some(slot) => {
                    slot.thread.send(&question.problem, &question.request);
                    slot.question = Some(question);
                    self.front = is_snapshot.then_some(slot.id).or(front);
                }
                None => self.waiting.push_back(question),
            }
        }
        if self.slots.is_empty() && !self.waiting.is_empty() && !self.cannot_spawn {
            self.spawn();
        }
        if !self.is_short_of_workers() {
            self.review = None;
        } else if self.review.is_none() {
            self.review = Some(Timeout::new(MOMENT_MS, || with_pool(Pool::spawn)));
        }
    }

    fn fetch_program(&mut self) {
        if !std::mem::replace(&mut self.is_fetching, true) {
            yew::platform::spawn_local(async {
                let program = program::fetch().await.ok();
                with_pool(|pool| {
                    (pool.program, pool.is_fetching) = (program, false);
                    if pool.program.is_none() {
                        pool.give_up_if_alone();
                    }
                });
            });
        }
    }

    /// An edit will ask the long questions again, so spares stand ready for them.
    fn is_short_of_workers(&self) -> bool {
        let busy = self.slots.iter().filter(|slot| slot.question.is_some()).count();
        let wanted = (busy + self.waiting.len().max(SPARES)).min(MOST_WORKERS);
        // Spares wait until the first has started, so that they do not hold it up.
        let is_loading = !self.slots.is_empty() && self.slots.iter().all(|slot| !slot.is_ready);
        self.slots.len() < wanted && self.program.is_some() && !is_loading && !self.cannot_spawn
    }

    fn spawn(&mut self) {
        self.review = None;
        let id = self.next_id();
        let Some(program) = &self.program else { return self.fetch_program() };
        match Thread::spawn(program, move |reply| with_pool(|pool| pool.hear(id, reply))) {
            Some(thread) => self.slots.push(Slot { id, thread, is_ready: false, question: None }),
            None => {
                self.cannot_spawn = true;
                // Failing later spares the asker a call from inside its own request.
                Timeout::new(0, || with_pool(Pool::give_up_if_alone)).forget();
            }
        }
    }

    /// With no worker left, trying again is left to the user.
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
            Some(Reply::Ready) => slot.is_ready = true,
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
            self.slots
                .arrange_by(|a, b| (Some(b.id) == self.front).cmp(&(Some(a.id) == self.front)));
            self.slots.truncate(MOST_IDLE_WORKERS);
        }
    }

    /// Replaces a failed worker. Its question gets one more try.
    fn recover(&mut self, place: usize) {
        let slot = self.slots.remove(place);
        if !slot.is_ready {
            self.cannot_spawn = true;
            return self.give_up_if_alone();
        }
        match slot.question {
            Some(question) if question.has_crashed || question.listener.is_none() => {
                self.tell(question.listener, Update::Failed(CRASHED.to_owned()));
            }
            Some(question) => self.waiting.push_front(Question { has_crashed: true, ..question }),
            None => {}
        }
    }
}

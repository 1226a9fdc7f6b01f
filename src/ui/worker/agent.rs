//! The worker's side: one session, asked one question at a time.

use std::cell::Cell;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Update;
use super::pulse::Pulse;
use super::wire::{Reply, decode, encode};
use crate::api::{Error, Response, Session};
use crate::model::{Problem, Semiring};
use crate::solver::Budget;

/// Of so many reports of progress the page gets one, which is as fast as anyone reads.
const REPORTS_PER_MESSAGE: u32 = 8;

/// Answers the page's questions until it terminates this worker: all of them if `IS_FULL`, and
/// otherwise the basic ones.
pub fn serve<const IS_FULL: bool>() {
    std::panic::set_hook(Box::new(|panic| gloo::console::error!(panic.to_string())));
    let (mut session, pulse) = (session_on::<IS_FULL>(None), Pulse::new());
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let outcome = respond::<IS_FULL>(
            &mut session,
            &event.data().unchecked_into(),
            &budget(pulse.clone()),
        );
        send(outcome.map_or_else(|error| Update::Failed(error.to_string()), Update::Done));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

fn respond<const IS_FULL: bool>(
    session: &mut Session,
    question: &Array,
    budget: &Budget,
) -> Result<Response, Error> {
    let unreadable = || Error::Invalid("The solver could not read the question.".to_owned());
    let problem = question.get(0);
    if !problem.is_null() {
        // Frees the old problem's memory for the new one.
        *session = session_on::<IS_FULL>(None);
        *session = session_on::<IS_FULL>(Some(decode(&problem).ok_or_else(unreadable)?));
    }
    let request = decode(&question.get(1)).ok_or_else(unreadable)?;
    session
        .respond_within::<IS_FULL>(&request, budget, &mut |partial| send(Update::Partial(partial)))
}

fn session_on<const IS_FULL: bool>(problem: Option<Problem>) -> Session {
    let problem = problem.unwrap_or_else(|| Problem::empty(Semiring::Fuzzy));
    if IS_FULL { Session::new(problem) } else { Session::basic(problem) }
}

fn budget(pulse: Pulse) -> Budget {
    let reports = Cell::new(0u32);
    Budget::reporting(move |progress| {
        pulse.check();
        if reports.replace(reports.get() + 1).is_multiple_of(REPORTS_PER_MESSAGE) {
            send(Update::Progress(progress.clone()));
        }
    })
}

pub(super) fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(update: Update<Response>) {
    post(&Reply::Update(update));
}

/// The page takes a reply that it cannot read for a crash.
fn post(reply: &Reply) {
    scope().post_message(&encode(reply)).ok();
}

//! The worker's side: one session, asked one question at a time.

use std::cell::Cell;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Update;
use super::pulse::Pulse;
use super::wire::{Reply, decode, encode};
use crate::api::{Error, Response, Session};
use crate::model::Problem;
use crate::solver::Budget;

/// Of so many reports of progress the page gets one, which is as fast as anyone reads.
const REPORTS_PER_MESSAGE: u32 = 8;

/// Answers the page's questions until it terminates this worker.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| gloo::console::error!(panic.to_string())));
    let (mut session, pulse) = (Session::default(), Pulse::new());
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        send(respond(&mut session, &event.data().unchecked_into(), &budget(pulse.clone())).into());
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

fn respond(session: &mut Session, question: &Array, budget: &Budget) -> Result<Response, Error> {
    let unreadable = || Error::Invalid("The solver could not read the question.".to_owned());
    let problem = question.get(0);
    if !problem.is_null() {
        // Frees the old problem's memory for the new one.
        *session = Session::default();
        *session = Session::new(decode::<Problem>(&problem).ok_or_else(unreadable)?);
    }
    let request = decode(&question.get(1)).ok_or_else(unreadable)?;
    session.respond(&request, budget, &mut |partial| send(Update::Partial(partial)))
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

//! The worker's side: one session, asked one question at a time.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Update;
use super::wire::{Reply, decode, encode};
use crate::api::{Error, Response, Session};
use crate::model::Problem;
use crate::solver::Budget;

/// Answers the page's questions until it terminates this worker.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| gloo::console::error!(panic.to_string())));
    let mut session = Session::default();
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let outcome = respond(&mut session, &event.data().unchecked_into());
        send(outcome.map_or_else(|error| Update::Failed(error.to_string()), Update::Done));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

fn respond(session: &mut Session, question: &Array) -> Result<Response, Error> {
    let unreadable = || Error::Invalid("The solver could not read the question.".to_owned());
    let problem = question.get(0);
    if !problem.is_null() {
        // Frees the old problem's memory for the new one.
        *session = Session::default();
        *session = Session::new(decode::<Problem>(&problem).ok_or_else(unreadable)?);
    }
    let request = decode(&question.get(1)).ok_or_else(unreadable)?;
    let budget = Budget::reporting(|progress| send(Update::Progress(progress.clone())));
    session.respond(&request, &budget, &mut |partial| send(Update::Partial(partial)))
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(update: Update<Response>) {
    post(&Reply::Update(update));
}

/// The page takes a reply that it cannot read for a crash.
fn post(reply: &Reply) {
    scope().post_message(&encode(reply)).ok();
}

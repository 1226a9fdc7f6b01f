//! The worker's side: one session, asked one question at a time.
//!
//! A question is `[problem, request]`, both JSON text; the problem is null while it stays the same.

use js_sys::Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Update;
use crate::api::{Response, Session};
use crate::model::Problem;
use crate::solver::Budget;

/// What a worker sends, as JSON text.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Ready,
    Update(Update<Response>),
}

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

fn respond(
    session: &mut Session,
    question: &Array,
) -> Result<Response, Box<dyn std::error::Error>> {
    if let Some(problem) = question.get(0).as_string() {
        // Frees the old problem's memory for the new one.
        *session = Session::default();
        *session = Session::new(serde_json::from_str::<Problem>(&problem)?);
    }
    let request = serde_json::from_str(&question.get(1).as_string().unwrap_or_default())?;
    let budget = Budget::reporting(|progress| send(Update::Progress(progress.clone())));
    Ok(session.respond(&request, &budget, &mut |partial| send(Update::Partial(partial)))?)
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(update: Update<Response>) {
    post(&Reply::Update(update));
}

/// The page takes a reply that it cannot read for a crash.
fn post(reply: &Reply) {
    scope().post_message(&serde_json::to_string(reply).unwrap_or_default().into()).ok();
}

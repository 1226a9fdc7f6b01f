//! One web worker, seen from the page. Gloo's bridge can neither end a busy worker nor hear it
//! crash, so this holds the browser's own handle.

use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use js_sys::{Array, Date};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Url, Worker};

use super::pulse::script_address;
use super::wire::{Reply, decode, encode};
use crate::model::Problem;

/// A worker, which is terminated when this is dropped.
pub(super) struct Thread {
    worker: Worker,
    /// The problem that its session holds.
    holding: Weak<Problem>,
    sent_at: f64,
    _listeners: [EventListener; 3],
}

impl Thread {
    /// Starts a worker. `hear` gets each reply, and `None` if the worker fails.
    pub(super) fn spawn(
        program: &Array,
        hear: impl Fn(Option<Reply>) + Clone + 'static,
    ) -> Option<Thread> {
        let worker = start_worker("worker")?;
        worker.post_message(program).ok()?;
        let listen = |name| {
            let hear = hear.clone();
            EventListener::new(&worker, name, move |event| {
                hear(event.dyn_ref::<MessageEvent>().and_then(|it| decode(&it.data())));
            })
        };
        let _listeners = ["message", "messageerror", "error"].map(listen);
        Some(Thread { worker, holding: Weak::new(), sent_at: 0.0, _listeners })
    }

    pub(super) fn holds(&self, problem: &Rc<Problem>) -> bool {
        self.holding.as_ptr() == Rc::as_ptr(problem)
    }

    /// The time since the last request was sent.
    pub(super) fn busy_ms(&self) -> f64 {
        Date::now() - self.sent_at
    }

    /// Sends an encoded request, and the problem too unless the worker has it.
    pub(super) fn send(&mut self, problem: &Rc<Problem>, request: &JsValue) {
        let bytes = if self.holds(problem) { JsValue::NULL } else { encoded(problem) };
        (self.holding, self.sent_at) = (Rc::downgrade(problem), Date::now());
        self.worker.post_message(&Array::of2(&bytes, request)).ok();
    }
}

/// Starts the script that the page's `meta` of this name gives, which in a release has a hash.
///
/// A sandboxed frame has no origin, so the site's worker is foreign to it. It may still start a
/// worker of its own making, and that may import the site's.
pub fn start_worker(name: &str) -> Option<Worker> {
    let meta = gloo::utils::document().query_selector(&format!("meta[name={name}]")).ok()??;
    let (window, script) = (gloo::utils::window(), meta.get_attribute("content")?);
    if window.origin() != "null" {
        return Worker::new(&script).ok();
    }
    let script = Url::new_with_base(&script, &window.location().href().ok()?).ok()?;
    let code = format!("importScripts({})", serde_json::to_string(&script.href()).ok()?);
    Worker::new(&script_address(&code)?).ok()
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The problem, encoded once however many workers need it.
fn encoded(problem: &Rc<Problem>) -> JsValue {
    thread_local! {
        static LAST: std::cell::Cell<(Weak<Problem>, JsValue)> = Default::default();
    }
    let (last, mut bytes) = LAST.take();
    if last.as_ptr() != Rc::as_ptr(problem) {
        bytes = encode(&**problem);
    }
    LAST.set((Rc::downgrade(problem), bytes.clone()));
    bytes
}

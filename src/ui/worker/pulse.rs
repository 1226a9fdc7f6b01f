//! Lets a busy worker notice that the page has terminated it.
//!
//! Chromium gives a terminated worker two more seconds to finish its task, so a few quick edits
//! would leave every core at work on old questions. It does refuse to load scripts from that moment.

use js_sys::Array;
use web_sys::{Blob, BlobPropertyBag, Url};

use super::agent::scope;

/// The address of an empty script, unless the site's security policy forbids loading it.
#[derive(Clone)]
pub(super) struct Pulse(Option<String>);

impl Pulse {
    pub(super) fn new() -> Pulse {
        Pulse(script_address("").filter(|address| loads(address)))
    }

    /// Abandons the task if the worker has been terminated. It takes about a millisecond.
    pub(super) fn check(&self) {
        if self.0.as_deref().is_some_and(|address| !loads(address)) {
            wasm_bindgen::throw_str("the worker was terminated");
        }
    }
}

fn loads(address: &str) -> bool {
    scope().import_scripts_1(address).is_ok()
}

/// An address from which this code loads as a script.
pub(super) fn script_address(code: &str) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type("text/javascript");
    let script = Blob::new_with_str_sequence_and_options(&Array::of1(&code.into()), &options);
    Url::create_object_url_with_blob(&script.ok()?).ok()
}

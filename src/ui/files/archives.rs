//! Workbooks, xz and bzip2. Their code is a module of its own, which a short-lived worker fetches,
//! so a first visit does not load it and its memory is given back.

use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageEvent;

use crate::formats;
use crate::model::limits;
use crate::ui::site;
use crate::ui::worker::start_worker;

/// Trunk names it after the crate in `archives/`.
const SCRIPT: &str = "archives.js";

/// A file as the solver's workers can read it.
pub(super) async fn unpacked(bytes: Vec<u8>) -> Result<Vec<u8>, String> {
    if formats::is_archive(&bytes) { call("unpack", &bytes).await } else { Ok(bytes) }
}

/// The xlsx file of the cells that a worker wrote as `text`.
pub(super) async fn xlsx(text: &str) -> Result<Vec<u8>, String> {
    call("write_xlsx", text.as_bytes()).await
}

async fn call(function: &str, bytes: &[u8]) -> Result<Vec<u8>, String> {
    let failure = "the code for this kind of file failed or could not be loaded; reload the page";
    let (worker, script) =
        start_worker("archives").zip(site::address(SCRIPT).ok()).ok_or(failure)?;
    let answer = Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
        worker.set_onmessageerror(Some(&reject));
    });
    let question = Array::of4(
        &script.into(),
        &function.into(),
        &Uint8Array::from(bytes),
        &limits::FILE_BYTES.into(),
    );
    worker.post_message(&question).map_err(|_| failure)?;
    let answer = JsFuture::from(answer).await;
    worker.terminate();
    let data = answer.map_err(|_| failure)?.unchecked_into::<MessageEvent>().data();
    let cause = || data.as_string().unwrap_or_else(|| failure.to_owned());
    data.dyn_ref().map(Uint8Array::to_vec).ok_or_else(cause)
}

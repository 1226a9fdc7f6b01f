//! The workers' binary, which a first visit does not pay for.

use js_sys::{Array, WebAssembly};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use crate::ui::site;

/// Trunk names these after `src/bin/full_worker.rs`.
const SCRIPT: &str = "full_worker.js";
const MODULE: &str = "full_worker_bg.wasm";

/// What `www/worker.js` starts from: the address of a script, and its module. That is compiled here,
/// once, so that replacing a worker stays quick.
pub(super) async fn fetch() -> Result<Array, JsValue> {
    let response = site::fetch(MODULE).await?;
    // Compiling while streaming would need the server to know the type of a wasm file.
    let bytes = JsFuture::from(response.array_buffer()?).await?;
    let module = JsFuture::from(WebAssembly::compile(&bytes)).await?;
    Ok(Array::of2(&site::address(SCRIPT)?.into(), &module))
}

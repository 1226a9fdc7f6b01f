//! The two binaries that a worker can run: the page's own, which answers the basic requests, and
//! the full one, which a first visit does not pay for.

use js_sys::{Array, WebAssembly};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use crate::api::Reach;
use crate::ui::site;

/// Trunk names these after `src/bin/full_worker.rs`.
const FULL_SCRIPT: &str = "full_worker.js";
const FULL_MODULE: &str = "full_worker_bg.wasm";

/// A compiled binary.
#[derive(Clone)]
pub(super) struct Program {
    /// The requests that it answers.
    pub reach: Reach,
    /// What `www/worker.js` starts it from: the address of its script, and its module.
    pub message: Array,
}

impl Program {
    pub(super) fn own() -> Program {
        let message = Array::of2(&site::script().into(), &wasm_bindgen::module());
        Program { reach: Reach::Basic, message }
    }

    /// Compiled here, once, so that replacing a worker stays quick.
    pub(super) async fn fetch_full() -> Result<Program, JsValue> {
        let response = site::fetch(FULL_MODULE).await?;
        // Compiling while streaming would need the server to know the type of a wasm file.
        let bytes = JsFuture::from(response.array_buffer()?).await?;
        let module = JsFuture::from(WebAssembly::compile(&bytes)).await?;
        let message = Array::of2(&site::address(FULL_SCRIPT)?.into(), &module);
        Ok(Program { reach: Reach::Full, message })
    }
}

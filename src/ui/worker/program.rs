//! The two binaries that a worker can run: the page's own, which answers the basic requests, and
//! the full one, which a first visit does not pay for.

use js_sys::{Array, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Response, Url};

use crate::api::Reach;

/// Trunk names these after `src/bin/full_worker.rs`, and they lie beside the page's script.
const FULL_SCRIPT: &str = "full_worker.js";
const FULL_MODULE: &str = "full_worker_bg.wasm";

#[wasm_bindgen]
extern "C" {
    /// The address of the script that started this binary.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static SCRIPT: JsValue;
}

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
        let message = SCRIPT.with(|script| Array::of2(script, &wasm_bindgen::module()));
        Program { reach: Reach::Basic, message }
    }

    /// Compiled here, once, so that replacing a worker stays quick.
    pub(super) async fn fetch_full() -> Result<Program, JsValue> {
        let base = SCRIPT.with(JsValue::as_string).unwrap_or_default();
        let beside = |name: &str| Url::new_with_base(name, &base).map(|url| url.href());
        let fetching = gloo::utils::window().fetch_with_str(&beside(FULL_MODULE)?);
        let response: Response = JsFuture::from(fetching).await?.unchecked_into();
        // Compiling while streaming would need the server to know the type of a wasm file.
        let bytes = JsFuture::from(response.array_buffer()?).await?;
        let module = JsFuture::from(WebAssembly::compile(&bytes)).await?;
        let message = Array::of2(&beside(FULL_SCRIPT)?.into(), &module);
        Ok(Program { reach: Reach::Full, message })
    }
}

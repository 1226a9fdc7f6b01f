//! The site's files that a first visit does not pay for. They lie beside the page's script.

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Response, Url};

/// What to do about a file that did not arrive.
pub(super) const ADVICE: &str = "Check the connection, and try again or reload the page.";

#[wasm_bindgen]
extern "C" {
    /// The address of the script that started this binary.
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static SCRIPT: JsValue;
}

/// What follows the # in the page's own address.
pub(super) fn fragment() -> String {
    let hash = gloo::utils::window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').to_owned()
}

/// The address of a file.
pub(super) fn address(path: &str) -> Result<String, JsValue> {
    Ok(Url::new_with_base(path, &SCRIPT.with(JsValue::as_string).unwrap_or_default())?.href())
}

/// Asks for a file at once, so that several can be under way together.
pub(super) fn fetch(path: &str) -> impl Future<Output = Result<Response, JsValue>> + use<> {
    let fetching = address(path).map(|it| gloo::utils::window().fetch_with_str(&it));
    async { Ok(JsFuture::from(fetching?).await?.unchecked_into()) }
}

/// As [`fetch`], for a file's text.
pub(super) fn fetch_text(path: &str) -> impl Future<Output = Option<String>> + use<> {
    let fetching = fetch(path);
    async {
        let response = fetching.await.ok().filter(Response::ok)?;
        JsFuture::from(response.text().ok()?).await.ok()?.as_string()
    }
}

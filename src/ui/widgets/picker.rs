//! The page's one file picker, which any part can call up.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The id of the hidden `input`.
pub const PICKER_ID: &str = "files-picker";

/// Asks the user for a file, and opens it.
pub fn pick_file() {
    if let Some(picker) = gloo::utils::document().get_element_by_id(PICKER_ID) {
        picker.unchecked_into::<HtmlElement>().click();
    }
}

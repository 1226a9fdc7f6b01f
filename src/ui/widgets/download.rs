//! Offers bytes to the user as a file.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

/// Some browsers read the file only once the user has chosen where to put it.
const KEEP_MS: u32 = 60_000;

/// A title as a file name that every system takes, followed by `ending`.
pub fn file_name(title: &str, ending: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric() && c != '_');
    let stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    let stem: String = stem.chars().take(60).collect();
    format!("{}{ending}", if stem.is_empty() { "problem" } else { &stem })
}

/// Starts a download.
pub fn download(file_name: &str, media_type: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    if let Ok(element) = gloo::utils::document().create_element("a") {
        let link: HtmlAnchorElement = element.unchecked_into();
        link.set_href(&url);
        link.set_download(file_name);
        link.click();
    }
    Timeout::new(KEEP_MS, move || drop(url)).forget();
}

//! An accented letter can be one character or two, and both mean the same name.

/// Text in Unicode's composed form, NFC.
pub fn composed(text: String) -> String {
    if text.is_ascii() { text } else { normalised(&text) }
}

/// JavaScript has the tables already and the page need not carry them.
#[cfg(all(target_arch = "wasm32", any(feature = "ui", feature = "js")))]
fn normalised(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

#[cfg(not(all(target_arch = "wasm32", any(feature = "ui", feature = "js"))))]
fn normalised(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

//! The core and the components, compiled to WebAssembly and run in a headless browser.

mod canvas;
mod decide;
mod formats;
mod meetings;
mod notions;
mod page;
mod patch;
mod shell;
mod wire;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

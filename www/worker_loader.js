// Starts the solver in a worker. Trunk's own loader would leave the page waiting for ever if the
// download failed; a reported error reaches it.
/* global importScripts, wasm_bindgen */
importScripts("./worker.js");
wasm_bindgen({ module_or_path: "./worker_bg.wasm" }).catch(reportError);

// The package under a development server, such as Vite's, which moves this code away from the
// WebAssembly file. So here a copy of that file travels inside the code. Production never loads it.
import { loadWasm, open as openLoaded } from "./index.js";
import base64 from "./solver_base64.js";

export * from "./index.js";

/** @type {Uint8Array | undefined} */
let bytes;

/** @type {typeof openLoaded} */
export async function open(source, options) {
  await loadWasm((bytes ??= Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))));
  return openLoaded(source, options);
}

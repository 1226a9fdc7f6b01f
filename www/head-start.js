// Runs ahead of a release's styles, so that all of a first visit is asked for at once.

// A preload link would make WebKit download the binary twice.
window.binary = fetch("./playground_bg.wasm");
window.binary.catch(() => {});

// A worker can start only while the page's thread is idle, which it is now but not once the binary
// runs. So the first one starts here, and src/ui/worker/thread.rs takes it over.
if (origin !== "null") {
  const worker = (window.earlyWorker = new Worker("./worker.js"));
  worker.onerror = () => void delete window.earlyWorker;
  worker.postMessage([new URL("./playground.js", location.href).href]);
}

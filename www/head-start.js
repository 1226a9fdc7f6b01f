// Runs ahead of a release's styles, so that all of a first visit is asked for at once.

// A preload link would make WebKit download the binary twice.
window.binary = fetch("./playground_bg.wasm");
window.binary.catch(() => {});

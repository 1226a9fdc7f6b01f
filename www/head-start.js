// Runs ahead of a release's styles, so that all of a first visit is asked for at once.

// A preload link would make WebKit download the binary twice.
window.binary = fetch("./playground_bg.wasm");
window.binary.catch(() => {});

// A worker can start only while the page's thread is idle, which it is now but not once the binary
// runs. So the first one starts here, and the program gets it when it asks for a new one.
if (origin !== "null") {
  const [address, original] = ["./worker.js", Worker];
  const early = new Worker(address);
  const restore = () => void (window.Worker = original);
  early.onerror = restore;
  early.postMessage([new URL("./playground.js", location.href).href]);
  window.Worker = new Proxy(original, {
    construct(_, [script, options]) {
      if (script !== address) return new original(script, options);
      restore();
      early.onerror = null;
      return early;
    },
  });
}

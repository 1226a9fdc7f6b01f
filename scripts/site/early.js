// Makes the page ask for all that a first visit needs with its first packets, ahead of its styles.

const BINARY = "'./playground_bg.wasm'";

// No preload links: WebKit would download the binary twice, and no browser preloads a worker's
// script. That one is only left in the cache, to spare a round trip once the binary runs.
const REQUESTS = `<link rel="modulepreload" href="./playground.js" crossorigin="anonymous"><script>
window.binary = fetch(${BINARY});
Promise.allSettled([binary, fetch("./worker.js").then((response) => response.text())]);
</script>`;

/** @param {string} page As Trunk writes it. */
export function withEarlyRequests(page) {
  if (!page.includes(BINARY)) throw new Error(`Trunk's page no longer starts from ${BINARY}.`);
  return page
    .replace(BINARY, "binary")
    .replace(/<link rel="(module)?preload"[^>]*playground[^>]*>/g, "")
    .replace("<style", `${REQUESTS}<style`);
}

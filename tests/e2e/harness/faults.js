// What no visit may cause: an exception, a panic, a missing file or a request to another host.

/**
 * Collects the faults of every page in a context, and of their workers.
 * @param {import("@playwright/test").BrowserContext} context
 * @returns {string[]} A list that grows as faults happen.
 */
export function watchForFaults(context) {
  /** @type {string[]} */
  const faults = [];
  context.on("weberror", (event) => faults.push(`uncaught: ${event.error().stack ?? event.error()}`));
  context.on("console", (message) => {
    // A browser asks the root of any host for an icon, if the page names none.
    if (message.location().url.endsWith("/favicon.ico")) return;
    if (message.type() === "error" || message.text().includes("panicked at")) {
      faults.push(`console: ${message.text()} (${message.location().url})`);
    }
  });
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith("http") && hostname !== "127.0.0.1") faults.push(`another host: ${request.url()}`);
  });
  return faults;
}

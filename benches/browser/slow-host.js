// A site as a distant host serves it: gzipped, cached as on GitHub Pages, and behind one slow link
// that the page and its workers share.
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipped } from "../../scripts/site/size.js";
import { filesIn } from "../../scripts/site/files.js";
import { serve } from "../../tests/e2e/harness/server.js";

/** @typedef {import("node:net").Socket} Socket */

const BURST_BYTES = 8192;

/**
 * Opening a connection costs one round trip. TLS and TCP's slow start are not modelled.
 * @param {string} site
 * @param {{megabits: number, roundTripMs: number}} link
 */
export async function serveSlowly(site, { megabits, roundTripMs }) {
  const folder = mkdtempSync(join(tmpdir(), "ivscsp-site-"));
  cpSync(site, folder, { recursive: true });
  for (const file of filesIn(site)) writeFileSync(join(folder, `${file}.gz`), gzipped(readFileSync(join(site, file))));
  const host = await serve(folder, "/", { "Cache-Control": "max-age=600" });

  const [up, down] = [1, 2].map(() => ({ bytesPerMs: megabits * 125, delayMs: roundTripMs / 2, freeAt: 0, bytes: 0 }));
  const proxy = createServer({ noDelay: true }, async (browser) => {
    browser.on("error", () => {});
    await sleep(roundTripMs);
    const server = connect(Number(new URL(host.url).port), "127.0.0.1");
    // Either side may hang up at any time.
    await Promise.race([carry(browser, server, up), carry(server, browser, down)]).catch(() => {});
    for (const socket of [browser, server]) socket.destroy();
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (proxy.address());
  return {
    url: `http://127.0.0.1:${port}/`,
    requests: host.requests,
    /** All that has gone to the browser, headers included. */
    bytesSent: () => down.bytes,
    async close() {
      proxy.close();
      await host.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/**
 * Passes bytes along one direction of the link, on which all connections take turns.
 * @param {Socket} from
 * @param {Socket} to
 * @param {{bytesPerMs: number, delayMs: number, freeAt: number, bytes: number}} lane
 */
async function carry(from, to, lane) {
  /** @type {Promise<unknown>} */
  let delivered = Promise.resolve();
  for await (const chunk of from) {
    for (let at = 0; at < chunk.length; at += BURST_BYTES) {
      const burst = chunk.subarray(at, at + BURST_BYTES);
      const burstMs = burst.length / lane.bytesPerMs;
      lane.freeAt = Math.max(lane.freeAt, performance.now()) + burstMs;
      lane.bytes += burst.length;
      const arrival = lane.freeAt + lane.delayMs;
      delivered = delivered.then(() => until(arrival)).then(() => to.write(burst));
      // Queuing a little ahead keeps the link full although timers are late.
      await until(lane.freeAt - 2 * burstMs);
    }
  }
  await delivered;
}

/** @param {number} time */
const until = (time) => (time > performance.now() ? sleep(Math.ceil(time - performance.now())) : undefined);

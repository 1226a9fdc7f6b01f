// Serves a folder from a sub-path on a free local port, as a course's web folder would.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

/** The built site under test. */
export const siteFolder = process.env.SITE ?? "dist";

/**
 * @param {string} folder
 * @param {string} path Where the folder appears, with a slash at each end.
 * @param {Record<string, string>} headers What the host adds to every response.
 * @returns {Promise<{url: string, requests: string[], close: () => Promise<void>}>} `requests` grows by a
 * line, such as "200 /icon.svg", for each answer.
 */
export async function serve(folder = siteFolder, path = "/course/week-3/", headers = {}) {
  if (!existsSync(join(folder, "index.html"))) {
    throw new Error(`No site in ${folder}. Run scripts/build or trunk build first.`);
  }
  const files = sirv(folder, { dev: true, gzip: true });
  /** @type {string[]} */
  const requests = [];
  const server = createServer((request, response) => {
    response.on("finish", () => requests.push(`${response.statusCode} ${request.url}`));
    if (!request.url?.startsWith(path)) return void response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${path}`,
    requests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

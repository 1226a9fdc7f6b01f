// Turns Trunk's output into a release. Code moves to a folder named by its hash, so
// no cache can give a page the worker of another release; a service worker keeps it offline.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { withEarlyRequests } from "./early.js";
import { filesIn } from "./files.js";
import { minifyPage, minifyScript } from "./minify.js";

const SERVICE_WORKER = readFileSync(new URL("../../www/service-worker.js", import.meta.url), "utf8");

// Registered once the program runs, so that filling the cache does not delay it on a slow link.
// Without a service worker (plain HTTP, some private windows) the site still works online. An embedded
// page installs nothing, and in a sandboxed frame even looking for a service worker throws.
const REGISTRATION = `<script>
addEventListener("TrunkApplicationStarted", () => setTimeout(() => {
  if (location.hash.startsWith("#embed=") || origin === "null") return;
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}, 1000));
</script>`;

/** What the page finds by its script's address: the code, and the folders of data. */
const isOfRelease = (/** @type {string} */ file) => /\.(js|wasm)$|\//.test(file);

/**
 * @param {string} parts Trunk's output.
 * @param {string} site The folder to replace with the release.
 */
export function assemble(parts, site) {
  const files = new Map(filesIn(parts).map((file) => [file, finished(file, readFileSync(join(parts, file)))]));
  const hash = createHash("sha256");
  for (const [file, content] of files) hash.update(file).update(content);
  const release = `release-${hash.digest("hex").slice(0, 12)}`;

  rmSync(site, { recursive: true, force: true });
  let page = String(files.get("index.html"));
  files.delete("index.html");
  const paths = [];
  for (const [file, content] of files) {
    const path = isOfRelease(file) ? `${release}/${file}` : file;
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
    page = page.replaceAll(`./${file}`, `./${path}`);
    paths.push(path);
  }
  writeFileSync(join(site, "index.html"), page);
  const manifest = `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(paths)};\n`;
  writeFileSync(join(site, "service-worker.js"), manifest + SERVICE_WORKER);
}

/**
 * @param {string} file
 * @param {Buffer} content
 */
function finished(file, content) {
  if (file.endsWith(".js")) return minifyScript(String(content));
  if (file !== "index.html") return content;
  return minifyPage(withEarlyRequests(String(content)).replace("</head>", `${REGISTRATION}</head>`));
}

// Turns Trunk's output into a release. Code moves to a folder named by its hash, so
// no cache can give a page the worker of another release; a service worker keeps it offline.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./files.js";

const SERVICE_WORKER = readFileSync(new URL("../../www/service-worker.js", import.meta.url), "utf8");

// Registered late, so that filling the cache does not delay the first screen. Without a service
// worker (plain HTTP, some private windows) the site still works online. An embedded page stores
// nothing, and in a sandboxed frame even looking for a service worker throws.
const REGISTRATION = `<script>
addEventListener("load", () => setTimeout(() => {
  if (location.hash.startsWith("#embed=") || origin === "null") return;
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}, 1000));
</script>`;

/**
 * @param {string} parts Trunk's output.
 * @param {string} site The folder to replace with the release.
 */
export function assemble(parts, site) {
  const files = filesIn(parts);
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(join(parts, file)));
  const release = `release-${hash.digest("hex").slice(0, 12)}`;

  rmSync(site, { recursive: true, force: true });
  let page = readFileSync(join(parts, "index.html"), "utf8");
  const paths = [];
  for (const file of files.filter((name) => name !== "index.html")) {
    const path = /\.(js|wasm)$/.test(file) ? `${release}/${file}` : file;
    cpSync(join(parts, file), join(site, path));
    page = page.replaceAll(`./${file}`, `./${path}`);
    paths.push(path);
  }
  writeFileSync(join(site, "index.html"), page.replace("</head>", `${REGISTRATION}</head>`));
  const manifest = `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(paths)};\n`;
  writeFileSync(join(site, "service-worker.js"), manifest + SERVICE_WORKER);
}

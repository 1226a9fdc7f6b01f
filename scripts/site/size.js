// What a first visit downloads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { filesIn } from "./files.js";

/** The most that a first visit may load, gzipped, before the solved example shows. */
export const FIRST_VISIT_CEILING = 1_200_000;

/** Fetched when first needed, or by the service worker afterwards. */
const LATER = /(^|[\\/])((archives|full_worker|service-worker)[^\\/]*$|(lessons|examples)[\\/])/;

/**
 * At the level most web servers use.
 * @param {Uint8Array} bytes
 */
export const gzipped = (bytes) => gzipSync(bytes, { level: 6 });

/**
 * The gzipped bytes of some files of a site.
 * @param {string} site
 * @param {string[]} files
 */
export function gzippedSize(site, files) {
  return files.reduce((sum, file) => sum + gzipped(readFileSync(join(site, file))).length, 0);
}

/** @param {string} site */
export function sizeTable(site) {
  const files = filesIn(site);
  const first = files.filter((file) => !LATER.test(file));
  const sizes = {
    "First visit: WebAssembly": gzippedSize(site, first.filter((file) => file.endsWith(".wasm"))),
    "First visit: in all": gzippedSize(site, first),
    "First visit: ceiling": FIRST_VISIT_CEILING,
    "Loaded later": gzippedSize(site, files.filter((file) => LATER.test(file))),
  };
  const rows = Object.entries(sizes).map(([part, bytes]) => `| ${part} | ${Math.ceil(bytes / 1000)} kB |`);
  return ["| Part | Gzipped |", "|---|--:|", ...rows].join("\n");
}

// What a first visit downloads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { filesIn } from "./files.js";

/**
 * Gzipped bytes of each part of a site and of the whole, at the level most web servers use.
 * @param {string} site
 */
export function gzippedSizes(site) {
  const sizes = { WebAssembly: 0, "Everything else": 0, Total: 0 };
  for (const file of filesIn(site)) {
    const { length } = gzipSync(readFileSync(join(site, file)), { level: 6 });
    sizes[file.endsWith(".wasm") ? "WebAssembly" : "Everything else"] += length;
    sizes.Total += length;
  }
  return sizes;
}

/** @param {string} site */
export function sizeTable(site) {
  const rows = Object.entries(gzippedSizes(site)).map(([part, bytes]) => `| ${part} | ${Math.ceil(bytes / 1000)} kB |`);
  return ["| Part | Gzipped |", "|---|--:|", ...rows, "| Target | 800 kB |"].join("\n");
}

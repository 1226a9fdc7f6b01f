// What a first visit downloads.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { filesIn } from "./files.js";

/** @param {string} file */
function partOf(file) {
  if (basename(file).startsWith("worker")) return "Worker";
  return file.endsWith(".css") ? "Styles" : "Page";
}

/**
 * Gzipped bytes of each part of a site and of the whole, at the level most web servers use.
 * @param {string} site
 */
export function gzippedSizes(site) {
  const sizes = { Page: 0, Worker: 0, Styles: 0, Total: 0 };
  for (const file of filesIn(site)) {
    const { length } = gzipSync(readFileSync(join(site, file)), { level: 6 });
    sizes[partOf(file)] += length;
    sizes.Total += length;
  }
  return sizes;
}

/** @param {string} site */
export function sizeTable(site) {
  const rows = Object.entries(gzippedSizes(site)).map(([part, bytes]) => `| ${part} | ${Math.ceil(bytes / 1000)} kB |`);
  return ["| Part | Gzipped |", "|---|--:|", ...rows, "| Target | 800 kB |"].join("\n");
}

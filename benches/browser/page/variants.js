// The numbers by which postcard names the variants of an enum, read from the Rust source.
import { readFileSync } from "node:fs";

/**
 * A variant's position in the list that follows `opening`, with one variant to a line.
 * @param {string} file
 * @param {string} opening
 * @param {string} variant In any letter case.
 */
export function variantNumber(file, opening, variant) {
  const list = readFileSync(file, "utf8").split(`${opening} {\n`)[1]?.split("\n}")[0] ?? "";
  const names = [...list.matchAll(/^ {4}([A-Z]\w*)/gm)].map(([, name]) => name.toUpperCase());
  const position = names.indexOf(variant.toUpperCase());
  if (position < 0) throw new Error(`${file} has no ${variant} after “${opening}”.`);
  return position;
}

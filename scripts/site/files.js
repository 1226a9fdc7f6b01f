// Lists a site's files.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * Every file below a folder, relative to it and in a fixed order.
 * @param {string} folder
 */
export function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return entries.filter((entry) => statSync(join(folder, entry)).isFile()).sort();
}

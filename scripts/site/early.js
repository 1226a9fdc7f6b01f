// Makes the page ask for its code with its first packets, where Trunk puts the styles first.
import { readFileSync } from "node:fs";

const HEAD_START = readFileSync(new URL("../../www/head-start.js", import.meta.url), "utf8");
const BINARY = "'./playground_bg.wasm'";
const SCRIPT = `<link rel="modulepreload" href="./playground.js" crossorigin="anonymous">`;

/** @param {string} page As Trunk writes it. */
export function withEarlyRequests(page) {
  if (!page.includes(BINARY)) throw new Error(`Trunk's page no longer starts from ${BINARY}.`);
  return page
    .replace(BINARY, "window.binary")
    .replace(/<link rel="(module)?preload"[^>]*playground[^>]*>/g, "")
    .replace("<style", `${SCRIPT}<script>${HEAD_START}</script><style`);
}

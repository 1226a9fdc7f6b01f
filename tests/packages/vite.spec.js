// The packed npm package in a Vite project without configuration: while developing, and as built.
import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { expect, test as base } from "../e2e/harness/index.js";
import { serve } from "../e2e/harness/server.js";
import { EXAMPLE, installedPackage } from "./outside.js";

const PROGRAM = `import { loadWasm, open } from "ivscsp";
import example from "./problem.json";
const address = new URLSearchParams(location.search).get("wasm");
try {
  if (address) await loadWasm(address);
  const inPage = (await open(example)).analyze().sets.PO.count;
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => (document.body.textContent = "PO has " + inPage + ", LO " + data);
} catch (error) {
  document.body.textContent = error.message;
}`;
const WORKER = `import { open } from "ivscsp";
import example from "./problem.json";
open(example).then((problem) => postMessage(problem.analyze().sets.LO.count));`;
const SOLVED = "PO has 5, LO 2";

let folder;
const inProject = (...path) => join(folder.path, ...path);
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(undefined),
});

test.beforeAll(async () => {
  ({ folder } = await installedPackage());
  writeFileSync(inProject("index.html"), '<script type="module" src="./main.js"></script>');
  writeFileSync(inProject("main.js"), PROGRAM);
  writeFileSync(inProject("worker.js"), WORKER);
  copyFileSync(EXAMPLE, inProject("problem.json"));
  mkdirSync(inProject("public"));
  copyFileSync(inProject("node_modules/ivscsp/solver_bg.wasm"), inProject("public/elsewhere.wasm"));
});
test.afterAll(() => folder.remove());

test("the development server runs it, from its own WebAssembly or from a given address", async ({ page }) => {
  const server = await createServer({ root: folder.path, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } });
  try {
    const [url] = (await server.listen()).resolvedUrls.local;
    await page.goto(url);
    await expect(page.locator("body")).toHaveText(SOLVED);
    await Promise.all([page.waitForResponse("**/elsewhere.wasm"), page.goto(`${url}?wasm=elsewhere.wasm`)]);
    await expect(page.locator("body")).toHaveText(SOLVED);
    // The server answers an unknown address with its page.
    await page.goto(`${url}?wasm=nowhere`);
    await expect(page.locator("body")).toHaveText(/could not be loaded from nowhere.*loadWasm/);
  } finally {
    await server.close();
  }
});

test("the production build runs it, and holds the WebAssembly only as a file", async ({ page }) => {
  // A development server in this process has left its own value here.
  process.env.NODE_ENV = "production";
  await build({ root: folder.path, logLevel: "warn" }).finally(() => delete process.env.NODE_ENV);
  const assets = readdirSync(inProject("dist/assets"));
  expect(assets.filter((name) => name.endsWith(".wasm"))).toHaveLength(1);
  for (const script of assets.filter((name) => name.endsWith(".js"))) {
    expect(statSync(inProject("dist/assets", script)).size, script).toBeLessThan(50_000);
  }
  const server = await serve(inProject("dist"), "/");
  await page.goto(server.url);
  await expect(page.locator("body")).toHaveText(SOLVED);
  await server.close();
});

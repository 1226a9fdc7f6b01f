// The released site: any sub-path, offline use, and the step from one release to the next.
import { appendFileSync, cpSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assemble } from "../../scripts/site/assemble.js";
import { FIRST_VISIT_CEILING, gzippedSize } from "../../scripts/site/size.js";
import { expect, test } from "./harness/index.js";
import { serve, siteFolder } from "./harness/server.js";
import { SOLVED, showsCount } from "./harness/solved.js";
import { openFile } from "./helpers/files.js";

test.use({ serviceWorkers: "allow" });

/** Puts a release in a folder. Its worker and a file among its lessons say which edition it is. */
function publish(edition, folder) {
  const parts = `${folder}-parts`;
  rmSync(parts, { recursive: true, force: true });
  cpSync("target/site-parts", parts, { recursive: true });
  appendFileSync(join(parts, "worker.js"), `\nself.edition = "${edition}";`);
  mkdirSync(join(parts, "lessons"), { recursive: true });
  writeFileSync(join(parts, "lessons/edition.txt"), edition);
  assemble(parts, folder);
}

/** Loads the page until it is solved, and returns the edition of the worker that then gives advice. */
async function visit(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await page.waitForFunction(showsCount, SOLVED);
  return editionOfWorker(page);
}

async function editionOfWorker(page) {
  const started = page.waitForEvent("worker");
  await page.getByRole("tab", { name: "Decide" }).click();
  await expect(page.getByRole("group", { name: "Safest", exact: true })).toBeVisible();
  const edition = await (await started).evaluate(() => self.edition);
  await page.getByRole("tab", { name: "Why" }).click();
  return edition;
}

/** Waits until the browser has stored whatever release the server has now. */
async function storeRelease(page) {
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || !navigator.serviceWorker.controller) {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  });
}

const storedReleases = (page) => page.evaluate(async () => (await caches.keys()).length);

test("a first visit loads at most 1,200 kB gzipped before the example is solved", async ({ page, context, baseURL }) => {
  const loaded = new Set();
  context.on("request", (request) => {
    const isForLater = request.serviceWorker() !== null || !request.url().startsWith(baseURL);
    if (!isForLater) loaded.add(request.url().slice(baseURL.length) || "index.html");
  });
  await page.goto("./");
  await page.waitForFunction(showsCount, SOLVED);
  const files = [...loaded];
  expect(files.filter((file) => file.endsWith(".wasm"))).toEqual([expect.stringContaining("playground")]);
  expect(gzippedSize(siteFolder, files)).toBeLessThanOrEqual(FIRST_VISIT_CEILING);
});

test("the styles do without light-dark(), which Safari 16 lacks", () => {
  expect(readFileSync(join(siteFolder, "index.html"), "utf8")).not.toContain("light-dark(");
});

test("a workbook opens offline, though none was opened before", async ({ page }) => {
  const server = await serve();
  await visit(page, server.url);
  await storeRelease(page);
  await server.close();
  await visit(page, server.url);
  await openFile(page, "trip.xlsx", readFileSync("tests/fixtures/everyday/list.xlsx"));
  await page.getByRole("button", { name: "Less", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("Pick one of Train, Car and Plane");
});

for (const [path, page] of [["/", ""], ["/~ada/soft%20constraints/v1.0/", "index.html?from=slides"]]) {
  test(`it works at ${path}${page}, and again offline`, async ({ page: tab }) => {
    const server = await serve(siteFolder, path);
    await visit(tab, server.url + page);
    await storeRelease(tab);
    await server.close();
    await visit(tab, server.url + page);
    await visit(tab, server.url);
    await expect(tab.locator(".notion-chip").first()).toBeVisible();
  });
}

test.describe("when a new release is published", () => {
  let folder, server;

  test.beforeEach(async ({ page }, info) => {
    folder = info.outputPath("site");
    publish("first", folder);
    server = await serve(folder);
    expect(await visit(page, server.url)).toBe("first");
    await storeRelease(page);
    publish("second", folder);
  });
  test.afterEach(() => server.close());

  test("the next load has it, and keeps it offline", async ({ page }) => {
    expect(await visit(page, server.url)).toBe("second");
    await storeRelease(page);
    await server.close();
    expect(await visit(page, server.url)).toBe("second");
  });

  test("an open tab still starts its own release's worker", async ({ page, context }) => {
    const newTab = await context.newPage();
    expect(await visit(newTab, server.url)).toBe("second");
    await storeRelease(newTab);

    const started = page.waitForEvent("worker");
    await page.evaluate(async () => {
      const script = new URL("full_worker.js", document.querySelector("link[rel=modulepreload]").href).href;
      const module = await WebAssembly.compileStreaming(fetch(new URL("full_worker_bg.wasm", script)));
      const worker = new Worker(document.querySelector("meta[name=worker]").content);
      worker.postMessage([script, module]);
      await new Promise((resolve) => (worker.onmessage = resolve));
    });
    expect(await (await started).evaluate(() => self.edition)).toBe("first");
  });

  test("an open tab finds its own release's data beside its script, also offline", async ({ page }) => {
    await storeRelease(page);
    await server.close();
    const read = async () => {
      const script = document.querySelector("link[rel=modulepreload]").href;
      return (await fetch(new URL("lessons/edition.txt", script))).text();
    };
    expect(await page.evaluate(read)).toBe("first");
  });

  test("the old one is dropped after the last tab has closed", async ({ page }) => {
    await storeRelease(page);
    expect(await storedReleases(page)).toBe(2);
    await expect(async () => {
      await visit(page, server.url);
      expect(await storedReleases(page)).toBe(1);
    }).toPass();
  });

  test("going back to the old one works too", async ({ page }) => {
    await storeRelease(page);
    publish("first", folder);
    await storeRelease(page);
    await server.close();
    expect(await visit(page, server.url)).toBe("first");
  });

  test("half an upload does not replace what works offline", async ({ page }) => {
    const release = readdirSync(folder).find((name) => name.startsWith("release-"));
    renameSync(join(folder, release, "playground_bg.wasm"), join(folder, "not-yet"));
    await storeRelease(page);
    await server.close();
    expect(await visit(page, server.url)).toBe("first");
  });
});

test("other pages in the site's folder are left alone", async ({ page }, info) => {
  const folder = info.outputPath("site");
  publish("first", folder);
  writeFileSync(join(folder, "notes.html"), "<h1>Week 3</h1>");
  const server = await serve(folder);
  await visit(page, server.url);
  await storeRelease(page);
  await page.goto(`${server.url}notes.html`);
  await expect(page.getByRole("heading")).toHaveText("Week 3");
  await server.close();
});

test("the manifest's icons exist", async ({ page }) => {
  const { icons } = JSON.parse(readFileSync(join(siteFolder, "manifest.webmanifest"), "utf8"));
  expect(icons.length).toBeGreaterThan(0);
  for (const { src, type } of icons) {
    expect((await page.request.get(src)).headers()["content-type"]).toContain(type);
  }
});

// Starts WebKitGTK on a screen in memory, and drives it by W3C WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { webkitDriverPath, xvfbPath } from "./browsers.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE_MS = 60_000;
export const [ENTER, ESCAPE] = ["\uE007", "\uE00C"];

/** Why WebKit cannot run here, if it cannot. */
export function whyNoWebKit() {
  try {
    [webkitDriverPath, xvfbPath].forEach((find) => find());
    return undefined;
  } catch (error) {
    return error.message;
  }
}

/** Gives `use` a browser, and ends it afterwards. All that it writes goes into `folder`. */
export async function withWebKit(folder, use) {
  mkdirSync(folder, { recursive: true });
  const started = [];
  const start = (program, args, options) => {
    started.unshift(spawn(program, args, options));
    return started[0];
  };
  try {
    const screen = start(xvfbPath(), ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [display] = await Promise.race([once(screen.stdout, "data"), once(screen, "exit")]);
    if (!Buffer.isBuffer(display)) throw new Error("Xvfb did not start.");
    const env = {
      PATH: process.env.PATH,
      HOME: folder,
      LANG: "C.UTF-8",
      DISPLAY: `:${String(display).trim()}`,
      // There is no desktop.
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NO_AT_BRIDGE: "1",
      // Containers and CI runners refuse the sandbox's namespaces, and only our own site is loaded.
      WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1",
    };
    const port = await freePort();
    const log = openSync(join(folder, "driver.log"), "w");
    start(webkitDriverPath(), [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: ["ignore", log, log] });
    closeSync(log);
    const driver = `http://127.0.0.1:${port}`;
    await expect(() => command(`${driver}/status`)).toPass({ timeout: 30_000 });
    const { sessionId } = await command(`${driver}/session`, { capabilities: {} });
    await use(new Tab(`${driver}/session/${sessionId}`, folder));
  } finally {
    // The browser ends with its screen.
    for (const child of started) child.kill();
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function command(url, body) {
  const response = await fetch(url, {
    method: body ? "POST" : "GET",
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message} (${url.split("/").at(-1)})`);
  return value;
}

class Tab {
  constructor(session, folder) {
    this.send = (path, body) => command(`${session}/${path}`, body);
    this.folder = folder;
  }

  /** Runs a function in the page. */
  evaluate(run, ...args) {
    return this.send("execute/sync", { script: `return (${run})(...arguments)`, args });
  }

  /** Sizes the page itself, whatever the window's frame takes. */
  async resize(width, height) {
    const [across, down] = await this.evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
    await this.send("window/rect", { width: width + across, height: height + down });
  }

  /** Waits for an element that is on show, matches a selector and has some text. */
  async find(selector, text = /(?:)/) {
    const look = (selector, source) => {
      const fits = (it) => it.getClientRects().length > 0 && new RegExp(source).test(it.textContent.trim());
      return [...document.querySelectorAll(selector)].find(fits) ?? null;
    };
    let element;
    await expect.poll(async () => (element = await this.evaluate(look, selector, text.source)), `${selector} ${text}`).not.toBeNull();
    return element;
  }

  /** An element that is drawn anew just then, as results arrive, is looked up again. */
  async click(selector, text) {
    await expect(async () => {
      const element = await this.find(selector, text);
      // The driver's own click refuses the parts of a drawing.
      const isDrawn = await this.evaluate((it) => it instanceof SVGElement, element);
      await (isDrawn ? this.drag(element, 0, 0) : this.send(`element/${element[ELEMENT]}/click`, {}));
    }).toPass({ timeout: 30_000 });
  }

  async drag(element, x, y) {
    const centre = await this.evaluate((it) => {
      const { x, y, width, height } = it.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    }, element);
    const actions = [
      { type: "pointerMove", ...centre },
      { type: "pointerDown", button: 0 },
      { type: "pointerMove", origin: "pointer", x, y, duration: 100 },
      { type: "pointerUp", button: 0 },
    ];
    await this.send("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  async type(text) {
    const actions = [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]);
    await this.send("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  async pickFile(selector, path) {
    const input = await this.send("element", { using: "css selector", value: selector });
    await this.send(`element/${input[ELEMENT]}/value`, { text: path });
  }

  async screenshot(name) {
    writeFileSync(join(this.folder, `${name}.png`), await this.send("screenshot"), "base64");
  }
}

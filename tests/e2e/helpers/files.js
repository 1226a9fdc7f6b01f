// Opens, saves and shares, as a user would.
import { readFileSync } from "node:fs";
import { expect } from "../harness/index.js";

export const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), "utf8");
export const title = (page) => page.getByLabel("Title", { exact: true });
export const messages = (page) => page.getByRole("complementary", { name: "Messages" });

export async function choose(page, menu, item) {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page.getByRole("group", { name: menu, exact: true }).getByRole("button", { name: item }).first().click();
}

export async function openFile(page, name, content) {
  const choosing = page.waitForEvent("filechooser");
  await choose(page, "Open", "Open a file");
  await (await choosing).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      return data;
    },
    [name, text],
  );
  // A real drag repeats this event, so a page that is still starting hears a later one.
  await expect(async () => {
    await page.dispatchEvent("main", "dragover", { dataTransfer });
    await page.getByText("Drop to open").waitFor({ timeout: 1000 });
  }).toPass();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** The name and text of the file that `act` downloads. */
export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

export async function rename(page, name) {
  await title(page).fill(name);
  await title(page).press("Enter");
}

/** Opens the library and gives the names in it. */
export async function library(page) {
  await choose(page, "Open", "Library");
  return page.getByRole("dialog").locator("li span");
}

/** Puts text on the clipboard and presses the keys for pasting. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

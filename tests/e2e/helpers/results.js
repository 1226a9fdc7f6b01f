// Reads the results pane.
import { expect } from "../harness/index.js";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const chip = (page, code) => page.locator(`.results-chips .notion-${code}`);
export const count = (page, code) => chip(page, code).locator(".count[aria-busy=false]");
export const rows = (page) => page.getByRole("listbox", { name: "Assignments" }).getByRole("option");
export const names = (locator) => locator.locator(".assignment");
export const status = (page) => page.locator(".results-work");

/** Waits for these counts, given by notion, to be shown as current. */
export async function expectCounts(page, counts) {
  for (const [code, size] of Object.entries(counts)) {
    await expect(count(page, code), code).toHaveText(typeof size === "number" ? String(size || "none") : size);
  }
}

/** A value's button in the grid of settled and open values. */
export const value = (page, variable, name) =>
  page.locator(".settled").getByRole("button", { name: new RegExp(`^${variable} = ${name}:`) });

/** Gives every notion a chip, or only the usual five. */
export async function showNotions(page, which = "All") {
  await page.locator(".results-chips .menu > button").click();
  await button(page, which).click();
  await page.keyboard.press("Escape");
}

/** The rows that are best in the loaded scenario. */
export const winners = (page) => rows(page).filter({ hasText: "optimal" });

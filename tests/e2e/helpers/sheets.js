// Sheets, and the actions that make each a decision.
import { expect } from "../harness/index.js";
import { SOLVED, showsCount } from "../harness/solved.js";
import { fixture, paste } from "./files.js";
import { button } from "./results.js";

export const dialog = (page) => page.getByRole("dialog");
export const settled = (page) => expect(dialog(page).locator("form")).toHaveAttribute("aria-busy", "false");

const press = (name) => (page) => button(dialog(page), name).click();
const pick = (label, option) => (page) => dialog(page).getByLabel(label, { exact: true }).selectOption(option);
export const role = (column, option) => pick(`Role of ${column}`, option);
/** Types into the blank that has taken the focus. */
const type = (label, text) => async (page) => {
  await expect(dialog(page).getByLabel(label)).toBeFocused();
  await page.keyboard.type(text);
};
const fill = (label, text) => (page) => dialog(page).getByLabel(label).fill(text);

export const FLATS = [
  press("Rent"),
  role("Commute", "Criterion: less is better"),
  type("One unit of Commute", "5 to 12"),
  role("Size", "Criterion: more is better"),
  type("One unit of Size", "€8-€20"),
];

/** Each file with its limit, the actions between pasting and Open, and what the preview then says. */
export const DECISIONS = [
  ["flats.csv", 10, FLATS, /takes off €8-€20.*Garden never falls behind/s],
  [
    "projects-needs.csv",
    7,
    [press("profit"), role("cost", "Budget"), type("The budget for cost", "150"), role("needs", "Needs")],
    /Pick any of CRM.*at most 150 in all, each with what it needs.*never falls behind/s,
  ],
  ["shifts.csv", 5, [fill("Rows to a column", "3")], /with at most 3 to each/],
  ["supply.csv", 5, [press(/how often/), press("Leave it out")], /within the capacities.*never falls behind|within the capacities.*nothing to regret/s],
  ["van.csv", 12, [role("Litres", "× fuel"), role("kWh", "× power"), press("Less")], /“kWh” adds “power”/],
  ["more-rows.csv", 4, [press("Swap rows and columns")], /a different one of Ann, Bo and Cy for each of Cook and Clean/],
  ["pick-a-column.csv", 4, [pick("Pick", "One column, by its sum"), press("Less")], /one of Alder and Birch, adding up Labour and Parts/],
  ["ranked-choices.csv", 8, [fill("“Choice 2” costs", "2 to 5")], /a different one of Maps, Robots and Poems/],
  ["yes-maybe-no.csv", 8, [fill("“Maybe” costs", "1..3")], /a different one of Mon, Tue and Wed/],
];

export async function read(page, file, actions) {
  await page.goto("./");
  await page.waitForFunction(showsCount, SOLVED);
  await paste(page, fixture(`sheets/${file}`));
  for (const act of actions) {
    await settled(page);
    await act(page);
  }
}

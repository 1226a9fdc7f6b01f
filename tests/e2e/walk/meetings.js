// The walk's steps in the Meetings view, on the paper's example. Each checks what it did to the plan.
import { expect } from "../harness/index.js";
import { choose, downloaded, paste } from "../helpers/files.js";
import { box, button, tab, type } from "../helpers/meetings.js";

const MEETINGS = 5;
const SLOTS = 5;
const CELLS = { "0.2": ["0.2", "0.2"], "0.9": ["0.9", "0.9"], "0.3–0.6": ["0.3", "0.6"], "0.5–1": ["0.5", "1"] };
const drawCell = (random) => Object.keys(CELLS)[random(Object.keys(CELLS).length)];
const cellName = (meeting, slot) => `m${meeting + 1}, t${slot + 1}`;
const timetable = (page) => page.locator(".meetings-timetable");

async function saved(page) {
  return JSON.parse((await downloaded(page, () => choose(page, "Plan", "Save plan"))).text);
}

async function expectCell(page, meeting, slot, text) {
  await expect(box(page, cellName(meeting, slot))).toHaveValue(text);
  const ends = (await saved(page)).meetings[meeting][2][slot];
  expect([ends[0], ends.at(-1)]).toEqual(CELLS[text]);
}

/** Waits until the schedules, or the reason that there are none, belong to the plan on show. */
async function settled(page) {
  const answers = page.locator(".meetings-answers > [aria-busy=false]");
  await expect(answers).toContainText(/Best schedules|No schedule is feasible/);
  await expect(answers).not.toContainText(/Not found yet|A smaller such set/);
}

async function travel(page, name) {
  if (await button(page, name).isDisabled()) return false;
  const before = await saved(page);
  await button(page, name).click();
  expect(await saved(page)).not.toEqual(before);
}

/** Each takes a step, or returns false if it does not apply. */
export const STEPS = {
  async attendance(page, random) {
    // Most new duties leave no schedule, so a plan without one is relieved of a duty.
    await settled(page);
    const duties = (await saved(page)).agents.flatMap(([, meetings], agent) => meetings.map((it) => [agent, it]));
    const isStuck = await page.getByText("No schedule is feasible").isVisible();
    const [agent, meeting] = isStuck ? duties[random(duties.length)] : [random(3), random(MEETINGS)];
    await tab(page, "Attendance");
    const tick = box(page, `a${agent + 1}, m${meeting + 1}`);
    const attends = !(await tick.isChecked());
    await tick.setChecked(attends);
    expect((await saved(page)).agents[agent][1].includes(meeting)).toBe(attends);
  },
  async preference(page, random) {
    const [meeting, slot, text] = [random(MEETINGS), random(SLOTS), drawCell(random)];
    await tab(page, "Preferences");
    await type(page, cellName(meeting, slot), text);
    await expectCell(page, meeting, slot, text);
  },
  async mistype(page, random) {
    const [cell, before] = [cellName(random(MEETINGS), random(SLOTS)), await saved(page)];
    await tab(page, "Preferences");
    await type(page, cell, "7");
    await expect(page.getByText(`${cell}: 7 is out of range`)).toBeVisible();
    expect(await saved(page)).toEqual(before);
  },
  async pasteBlock(page, random) {
    const [meeting, slot] = [random(MEETINGS - 1), random(SLOTS - 1)];
    const block = [0, 1].map(() => [drawCell(random), drawCell(random)]);
    await tab(page, "Preferences");
    await box(page, cellName(meeting, slot)).focus();
    await paste(page, block.map((row) => row.join("\t")).join("\n"));
    await expectCell(page, meeting, slot + 1, block[0][1]);
    await expectCell(page, meeting + 1, slot, block[1][0]);
  },
  async chooseSchedule(page, random) {
    await settled(page);
    const choices = await page.locator(".meetings-card button:enabled").all();
    if (choices.length === 0) return false;
    const at = random(choices.length);
    await choices[at].click();
    expect((await saved(page)).schedule).toBe([undefined, "optimist", "necessary"][at]);
  },
  async moveMeeting(page, random) {
    await settled(page);
    if (!(await timetable(page).isVisible())) await button(page, "Try a schedule by hand").click();
    const [meeting, slot] = [random(MEETINGS), random(SLOTS)];
    await box(page, "Move").selectOption({ index: meeting });
    await box(page, "to slot").selectOption({ index: slot });
    expect((await saved(page)).schedule[meeting]).toBe(slot);
  },
  undoInPlan: (page) => travel(page, "Undo"),
  redoInPlan: (page) => travel(page, "Redo"),
};

/** All that the user has done in the view, as plain data. It leaves the Attendance tab on show. */
export async function shown(page) {
  await settled(page);
  await tab(page, "Preferences");
  const errors = await page.locator(".meetings-grid .error p").allTextContents();
  await tab(page, "Attendance");
  return {
    plan: await saved(page),
    errors,
    timetable: await timetable(page).locator("h2, [role=status], tbody td").allTextContents(),
    canUndo: await button(page, "Undo").isEnabled(),
    canRedo: await button(page, "Redo").isEnabled(),
  };
}

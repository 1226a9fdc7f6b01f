// What the notice of an edit must say, worked out from the problems before and after it.
import { expect } from "../harness/index.js";
import { messages } from "../helpers/files.js";
import { button } from "../helpers/teach.js";

function listed(names) {
  const shown = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  return [shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" and ");
}

const the = (noun, names) => (names.length === 0 ? "" : `the ${noun}${names.length > 1 ? "s" : ""} ${listed(names)}`);

/**
 * Empty if there must be none. `renamed` maps the old names of one variable's values to the new, and
 * `successor` gives what a table or a rule has become, if it stays.
 */
export function noticeOf(before, after, { renamed = new Map(), successor }) {
  const domainOf = (name) => after.variables.find((it) => it.name === name)?.domain;
  const gone = before.variables.map((it) => it.name).filter((name) => !domainOf(name));
  const { name, domain = [] } = before.variables.find((it) => String(domainOf(it.name) ?? it.domain) !== String(it.domain)) ?? {};
  const kept = domain.map((it) => renamed.get(it) ?? it);
  const dropped = kept.filter((it) => !domainOf(name).includes(it));
  const added = domainOf(name)?.filter((it) => !kept.includes(it)) ?? [];
  const lost = (isRule) => before.tables.filter((it) => !successor(it) && Boolean(it.rule) === isRule).map((it) => it.title);
  const along = [the("table", lost(false)), the("rule", lost(true))].filter(Boolean).join(", and ");
  const cause = dropped.length > 0 ? `${the("value", dropped)} of ${name}` : listed(gone);
  const rules = before.tables.filter((it) => it.rule && successor(it));
  const rewritten = rules.filter((it) => it.rule !== successor(it).rule).map((it) => `“${it.rule}” as “${successor(it).rule}”`);
  const isChanged = (rule) =>
    Object.entries(rule.cells).some(([key, cell]) => {
      const now = successor(rule).cells[movedKey(key, name, renamed)];
      return now && String(now) !== String(cell);
    });
  const changed = rules.filter(isChanged).map((it) => `“${it.rule}”`);
  const sentences = [
    ["Deleted", [cause, along].filter(Boolean).join(", and with it ")],
    ["Renamed", renamed.size > 0 && `${listed([...renamed].map((it) => it.join(" to ")))} in ${name}`],
    ["Added", added.length > 0 && `${listed(added)} to ${name}`],
    ["Rewrote", the("rule", rewritten)],
    ["Changed what is allowed by", the("rule", changed)],
  ].filter(([, rest]) => rest);
  return sentences.every(([verb]) => verb === "Added") ? "" : sentences.map((it) => `${it.join(" ")}.`).join(" ");
}

/** The key of a cell once values of the variable `name` are renamed. */
export function movedKey(key, name, renamed) {
  const moved = ([variable, value]) => `${variable} = ${(variable === name && renamed.get(value)) || value}`;
  return key.split(", ").map((pair) => moved(pair.split(" = "))).join(", ");
}

/** Puts the notice away afterwards, since it may lie over the canvas. */
export async function expectNotice(page, text) {
  const notice = messages(page).locator(".notice").filter({ hasText: /^(Deleted|Renamed|Added|Rewrote|Made|Changed) / });
  await expect(notice.locator("p")).toHaveText(text ? [text] : []);
  if (text) await button(notice, "Dismiss").click();
}

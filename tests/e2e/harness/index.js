// What specs import: `page.goto("./")` opens the built site, and any fault fails the test.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { watchForFaults } from "./faults.js";
import { serve } from "./server.js";

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: async ({}, use) => {
    const server = await serve();
    await use(server.url);
    await server.close();
  },
  // A test that provokes a fault on purpose asserts on this list, then empties it.
  faults: [
    async ({ context }, use) => {
      const faults = watchForFaults(context);
      await use(faults);
      expect(faults, "faults in the page").toEqual([]);
    },
    { auto: true },
  ],
});

/** Fails unless axe-core finds nothing in the page as it stands, both light and dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    // Without motion, no colour is measured halfway through a transition.
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
    expect(found, `axe-core, ${colorScheme}`).toEqual([]);
  }
  await page.emulateMedia({ reducedMotion: null });
}

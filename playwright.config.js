// The tests that work from outside: the built site, the packages and the set-up scripts.
import { defineConfig } from "@playwright/test";
import { quickOptions } from "./tests/e2e/harness/browsers.js";
import { FAMILIES, fontConfig } from "./tests/e2e/harness/fonts.js";

const [usual, ...others] = FAMILIES;
process.env.FONTCONFIG_FILE = fontConfig(usual);
/** @param {string} family */
const inFamily = (family) => ({ ...quickOptions(), env: { ...process.env, FONTCONFIG_FILE: fontConfig(family) } });

export default defineConfig({
  projects: [
    { name: "site", testDir: "tests/e2e" },
    ...others.map((family) => ({
      name: `site-in-${family}`,
      testDir: "tests/e2e",
      testMatch: "legibility.spec.js",
      use: { launchOptions: inFamily(family) },
    })),
    { name: "packages", testDir: "tests/packages", workers: 1 },
    { name: "setup", testDir: "tests/setup" },
  ],
  outputDir: "target/e2e",
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: quickOptions(),
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    serviceWorkers: "block",
  },
});

// The tests that work from outside: the built site, the packages and the set-up scripts.
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/e2e/harness/browsers.js";

export default defineConfig({
  projects: [
    { name: "site", testDir: "tests/e2e" },
    { name: "packages", testDir: "tests/packages" },
    { name: "setup", testDir: "tests/setup" },
  ],
  outputDir: "target/e2e",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    serviceWorkers: "block",
  },
});

// End-to-end tests of the built site, in the Chromium that is installed.
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/e2e/harness/browsers.js";

export default defineConfig({
  testDir: "tests/e2e",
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

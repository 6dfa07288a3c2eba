import { defineConfig } from "@playwright/test";
import { LAUNCH_OPTIONS } from "./tests/support/chromium.js";

/** `npm run check` leaves these to `npm test`. */
const SLOW = /(limits|refusals|shadowing)\.spec/;

export default defineConfig({
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: LAUNCH_OPTIONS, viewport: { width: 1366, height: 768 }, actionTimeout: 30_000 },
  projects: [
    { name: "node", testDir: "tests/node", testIgnore: SLOW },
    // Early, so that the other tests run beside its long builds.
    { name: "install", testDir: "tests/install", timeout: 1_200_000, fullyParallel: false },
    { name: "node-slow", testDir: "tests/node", testMatch: SLOW },
    { name: "browser", testDir: "tests/browser" },
    { name: "hosts", testDir: "tests/hosts" },
    { name: "release", testDir: "tests/release" },
  ],
});

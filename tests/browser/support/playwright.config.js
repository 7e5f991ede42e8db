import { launchOptions } from "./chromium.js";
import { PHONE } from "./index.js";

export default {
  testDir: "..",
  testMatch: "*.spec.js",
  outputDir: "../../../target/browser",
  forbidOnly: Boolean(process.env.CI),
  workers: process.env.CI ? 2 : 1,
  reporter: "list",
  // Generous, since nothing here is a test of speed.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  use: { ...PHONE, locale: "en-GB", actionTimeout: 45_000, launchOptions: launchOptions(), screenshot: "only-on-failure" },
};

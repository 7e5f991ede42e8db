// Opens a mesh of a million triangles in dist/adriza.html, and reports the tab's peak memory. Linux only.
// benches/growth.rs writes the file.

import { chromium } from "@playwright/test";
import fs from "node:fs";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { PHONE, open, settled, verdict } from "../tests/browser/support/index.js";

const stl = `${process.env.CARGO_TARGET_DIR ?? "target"}/tmp/spheroid-1000000.stl`;
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage(PHONE);
page.setDefaultTimeout(0);
const tools = await browser.newBrowserCDPSession();

/** Of the process that holds the page and its workers, which is the largest renderer. */
async function report(stage) {
  const { processInfo } = await tools.send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${id}/status`, "utf8"))[1] * 1.024e-3;
  const megabytes = Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak));
  console.log(`  ${stage}: ${((performance.now() - start) / 1e3).toFixed(1)} s, peak ${megabytes.toFixed(0)} MB`);
}

console.log("A million triangles in the page (target: 500 MB or less)");
await open(page, "boat/import");
const start = performance.now();
await report("before");
await page.getByTestId("import-file").setInputFiles(stl);
await page.getByTestId("import-deck-0").check();
await settled(page);
await report("shown");
await page.getByTestId("import-accept").click();
await page.getByTestId("gz-chart").waitFor();
await verdict(page);
await report("accepted, with her verdict");
await browser.close();

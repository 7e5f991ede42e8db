// Opens a mesh of a million triangles in dist/adriza.html, and reports the tab's peak memory. Linux only.
// benches/growth.rs writes the file.

import { chromium } from "@playwright/test";
import fs from "node:fs";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { PHONE, go, open, settled, verdict } from "../tests/browser/support/index.js";

const stl = `${process.env.CARGO_TARGET_DIR ?? "target"}/tmp/spheroid-1000000.stl`;
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage(PHONE);
page.setDefaultTimeout(0);
const tools = await browser.newBrowserCDPSession();

/** Of the process that holds the page and its workers, which is the largest renderer. */
async function report(stage) {
  const { processInfo } = await tools.send("SystemInfo.getProcessInfo");
  const sizes = ({ id }) => {
    const status = fs.readFileSync(`/proc/${id}/status`, "utf8");
    return ["VmHWM", "RssFile"].map((name) => Math.round(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1] * 1.024e-3));
  };
  const [[peak, code]] = processInfo.filter(({ type }) => type === "renderer").map(sizes).sort(([one], [other]) => other - one);
  const seconds = ((performance.now() - start) / 1e3).toFixed(1);
  console.log(`  ${stage}: ${seconds} s; peak ${peak - code} MB, besides ${code} MB of the browser's own code`);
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
await go(page, "trip");
await report("on Trip, where both workers hold her");
await browser.close();

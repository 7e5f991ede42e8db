// Times dist/adriza.html with a large fleet, on a phone's screen: node benches/fleet.js [BOATS] [SLOWDOWN]
// SLOWDOWN throttles the page's thread, as a cheap phone would. Summaries are being computed all the while.

import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { PHONE, open } from "../tests/browser/support/index.js";
import { shelf } from "../tests/browser/support/keeping.js";

const [count = 1000, slowdown = 1] = process.argv.slice(2).map(Number);
const report = (what, time) => console.log(`${what.padEnd(52)}${time.toFixed(0).padStart(8)} ms`);

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage(PHONE);
page.setDefaultTimeout(0);
await open(page, "boat");
const lancha = JSON.parse(await page.evaluate("wasm_bindgen.rescue()"));
const records = Array.from({ length: count }, (_, number) => {
  const [id, name] = [`boat-${number}`, `Lancha ${(number * 389) % count}`];
  const lightship = { ...lancha.lightship, vcg: lancha.lightship.vcg + (0.3 * number) / count };
  return [id, { id, name, saved: new Date().toISOString(), file: JSON.stringify({ ...lancha, name, lightship }) }];
});
await shelf(page, Object.fromEntries(records));
const tools = await page.context().newCDPSession(page);
await tools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });

/** From an action to the frame after the list's first row has changed. */
function untilShown([id, value]) {
  const first = () => document.querySelector(".fleet-list a")?.getAttribute("href");
  const [before, start, control] = [first(), performance.now(), document.querySelector(`[data-testid="${id}"]`)];
  if (value === undefined) control.click();
  else Object.assign(control, { value }).dispatchEvent(new Event("change", { bubbles: true }));
  return new Promise((resolve) => {
    const look = () => (first() === before ? requestAnimationFrame(look) : setTimeout(() => resolve(performance.now() - start)));
    requestAnimationFrame(look);
  });
}

/** The gaps between frames, shortest first, until every boat has a verdict. */
async function framesWhileJudging() {
  const gaps = [];
  for (let last = performance.now(); document.querySelector('.fleet-tally [data-state="neutral"]'); ) {
    await new Promise(requestAnimationFrame);
    gaps.push(performance.now() - last);
    last = performance.now();
  }
  return gaps.sort((one, other) => one - other);
}

async function median(actions) {
  const times = [];
  for (const action of actions) times.push(await page.evaluate(untilShown, action));
  return times.sort((one, other) => one - other)[times.length >> 1];
}

console.log(`A fleet of ${count} lanchas, with the page's thread slowed ${slowdown} times`);
const start = performance.now();
report("open the list, the first time", await median([["to-fleet"]]));
const gaps = await page.evaluate(framesWhileJudging);
report("every verdict, the first time", performance.now() - start);
report("  gap between frames meanwhile, 95th percentile", gaps[Math.floor(0.95 * gaps.length)] ?? 0);
report("  the longest", gaps.at(-1) ?? 0);
report("turn a page", await median(Array(5).fill(["later"])));
report("search", await median(["2", "3", "4", "5", ""].map((words) => ["fleet-search", words])));
report("sort", await median(["1", "0", "1", "0", "1"].map((order) => ["fleet-sort", order])));

await page.evaluate(() => (location.hash = "#/boat"));
await page.reload();
await page.getByTestId("to-fleet").waitFor();
report("open the list after a reload, with every verdict", await median([["to-fleet"]]));
await browser.close();

// Times dist/adriza.html on a phone's screen: node benches/page.js
// scripts/bench.sh gives it the frigate's STL and the native times for the same curve, in the environment.

import { chromium } from "@playwright/test";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { APP, PHONE, go, open, settled } from "../tests/browser/support/index.js";

const SLOWDOWN = 4;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const browser = await chromium.launch(launchOptions());

/** Chromium slows a page's own thread, but not its workers. */
async function slowPage(rate = SLOWDOWN) {
  const page = await browser.newPage(PHONE);
  const tools = await page.context().newCDPSession(page);
  await tools.send("Emulation.setCPUThrottlingRate", { rate });
  return page;
}

async function engine() {
  const { ADRIZA_FRIGATE, ADRIZA_BASELINE, ADRIZA_NATIVE } = process.env;
  if (!ADRIZA_FRIGATE) return;
  const page = await browser.newPage(PHONE);
  await open(page, "boat");
  const time = (stl) => Math.min(...[1, 2, 3, 4, 5].map(() => (0, eval)("wasm_bindgen").time_curve(new TextEncoder().encode(stl), 100)));
  const wasm = await page.evaluate(time, fs.readFileSync(ADRIZA_FRIGATE, "utf8"));
  console.log(`91 free-trim angles in wasm: ${wasm.toFixed(2)} ms`);
  if (ADRIZA_NATIVE) console.log(`  ${(wasm / ADRIZA_NATIVE).toFixed(1)} times the native time (target: 2 or less)`);
  if (ADRIZA_BASELINE) console.log(`  NavalToolbox: ${((1e3 * ADRIZA_BASELINE) / wasm).toFixed(0)} times as long (target: 150 or more)`);
  await page.close();
}

/** Runs in the page: resolves, after the frame that shows it, once the verdict is current. */
function watchVerdict() {
  window.verdictShown = () =>
    new Promise((resolve) => {
      const look = () => {
        const banner = document.querySelector('[data-testid="verdict"]');
        if (!banner || banner.classList.contains("awaited")) return void requestAnimationFrame(look);
        setTimeout(() => resolve(performance.now()));
      };
      requestAnimationFrame(look);
    });
  window.firstVerdict = window.verdictShown();

  window.workerTimes = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    const [asked, once] = [performance.now(), { once: true, capture: true }];
    const answered = () => window.workerTimes.push(performance.now() - asked);
    if (request.job === "trip-verdict") this.addEventListener("message", answered, once);
    post.call(this, request);
  };
}

/** Median times to the first verdict and to each later one: on screen, and in the worker alone. */
async function timeTrip(rate) {
  const [starts, moves, workerStarts, workerMoves] = [[], [], [], []];
  for (let run = 0; run < 3; run++) {
    const page = await slowPage(rate);
    await page.addInitScript(watchVerdict);
    await page.goto(pathToFileURL(APP).href);
    starts.push(await page.evaluate(() => window.firstVerdict));
    for (let boxes = 10; boxes <= 70; boxes += 10) {
      await settled(page);
      const move = async (value) => {
        const [slider, start] = [document.querySelector('[data-testid="stowed-0-slider"]'), performance.now()];
        Object.assign(slider, { value }).dispatchEvent(new Event("input", { bubbles: true }));
        return (await window.verdictShown()) - start;
      };
      moves.push(await page.evaluate(move, boxes));
    }
    const [first, ...later] = await page.evaluate(() => window.workerTimes);
    workerStarts.push(first);
    workerMoves.push(...later);
    await page.close();
  }
  return [[starts, workerStarts], [moves, workerMoves]].map((times) => times.map(median));
}

async function trip() {
  const [plain, slowed] = [await timeTrip(1), await timeTrip(SLOWDOWN)];
  ["to the first verdict (aim: 2000)", "from a slider's move to the new verdict (aim: 50)"].forEach((what, index) => {
    const [[unslowed, worker], [shown]] = [plain[index], slowed[index]];
    const all = shown + (SLOWDOWN - 1) * worker;
    console.log(`  ${what}: ${shown.toFixed(0)} ms; ${all.toFixed(0)} were the worker slowed too; ${unslowed.toFixed(0)} at full speed`);
  });
}

async function classroom() {
  const page = await slowPage();
  await open(page, "learn");
  await go(page, "learn/bench");
  await page.getByTestId("sea-3").check();
  for (const boats of ["one boat", "two boats"]) {
    await page.waitForTimeout(1000);
    const gaps = await page.evaluate(async () => {
      const times = [];
      while (times.length < 120) times.push(await new Promise(requestAnimationFrame));
      return times.slice(1).map((time, index) => time - times[index]);
    });
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
    console.log(`  the bench in waves, ${boats}: ${mean.toFixed(0)} ms a frame, ${(1e3 / mean).toFixed(0)} a second (aim: 30)`);
    await page.getByTestId("second-boat").check();
  }
  await page.close();
}

console.log(`adriza.html: ${fs.statSync(APP).size} bytes (target: 1500000 or less)`);
await engine();
console.log(`With the page's thread slowed ${SLOWDOWN} times`);
await trip();
await classroom();
await browser.close();

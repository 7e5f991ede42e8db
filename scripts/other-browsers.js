// Follows the main path through dist/adriza.html in Firefox and in WebKit: node scripts/other-browsers.js
// On Debian: apt-get install firefox-esr webkit2gtk-driver xvfb; cargo install geckodriver; run it under xvfb-run.

import { spawn } from "node:child_process";
import fs from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { APP } from "../tests/browser/support/index.js";

const ADDRESS = pathToFileURL(APP).href;
const DRIVERS = { firefox: ["geckodriver", 4457], webkit: ["WebKitWebDriver", 4458] };

/** Runs in the page, and throws at the first step that fails. */
async function mainPath() {
  const find = (id) => document.querySelector(`[data-testid="${id}"]`);
  const until = async (step, holds) => {
    for (let tries = 0; !holds(); tries++) {
      if (tries > 600) throw new Error(`${step}: ${document.getElementById("cause").textContent}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  };
  const isSettled = () => !document.querySelector('[aria-busy="true"]');
  const shows = (state) => isSettled() && find("verdict")?.dataset.state === state;
  await until("a green verdict", () => shows("green"));
  const chart = find("gz-chart");
  await until("a curve", () => chart.getContext("2d").getImageData(0, 0, chart.width, chart.height).data.some(Boolean));
  Object.assign(find("stowed-0-slider"), { value: 200 }).dispatchEvent(new Event("input", { bubbles: true }));
  await until("red, with advice", () => shows("red") && find("advice-apply"));
  find("advice-apply").click();
  await until("the advice clears her", () => shows("green") || shows("amber"));
  await until("she is saved", () => /Saved|Guardad/.test(document.querySelector("header").textContent));
  location.hash = "#/trip/card";
  await until("the card", () => document.querySelector(".sheet-preview")?.srcdoc.includes("Lancha"));
  location.hash = "#/learn/bench";
  await until("the bench", () => find("heel-0")?.textContent && isSettled());
  location.hash = "#/trip";
  await until("back to Trip", () => find("verdict") && isSettled());
  return navigator.userAgent;
}

async function follow(command, port) {
  const driver = spawn(command, [`--port=${port}`], { stdio: "ignore" }).on("error", console.error);
  const send = async (method, path, body) => {
    const request = { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
    const answer = await fetch(`http://127.0.0.1:${port}/session${path}`, request);
    const { value } = await answer.json();
    if (!answer.ok) throw new Error(value.message);
    return value;
  };
  try {
    await pause(1000);
    const { sessionId } = await send("POST", "", { capabilities: { alwaysMatch: { timeouts: { script: 300_000 } } } });
    await send("POST", `/${sessionId}/url`, { url: ADDRESS });
    const agent = await send("POST", `/${sessionId}/execute/sync`, { script: `return (${mainPath})()`, args: [] });
    const picture = Buffer.from(await send("GET", `/${sessionId}/screenshot`), "base64");
    await send("DELETE", `/${sessionId}`);
    return { agent, picture };
  } finally {
    driver.kill();
  }
}

fs.mkdirSync("target/shots", { recursive: true });
for (const [name, driver] of Object.entries(DRIVERS)) {
  try {
    const { agent, picture } = await follow(...driver);
    fs.writeFileSync(`target/shots/${name}.png`, picture);
    console.log(`passed: ${agent}`);
  } catch (cause) {
    console.error(`FAILED in ${name}: ${cause.message}`);
    process.exitCode = 1;
  }
}

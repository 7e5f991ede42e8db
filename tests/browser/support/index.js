// What every browser test shares. A test runs on a phone, in English, unless it says `test.use(LAPTOP)` or
// `test.use(SPANISH)`. It fails on any page error, outside request, or missing translation.

import { test as base, expect } from "@playwright/test";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { serve } from "../../../scripts/serve.js";

export { expect, serve };

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const DIST = path.join(ROOT, "dist");
export const APP = path.join(DIST, "adriza.html");

export const PHONE = { viewport: { width: 360, height: 640 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
export const LAPTOP = { viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1, hasTouch: false, isMobile: false };
export const SPANISH = { locale: "es-PE" };
export const LANGUAGES = { en: { locale: "en-GB" }, es: SPANISH };

/** Runs in each page, and reports what the test must fail on. */
function lookOut() {
  const report = (fault) => console.error(`FAULT ${fault}`);
  addEventListener("securitypolicyviolation", (event) => report(`${event.violatedDirective} ${event.blockedURI}`));
  const inspect = (node) => {
    const shipped = node.nodeName === "SCRIPT" || node.parentNode?.nodeName === "SCRIPT";
    const key = shipped ? null : /⟦.*?⟧/.exec(node.textContent ?? "");
    if (key) report(`no translation for ${key}`);
  };
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      (type === "characterData" ? [target] : addedNodes).forEach(inspect);
    }
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

async function guard(context, faults) {
  await context.addInitScript(lookOut);
  context.on("weberror", (error) => faults.push(String(error.error().stack ?? error.error())));
  context.on("console", (message) => /^FAULT /.test(message.text()) && faults.push(message.text()));
  context.on("request", (request) => {
    if (!/^(file:|blob:|data:|about:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
  });
}

export const test = base.extend({
  /** What has gone wrong so far. A test that provokes a fault empties it. */
  faults: [
    async ({ context }, use) => {
      const faults = [];
      await guard(context, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Makes a page in a clean profile, guarded like the first: `await cleanPage(SPANISH)`. */
  cleanPage: async ({ browser, faults }, use) => {
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({ ...PHONE, ...options });
      contexts.push(context);
      await guard(context, faults);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },

  /** dist/ served on loopback from a sub-path, as `{ url, stop }`. */
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const site = await serve(DIST, { base: "/some/folder/" });
    await use(site);
    await site.stop();
  },
});

/** Opens the app at a route: from a file with the network off, unless `from` is a site's address. */
export async function open(page, route = "", from = APP) {
  const hosted = from.startsWith("http");
  await page.context().setOffline(!hosted);
  await page.goto((hosted ? from : pathToFileURL(from).href) + (route && `#/${route}`));
  await settled(page);
}

/** Goes to a route without loading the page again. */
export async function go(page, route) {
  await page.evaluate((route) => (location.hash = `#/${route}`), route);
  await settled(page);
}

/** Waits until the app has started and no result on screen is awaited. */
export async function settled(page, timeout = 120_000) {
  const stage = () =>
    page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const cause = document.getElementById("cause")?.textContent;
      if (cause) throw new Error(`The app stopped: ${cause}`);
      return document.querySelector("main") && !document.querySelector('[aria-busy="true"]') ? "settled" : "busy";
    });
  await expect.poll(stage, { timeout, intervals: [30, 100, 250] }).toBe("settled");
}

/** Types into a field and leaves it. */
export async function enter(page, id, value) {
  await page.getByTestId(id).fill(String(value));
  await page.getByTestId(id).blur();
}

/** The verdict's colour, once it is current. */
export async function verdict(page) {
  await settled(page);
  return page.getByTestId("verdict").getAttribute("data-state");
}

/** Clicks something that downloads a file, and gives `{ name, path, text }`. */
export async function downloaded(page, locator) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), locator.click()]);
  const name = download.suggestedFilename();
  const file = path.join(fs.mkdtempSync(test.info().outputPath("download-")), name);
  await download.saveAs(file);
  return { name, path: file, text: fs.readFileSync(file, "utf8") };
}

/** Clicks something that prints, and gives the document's HTML. */
export async function printed(page, locator) {
  await page.evaluate(() => document.getElementById("printed")?.remove());
  await locator.click();
  return page.locator("#printed").getAttribute("srcdoc", { timeout: 120_000 });
}

/** Drops a file on the page. */
export async function drop(page, name, content) {
  const dropFile = ([name, base64]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  await page.evaluate(dropFile, [name, Buffer.from(content).toString("base64")]);
}

/** Nothing sticks out sideways, and axe finds nothing serious. */
export async function expectAccessible(page, check = expect) {
  const { default: AxeBuilder } = await import("@axe-core/playwright");
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  check(width, page.url().split("#")[1]).toBeLessThanOrEqual(page.viewportSize().width);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().exclude("#printed").analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  check(serious.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`)).toEqual([]);
}

/** A file that belongs to others and lies beside the checkout. Without it the test is skipped, except in CI. */
export function shared(name) {
  const file = path.join(ROOT, "../shared", name);
  if (!fs.existsSync(file)) {
    if (process.env.CI) throw new Error(`${file} is missing`);
    console.warn(`SKIPPED: ${file} is missing`);
    test.skip();
  }
  return file;
}

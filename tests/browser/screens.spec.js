// Every screen that links lead to. With SHOTS set to a folder, each is photographed into it.

import fs from "node:fs";
import { LANGUAGES, LAPTOP, ROOT, drop, expect, expectAccessible, go, open, settled, test } from "./support/index.js";

const PLACES = ["trip", "boat", "tests", "learn", "fleet"];
/** Screens that open only on a tap, as a route and what to tap. */
const TAPPED = [
  ["boat", "about"],
  ["boat/spaces", "space-3"],
  ["boat/stowage", "place-0"],
  ["boat/openings", "opening-0"],
  ["trip", "flood"],
  ["trip", "every-figure"],
];
/** Screens that are alike but for an index or a name. */
const kindOf = (route) => route.replace(/\d+/g, "0").replace(/(lesson|challenge|fleet\/boat)\/.*/, "$1");

function withLargeText() {
  document.documentElement.style.fontSize = "200%";
  const width = document.documentElement.scrollWidth;
  document.documentElement.style.fontSize = "";
  return width;
}

/** What looks as if it could be pressed, but is out of the keyboard's reach. */
function mouseOnly() {
  const pressable = [...document.querySelectorAll("main *")].filter((one) => getComputedStyle(one).cursor === "pointer");
  const reachable = "a[href], button, input, select, label, summary, canvas, [tabindex]";
  return pressable.filter((one) => !one.closest(reachable)).map((one) => one.outerHTML);
}

async function inspect(page, name) {
  await test.step(name, async () => {
    await expectAccessible(page, expect.soft);
    expect.soft(await page.evaluate(withLargeText), name).toBeLessThanOrEqual(page.viewportSize().width);
    expect.soft(await page.evaluate(mouseOnly), name).toEqual([]);
  });
  if (!process.env.SHOTS) return;
  const size = page.viewportSize();
  await page.setViewportSize({ ...size, height: Math.min(await page.evaluate(() => document.documentElement.scrollHeight), 4000) });
  await settled(page);
  await page.screenshot({ path: `${process.env.SHOTS}/${size.width}-${name.replace(/\W+/g, "-")}.png`, scale: "css", animations: "disabled" });
  await page.setViewportSize(size);
}

/** Inspects each kind of screen that can be reached from these routes without leaving them. Gives how many. */
async function tour(page, starts) {
  const routes = [...starts];
  for (const route of routes) {
    await go(page, route);
    await inspect(page, route);
    const links = await page.locator('main a[href^="#/"]').evaluateAll((all) => all.map((link) => link.hash.slice(2).split("?")[0]));
    for (const link of links) {
      const isNew = !routes.some((known) => kindOf(known) === kindOf(link));
      if (isNew && starts.some((start) => link.startsWith(start))) routes.push(link);
    }
  }
  return routes.length;
}

for (const [language, device, colorScheme] of [["es", {}, "light"], ["en", LAPTOP, "dark"]]) {
  test.describe(`in ${language} and ${colorScheme}`, () => {
    test.use({ ...device, ...LANGUAGES[language], colorScheme });

    test("every screen is accessible, and fits at twice the text size", async ({ page }) => {
      test.slow();
      await open(page);
      expect(await tour(page, PLACES)).toBeGreaterThan(35);
      for (const [route, id] of TAPPED) {
        await go(page, route);
        await page.getByTestId(id).click();
        await settled(page);
        await inspect(page, `${route} ${id}`);
      }
    });

    test("so is every screen of a boat that was measured, tested and kept", async ({ page }) => {
      test.slow();
      await open(page, "boat");
      await drop(page, "her.json", fs.readFileSync(`${ROOT}/tests/data/frozen/surveyed-1.boat.json`));
      await page.getByTestId("dismiss-notice").click();
      const steps = ["plan", "ready", "waterline", "weights", "readings", "result"].map((step) => `tests/incline/${step}`);
      const routes = [...steps, "tests/roll", "boat/tape", "boat/tape/set-up", "boat/tape/hold", "fleet"];
      for (const route of routes) {
        await go(page, route);
        await inspect(page, `kept ${route}`);
      }
      await page.locator(".fleet-list a").first().click();
      await settled(page);
      await inspect(page, "kept fleet boat");
      await drop(page, "offsets.csv", fs.readFileSync(`${ROOT}/tests/import/files/offsets.csv`));
      await page.getByTestId("import-accept").waitFor();
      await inspect(page, "a hull being read");
    });

    test("so is every screen of a ro-ro ship", async ({ page }) => {
      await open(page, "boat/new");
      await page.getByTestId("sample-ferry").click();
      expect(await tour(page, ["boat/roro"])).toBeGreaterThan(4);
    });
  });
}

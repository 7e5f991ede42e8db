import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { APP, LAPTOP, SPANISH, downloaded, drop, enter, expect, go, open, settled, test } from "./support/index.js";

test("the language follows the browser, and the switch is remembered", async ({ cleanPage }) => {
  const page = await cleanPage(SPANISH);
  await open(page, "boat/spaces");
  await expect(page.locator("h1")).toHaveText("Tanques y bodegas");
  await expect(page.getByTestId("space-0")).toContainText("babor");
  await page.getByTestId("language").tap();
  await expect(page.locator("h1")).toHaveText("Tanks and holds");
  await expect(page.getByTestId("space-0")).toContainText("Port");
  await page.reload();
  await expect(page.locator("h1")).toHaveText("Tanks and holds");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("a figure takes a comma or a point, and a bad one is named and changes nothing", async ({ page }) => {
  await open(page, "boat/lightship?field=lightship-mass");
  const mass = page.getByTestId("lightship-mass");
  await expect(mass).toBeFocused();
  await enter(page, "lightship-mass", "19,25");
  for (const [typed, cause] of [["12x", "“12x” is not a number"], ["NaN", "not a number"], ["-3", "more than 0"]]) {
    await mass.clear();
    await mass.pressSequentially(typed);
    await mass.blur();
    await expect(page.getByTestId("lightship-mass-fault")).toContainText(new RegExp(`^Weight: .*${cause}`));
  }
  await go(page, "boat");
  await expect(page.getByTestId("to-boat-lightship")).toContainText("19.25 t");
});

test("a spell of typing is one step of undo", async ({ page }) => {
  await open(page, "boat/lightship");
  const mass = page.getByTestId("lightship-mass");
  const before = await mass.inputValue();
  await mass.clear();
  await mass.pressSequentially("21.75");
  await page.getByTestId("undo").tap();
  await expect(mass).toHaveValue(before);
  await expect(page.getByTestId("undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+Z");
  await expect(mass).toHaveValue("21.75");
});

test("a boat file that is cut off or from a newer version is named, and the boat stays", async ({ page }) => {
  await open(page, "boat");
  const { text } = await downloaded(page, page.getByTestId("save-boat"));
  await drop(page, "cut.json", text.slice(0, 900));
  await drop(page, "newer.json", text.replace("adriza-boat/1", "adriza-boat/7"));
  await expect(page.getByTestId("notice").filter({ hasText: "cut.json was not opened" })).toBeVisible();
  await expect(page.getByTestId("notice").filter({ hasText: "adriza-boat/7" })).toBeVisible();
  await expect(page.getByTestId("boat-name")).toHaveText("Lancha");
});

test("a worker that fails gives no verdict, offers the boat, and is replaced", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (window.breakWorker && request.job) {
        setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: { crashed: "out of memory" } })));
      } else post.call(this, request);
    };
  });
  await open(page, "boat/lightship");
  const before = await page.getByTestId("verdict").textContent();
  await page.evaluate(() => (window.breakWorker = true));
  await enter(page, "lightship-mass", "19.5");
  await expect(page.getByTestId("verdict")).toContainText("No verdict");
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", "amber");
  const { text } = await downloaded(page, page.getByTestId("rescue-boat"));
  expect(JSON.parse(text).lightship.mass).toBe(19.5);
  await page.evaluate(() => (window.breakWorker = false));
  await page.getByTestId("undo").tap();
  await expect(page.getByTestId("verdict")).toHaveText(before);
});

test("if the wasm stops, the page says so and offers the boat", async ({ page }) => {
  await open(page, "boat/lightship");
  await enter(page, "lightship-mass", "19.5");
  await page.evaluate(() => dispatchEvent(new ErrorEvent("error", { error: new WebAssembly.RuntimeError("trap") })));
  await expect(page.getByText("Adriza stopped on a fault")).toBeVisible();
  await expect(page.getByTestId("verdict")).toBeHidden();
  const { text } = await downloaded(page, page.locator("#rescue"));
  expect(JSON.parse(text).lightship.mass).toBe(19.5);
});

test("a browser that cannot start the app is told why, in both languages", async ({ page, cleanPage }) => {
  await page.addInitScript(() => delete window.WebAssembly.compile);
  await page.goto(pathToFileURL(APP).href);
  await expect(page.getByText("could not start")).toBeVisible();
  await expect(page.getByText("no pudo arrancar")).toBeVisible();

  const scriptless = await cleanPage({ javaScriptEnabled: false });
  await scriptless.goto(pathToFileURL(APP).href);
  await expect(scriptless.locator("#fallback [lang=en] [data-when=static]")).toBeVisible();
  await expect(scriptless.locator("#fallback [lang=es] [data-when=static]")).toBeVisible();
});

test("the hosted page works from a sub-path, and rebuilds itself as a file that carries any text", async ({ page, site, cleanPage }) => {
  await open(page, "boat/openings", site.url);
  const cargo = "</script><!-- ñ $& {{wasm}}";
  const file = test.info().outputPath("copy.html");
  fs.writeFileSync(file, await page.evaluate(`boot.offlineCopy(${JSON.stringify(cargo)})`));
  const copy = await cleanPage();
  await open(copy, "boat/openings", file);
  await expect(copy.locator("h1")).toHaveText("Openings");
  await expect(copy.locator("[data-hosted]")).toHaveCount(0);
  expect(await copy.evaluate("boot.cargo()")).toBe(cargo);
});

test("the app is one file of at most 1.5 MB, with its standing and its licences inside", async ({ page }) => {
  expect(fs.statSync(APP).size).toBeLessThanOrEqual(1_500_000);
  await open(page, "boat");
  await page.getByTestId("about").tap();
  await expect(page.getByText("No authority has approved it")).toBeVisible();
  const { text } = await downloaded(page, page.getByTestId("licences"));
  for (const bundled of ["leptos", "plotters", "xz-decompress", "Permission is hereby granted"]) expect(text).toContain(bundled);
});

test("the content security policy forbids a connection, even to the page's own host", async ({ page, site, faults }) => {
  await open(page, "", site.url);
  expect(await page.evaluate(() => fetch("licences.txt").then(() => "made", () => "refused"))).toBe("refused");
  await expect.poll(() => faults.splice(0).join()).toContain("connect-src");
});

test.describe("on a laptop", () => {
  test.use({ ...LAPTOP, colorScheme: "dark" });

  test("the five places are reached by keyboard, and the theme follows the system", async ({ page }) => {
    await open(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    for (const place of ["boat", "tests", "learn", "fleet", "trip"]) {
      await page.locator("nav.places").getByTestId(`to-${place}`).press("Enter");
      await expect(page.locator("nav.places [aria-current]")).toHaveAttribute("href", `#/${place}`);
    }
    await page.getByTestId("theme").click();
    await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  });

  test("a page kept as the browser shows it starts afresh", async ({ page, cleanPage }) => {
    await open(page, "boat");
    const file = test.info().outputPath("saved.html");
    fs.writeFileSync(file, await page.content());
    const saved = await cleanPage();
    await open(saved, "boat/hull", file);
    await settled(saved);
    await expect(saved.locator("h1")).toHaveText(["Name and particulars"]);
  });
});

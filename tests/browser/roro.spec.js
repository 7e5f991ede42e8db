import { test, expect, open, go, enter, settled, downloaded, printed, drop, expectAccessible, LANGUAGES } from "./support/index.js";

/** A box of 100 × 20 × 14 m with two compartments, which is quick to solve. */
const BOX_FERRY = {
  format: "adriza-boat/1",
  name: "Box <i>ferry</i>",
  hull: { offsets: { straight: true, stations: [0, 100].map((x) => ({ x, points: [[0, 0], [10, 0], [10, 14]] })) } },
  lightship: { mass: 8200, lcg: 50, vcg: 6, evidence: "inclined" },
  openings: [],
  windage: [],
  conditions: [{ name: "Full", weights: [{ mass: 2050, lcg: 50, vcg: 8 }] }],
  roro: { deck: 7, subdivision_draft: 5, bulkheads: [50], permeability: 0.05, passengers: 0, survival_craft: [] },
};

async function openBox(page, route) {
  await open(page, "boat");
  await drop(page, "box.json", JSON.stringify(BOX_FERRY));
  await expect(page.getByTestId("to-boat-roro")).toBeVisible();
  await go(page, route);
}

const state = async (page) => {
  await settled(page);
  return page.getByTestId("roro-verdict").getAttribute("data-state");
};

for (const [lang, options] of Object.entries(LANGUAGES)) {
  test.describe(lang, () => {
    test.use(options);

    test("a skipper asks what happens if the hold floods, and sees nothing of ro-ro ships", async ({ page }) => {
      await open(page, "trip");
      await page.getByTestId("flood").click();
      await settled(page);
      const answer = page.getByTestId("flood-result").locator(".notice").first();
      await expect(answer).toHaveAttribute("data-state", /amber|red/);
      await expect(page.getByTestId("flood-result")).not.toContainText("GZ");
      await page.getByRole("checkbox", { name: /Engine room|máquinas/i }).check();
      await settled(page);
      await expect(answer).toHaveAttribute("data-state", "red");
      await expect(page.getByTestId("trip-to-roro")).toHaveCount(0);
      await go(page, "boat");
      await expect(page.getByTestId("to-boat-roro")).toHaveCount(0);
    });

    test("a low barrier turns her red, and the case shows why", async ({ page }) => {
      await openBox(page, "boat/roro");
      expect(await state(page)).toBe("green");
      await page.getByTestId("to-boat-roro-ship").click();
      await page.getByTestId("add-barrier").click();
      await enter(page, "barrier-0-height", "2,1");
      await settled(page);
      await expect(page.getByTestId("subdivision-profile")).toBeVisible();
      await expectAccessible(page);
      await page.getByTestId("to-boat-roro").click();
      expect(await state(page)).toBe("red");
      await expect(page.getByTestId("roro-verdict")).toContainText(/barriers|barreras/);
      await page.locator('a[href^="#/boat/roro/case/"]').first().click();
      await expect(page.getByTestId("case-chart")).toBeVisible();
      await expectAccessible(page);
    });
  });
}

test("all the ferry's cases run with progress while the page stays alive", async ({ page }) => {
  await open(page, "boat/new");
  await page.getByTestId("sample-ferry").click();
  await settled(page);
  await page.evaluate(() => {
    const seen = { progress: false, ticks: 0 };
    Object.assign(window, { seen });
    const look = () => {
      const isBusy = Boolean(document.querySelector('[data-testid="cancel"]'));
      seen.progress ||= isBusy && Boolean(document.querySelector("progress"));
      seen.ticks += Number(isBusy);
    };
    setInterval(look, 5);
  });
  await page.getByTestId("to-boat-roro").click();
  await expect(page.getByTestId("roro-verdict")).toHaveAttribute("data-state", "green", { timeout: 120_000 });
  const seen = await page.evaluate(() => Reflect.get(window, "seen"));
  expect(seen.progress).toBe(true);
  expect(seen.ticks).toBeGreaterThan(3);
});

test("a laboratory takes a train, checks its model, loads a run and prints the report", async ({ page }) => {
  await openBox(page, "boat/roro/model");
  await expect(page.locator("main")).toContainText("1:33.333");
  await page.getByTestId("built").click();
  await enter(page, "measured-shell", "4.5");
  await settled(page);
  await expect(page.getByRole("row", { name: /Shell/ }).locator('[data-state="red"]')).toHaveCount(1);

  const train = await downloaded(page, page.getByTestId("download-train"));
  const rows = train.text.trim().split("\n").slice(1);
  const load = async (name, roll) => {
    const text = ["time,elevation,roll", ...rows.map((row, at) => `${row},${roll(at).toFixed(2)}`)].join("\n");
    await page.getByTestId("add-records").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
    await expect(page.getByTestId("records-result")).toContainText(name, { timeout: 60_000 });
    return page.getByTestId("records-result").locator(".notice").first();
  };
  await go(page, "boat/roro/records");
  await expect(await load("run-1.csv", (at) => 5 * Math.sin(at / 5))).toHaveAttribute("data-state", "unknown");
  await expect(page.getByRole("row", { name: /run-1.csv.*Survived/ })).toHaveCount(1);
  await expect(await load("run-2.csv", (at) => at / 200)).toHaveAttribute("data-state", "red");

  const report = await printed(page, page.getByTestId("roro-print"));
  expect(report).toContain("By model test: Capsized");
  expect(report).toContain("The laboratory attaches it");
  expect(report).not.toMatch(/⟦|<i>ferry/);
});

test("the limiting curve is adjusted to the GM that was tested", async ({ page }) => {
  await openBox(page, "boat/roro/limits");
  await expect(page.getByTestId("limiting-chart")).toBeVisible();
  await enter(page, "roro-tested-gm", "3");
  await settled(page);
  await expect(page.locator("main")).toContainText("d = 4.400 m");
});

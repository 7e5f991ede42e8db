import fs from "node:fs";
import path from "node:path";
import {
  ROOT,
  downloaded,
  drop,
  enter,
  expect,
  go,
  open,
  settled,
  shared,
  test,
  verdict,
} from "./support/index.js";

const data = (name) => fs.readFileSync(path.join(ROOT, "tests/data", name));
const figures = (csv) => csv.trim().split(/\r?\n/).map((line) => line.replace("\ufeff", "").split(",").map(parseFloat));
const fact = (page, name) => page.locator(".facts > div").filter({ has: page.getByText(name, { exact: true }) }).locator("dd");

async function enterAll(page, prefix, values) {
  for (const [name, value] of Object.entries(values)) await enter(page, `${prefix}-${name}`, value);
}

async function openHull(page, name, content) {
  await drop(page, name, content);
  await expect(page).toHaveURL(/boat\/import/);
  await page.getByTestId("import-deck-0").tap();
  await page.getByTestId("import-accept").tap();
  await expect(page).toHaveURL(/boat\/lightship/);
}

/** The share of a canvas that has been painted. */
const inked = (canvas) =>
  canvas.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((alpha, index) => index % 4 === 3 && alpha > 0).length / (data.length / 4);
  });

test("the page opens on the lancha with a verdict", async ({ page }) => {
  await open(page);
  await expect(page.getByTestId("boat-name")).toHaveText("Lancha");
  await expect(page.getByTestId("verdict")).toBeInViewport();
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", /^(green|amber)$/);
});

test("a real hull gives a curve and a verdict, turns red as KG rises, and has HECSALV's cross curves", async ({ page }) => {
  const hull = fs.readFileSync(shared("hulls/chine20m_xyz.csv"));
  await open(page, "boat");
  await openHull(page, "chine20m_xyz.csv", hull);
  await enterAll(page, "lightship", { mass: "100", lcg: "9,5", vcg: "2,2" });
  // Her criteria are met, but her KG is only an estimate.
  expect(await verdict(page)).toBe("amber");

  const chart = page.locator('canvas[data-testid="gz-chart"]');
  expect(await inked(chart)).toBeGreaterThan(0.05);
  expect(await chart.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
  await chart.tap();
  await expect(page.locator(".read-out").first()).toHaveText(/\d°.*\d\.\d{3} m/);
  expect(await inked(page.getByTestId("section"))).toBeGreaterThan(0.05);

  await enter(page, "lightship-vcg", "3.3");
  expect(await verdict(page)).toBe("red");
  await expect(page.getByTestId("verdict")).toBeInViewport();

  await go(page, "boat/curves/cross");
  await page.getByTestId("cross-trim-1").tap();
  await settled(page);
  await page.getByTestId("cross-curves-table").tap();
  const [ourHeels, ...ours] = figures((await downloaded(page, page.getByTestId("csv"))).text);
  const [theirHeels, ...theirs] = figures(fs.readFileSync(shared("hulls/chine20m_hecsalv_kn.csv"), "utf8"));
  let compared = 0;
  for (const row of theirs.filter(([displacement]) => displacement > 42 && displacement < ours.at(-1)[0])) {
    const next = ours.findIndex(([displacement]) => displacement > row[0]);
    const [below, above] = [ours[next - 1], ours[next]];
    const share = (row[0] - below[0]) / (above[0] - below[0]);
    for (const heel of [10, 20, 30, 40, 50, 60]) {
      const column = ourHeels.indexOf(heel);
      const lever = below[column] + share * (above[column] - below[column]);
      expect(Math.abs(lever - row[theirHeels.indexOf(heel)]), `${row[0]} t, ${heel}°`).toBeLessThan(0.035);
      compared++;
    }
  }
  expect(compared).toBeGreaterThanOrEqual(60);
});

test("a verdict is not green while its answer is awaited", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      Promise.resolve(window.held).then(() => post.call(this, request));
    };
  });
  await open(page, "boat/lightship");
  expect(await verdict(page)).toBe("green");
  await page.evaluate(() => void (window.held = new Promise((resolve) => (window.release = resolve))));
  await enter(page, "lightship-vcg", "3");
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", "amber");
  await expect(page.getByTestId("verdict")).toContainText("Working it out");
  await expect(page.locator(".stale").getByTestId("gz-chart")).toBeVisible();
  await page.evaluate(() => window.release());
  expect(await verdict(page)).toBe("red");
});

test("a boat built with a tank, a hold and a hatch is saved, and opens again whole", async ({ page, cleanPage }) => {
  await open(page, "boat");
  await openHull(page, "barge.stl", data("barge.stl"));
  await enterAll(page, "lightship", { mass: 34, lcg: 5, vcg: 1.15 });

  await go(page, "boat/spaces");
  await page.getByTestId("add-tank").tap();
  await enterAll(page, "space-0", { name: "<b>Fuel</b>", aft: 1, fore: 3, bottom: 0, top: 1, width: 3, density: "0,85" });
  await settled(page);
  await page.getByTestId("space-0-soundings").tap();
  // Full: 2 × 3 × 1 m, at 0.85 t/m³.
  await expect(page.locator("tbody tr").last()).toContainText(/100\.0\s*6\.000\s*5\.100/);
  await page.getByTestId("add-hold").tap();
  await enterAll(page, "space-1", { aft: 2, fore: 6, density: 0.9 });
  await expect(page.getByTestId("boat-fault")).toContainText(/Fuel.*Hold/);
  await expect(page.getByTestId("profile")).toBeVisible();
  await enter(page, "space-1-aft", 4);
  await expect(page.getByTestId("boat-fault")).toBeHidden();

  await go(page, "boat/openings");
  await page.getByTestId("add-hatch").tap();
  await enterAll(page, "opening-0", { x: 5, y: 1, z: 2.2 });
  await page.getByTestId("opening-0-y-side").selectOption("Starboard");
  await page.getByTestId("opening-0-space").selectOption("Hold");

  await go(page, "boat/conditions");
  await page.getByTestId("add-condition").tap();
  await enter(page, "fill-0", 150);
  await expect(page.getByTestId("fill-0-fault")).toContainText("more than 100");
  await enterAll(page, "fill", { 0: 50, 1: 25 });
  await settled(page);
  // 34 t, half of 5.1 t, and a quarter of 2 × 4 × 2 m at 0.9 t/m³.
  await expect(fact(page, "Displacement")).toHaveText("40.150 t");
  const facts = await page.locator(".facts").allTextContents();

  await go(page, "boat");
  const saved = await downloaded(page, page.getByTestId("save-boat"));
  const file = JSON.parse(saved.text);
  expect(file.spaces[0]).toMatchObject({ name: "<b>Fuel</b>", kind: "tank", box: { x: [1, 3], y: [-1.5, 1.5], z: [0, 1] } });
  expect(file.openings).toMatchObject([{ name: "Hatch", at: [5, -1, 2.2], space: "Hold" }]);
  expect(file.conditions[0].fills).toEqual({ "<b>Fuel</b>": 0.5, Hold: 0.25 });

  const elsewhere = await cleanPage();
  await open(elsewhere, "boat");
  await elsewhere.getByTestId("open-file").setInputFiles(saved.path);
  await expect(elsewhere.getByTestId("boat-name")).toHaveText(file.name);
  expect((await downloaded(elsewhere, elsewhere.getByTestId("save-boat"))).text).toBe(saved.text);
  await go(elsewhere, "boat/conditions/0");
  expect(await elsewhere.locator(".facts").allTextContents()).toEqual(facts);
});

test("generated conditions are compared with the worst marked, and a modification before and after", async ({ page }) => {
  await open(page, "boat/conditions");
  await page.getByTestId("generate").tap();
  await page.getByTestId("keep-conditions").uncheck();
  await page.getByTestId("confirm").tap();
  await settled(page);
  await expect(page.locator("tbody tr")).toHaveCount(6);
  await expect(page.locator("tbody tr.strong")).toContainText("worst");

  await go(page, "boat/modifications");
  await page.getByTestId("add-change").tap();
  await enterAll(page, "change-0", { name: "Winch", mass: 1.5, vcg: 3 });
  await settled(page);
  const [, before, after] = figures((await downloaded(page, page.getByTestId("csv"))).text);
  expect(after[2] - before[2]).toBeCloseTo(1.5, 1);
  expect(after[3]).toBeCloseTo((before[2] * before[3] + 1.5 * 3) / after[2], 2);
});

test("weights pasted from a spreadsheet join a condition, and a faulty table stays to be mended", async ({ page }) => {
  await open(page, "boat/conditions/0");
  await page.getByTestId("other-weights").tap();
  await page.getByTestId("weight-table").tap();
  const table = (height) => `Item\tWeight (kg)\tLCG\tVCG\nCrane\t4000\t4.5\t${height}\nHook\t20\t4.5\t6`;
  await enter(page, "weight-pasted", table("high"));
  await page.getByTestId("weight-take").tap();
  await expect(page.getByTestId("notice")).toContainText("Row 2, column 4");
  await expect(page.getByTestId("weight-pasted")).toHaveValue(table("high"));
  await page.getByTestId("dismiss-notice").tap();
  await enter(page, "weight-pasted", table(8));
  await page.getByTestId("weight-take").tap();
  await expect(page.getByTestId("weight-0")).toContainText("Crane");
  // 4 t at 8 m raises G by over 0.9 m, which is all her GM.
  expect(await verdict(page)).toBe("red");
});

test("pasted tables wait to be told KN or GZ, are never extrapolated, and give limits", async ({ page }) => {
  // A box 10 × 4 m, whose sides stay wall-like to 40° at these drafts: KN = sin θ (KM + BM tan²θ / 2).
  const heels = [0, 10, 20, 30, 40];
  const rows = [2, 2.5, 3].map((draft) => ({ draft, weight: 41 * draft, bm: 4 / 3 / draft, km: draft / 2 + 4 / 3 / draft }));
  const kn = ({ km, bm }, heel) => Math.sin(heel) * (km + (bm * Math.tan(heel) ** 2) / 2);
  const typed = (lines) => lines.map((line) => line.join("\t").replaceAll(".", ",")).join("\n");
  const levers = rows.map((row) => [row.weight, ...heels.map((heel) => kn(row, (heel * Math.PI) / 180).toFixed(4))]);
  const upright = typed([["Displacement", "Draft", "KM"], ...rows.map((row) => [row.weight, row.draft, row.km.toFixed(4)])]);

  await open(page, "boat/tables/new");
  await page.getByTestId("hydrostatics").fill(upright.replace("102,5", "ten"));
  await page.getByTestId("cross-curves-text").fill(typed([["Displacement", ...heels], ...levers]));
  await expect(page.getByText("Say whether the cross curves give KN or GZ")).toBeVisible();
  await page.getByTestId("levers-0").tap();
  await expect(page.getByTestId("job-error")).toContainText(/Hydrostatics.*3.*ten/);
  await expect(page.getByTestId("accept-tables")).toBeDisabled();
  await page.getByTestId("hydrostatics").fill(upright);
  await page.getByTestId("accept-tables").tap();

  await enterAll(page, "lightship", { mass: 82, vcg: 1 });
  await expect(fact(page, "Metacentric height, GM")).toHaveText("0.667 m");
  await enter(page, "lightship-mass", 130);
  expect(await verdict(page)).toBe("amber");
  await expect(page.getByRole("listitem").filter({ hasText: "130" })).toBeVisible();

  await enter(page, "lightship-mass", 82);
  await go(page, "boat/limits");
  // The area to 30° governs: GM (1 − cos θ) + BM (sec θ + cos θ − 2) / 2 ≥ 0.055 asks for a GM of 0.359 m.
  const [{ km, bm }, cos] = [rows[0], Math.cos(Math.PI / 6)];
  const leastGm = (0.055 - (bm * (1 / cos + cos - 2)) / 2) / (1 - cos);
  const [, [displacement, , highest]] = figures((await downloaded(page, page.getByTestId("csv").first())).text);
  expect(displacement).toBe(82);
  expect(highest).toBeCloseTo(km - leastGm, 2);
});

test("a long calculation shows progress, can be cancelled, and does not hold up the page", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (!/Limits/.test(request.job ?? "")) post.call(this, request);
    };
  });
  await open(page, "boat");
  await page.getByTestId("to-boat-limits").tap();
  await expect(page.getByRole("progressbar")).toHaveCount(2);
  await page.getByTestId("cancel").first().tap();
  await expect(page.getByTestId("again")).toBeVisible();
  await go(page, "boat/lightship");
  expect(await verdict(page)).toBe("green");
});

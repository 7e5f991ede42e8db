import { test, expect, open, go, enter, settled, downloaded, printed, expectAccessible, SPANISH } from "./support/index.js";

const result = (page) => page.getByTestId("rules-result");

test("a country brings its rule sets, and one always stays", async ({ page }) => {
  await open(page, "boat/rules");
  await page.getByTestId("rules-fao-2005").click();
  await expect(page.getByText("She needs at least one rule set.")).toBeVisible();
  await expect(page.getByTestId("rules-fao-2005")).toBeChecked();

  await page.getByTestId("country").selectOption({ label: "Uruguay" });
  await settled(page);
  for (const id of ["uruguay-34", "imo-weather", "water-on-deck"]) {
    await expect(page.getByTestId(`rules-${id}`)).toBeChecked();
  }
  await expect(page.getByTestId("rules-fao-2005")).not.toBeChecked();
  await expect(result(page)).toContainText("Nobody has said whether her tonnage");
  await page.getByTestId("uruguay-applies-0").check({ force: true });
  await settled(page);
  await expect(result(page)).not.toContainText("Nobody has said whether her tonnage");
  await expectAccessible(page);
});

test("the weather criterion shows its picture and every figure of its working", async ({ page }) => {
  await open(page, "boat/rules");
  await page.getByTestId("rules-imo-weather").check();
  await page.getByTestId("rules-fao-2005").uncheck();
  await settled(page);
  await expect(result(page)).toContainText("Guidance only. These rules are for boats of 24 m and over.");
  await expect(result(page).getByTestId("gz-chart")).toBeVisible();
  await result(page).getByText("Working", { exact: true }).click();
  for (const symbol of "A Z P lw1 lw2 X1 X2 k r s T θ0 θ1 θ2 a b".split(" ")) {
    await expect(result(page).locator("dt").getByText(symbol, { exact: true })).toBeVisible();
  }
});

test("an unknown criterion links to the field that settles it", async ({ page }) => {
  await open(page, "boat/rules");
  await page.getByTestId("rules-nickum").check();
  await page.getByTestId("rules-fao-2005").uncheck();
  await settled(page);
  await result(page).getByRole("link", { name: "To be entered" }).click();
  await expect(page.getByTestId("roll-period")).toBeFocused();
  await enter(page, "roll-period", "30");
  await settled(page);
  await expect(result(page)).toContainText("Not met: Initial stability (GM), from her roll.");
});

test("a trainer's own rule set judges her, and travels in her file", async ({ page }) => {
  await open(page, "boat/rules/own");
  await page.getByTestId("add-own").click();
  await enter(page, "own-0-name", "<b>Harbour</b>");
  await page.getByTestId("own-0-add-limit").click();
  await page.getByTestId("own-0-limit-0-measure").selectOption({ label: "Freeboard" });
  await settled(page);
  await expect(result(page)).toContainText("Limit 1 of <b>Harbour</b> needs a least value");
  await enter(page, "own-0-limit-0-least", "1,5");
  await settled(page);
  await expect(result(page)).toContainText("Not met: Freeboard.");
  await expectAccessible(page);

  await go(page, "boat/lightship");
  await expect(page.locator("[data-state=red]").first()).toContainText("she sits too low in the water");
  await go(page, "boat");
  const file = await downloaded(page, page.getByTestId("save-boat"));
  const { rules } = JSON.parse(file.text);
  expect(rules.own).toEqual([{ id: "own-1", name: "<b>Harbour</b>", limits: [{ measure: "freeboard", least: 1.5 }] }]);
  expect(rules.sets).toContain("own-1");
});

test.describe("in Spanish", () => {
  test.use(SPANISH);

  test("every condition stands against every rule set, and can be exported", async ({ page }) => {
    await open(page, "boat/rules/compare");
    const overview = page.getByTestId("rules-comparison").locator("table").first();
    await expect(overview.locator("tbody tr")).toHaveCount(13);
    await expect(overview).toContainText("Criterio holandés");
    await expectAccessible(page);

    const { text } = await downloaded(page, page.getByTestId("export-rules"));
    expect(text).toMatch(/^\uFEFFNorma;Condición;Criterio;Apartado;Obtenido;Límite;/);
    expect(text).toMatch(/\r\nRahola;[^;]+;Brazo adrizante a 20°;Tabla 1;0,\d+;0,1400;/);
    expect(await printed(page, page.getByTestId("print-rules"))).toContain("Índice C de Takagi");

    await page.getByTestId("compare-which-1").check({ force: true });
    await settled(page);
    await expect(overview.locator("tbody tr")).toHaveCount(1);
  });
});

// A boat measured with a tape, on a phone.

import { SPANISH, enter, expect, expectAccessible, go, open, printed, settled, test, verdict } from "./support/index.js";
import { expectKeeping, reload, storedWeights, weigh } from "./support/keeping.js";

/** A wooden seiner, by the quick path: each step and its reading. */
const READINGS = {
  length: "10,48",
  "1-breadth": "4,40",
  "1-sheer": "1,95",
  "1-bottom-2": "0,15",
  "1-bottom-4": "0,55",
  "1-side-1": "0,16",
  "stern-breadth": "3,60",
  "stern-height": "2,15",
  "stern-foot": "0,70",
  "stern-rake": "0,20",
  "bow-height": "2,80",
  "stem-rake": "0,70",
  "2-breadth": "3,95",
  "freeboard-port": "1,10",
  "freeboard-starboard": "1,10",
  "freeboard-stern": "1,25",
  "freeboard-bow": "2,00",
};

const FITTINGS = {
  gravity: {},
  hold: { "hold-aft": "3,6", "hold-fore": "5,7", "hold-depth": "1,5" },
  hatch: { "hatch-length": "1,2", "hatch-width": "1", coaming: "0,5" },
  opening: { "opening-along": "7", "opening-out": "0,5", "opening-sill": "0,9" },
  tank: { "tank-litres": "500", "litres-aboard": "100", "tank-along": "6,5" },
  loads: { crew: "4", nets: "600", "box-mass": "30" },
};

const tap = (page, id) => page.getByTestId(id).tap();
const expectStep = (page, key) => expect(page.locator(".tape-step")).toHaveAttribute("data-step", key);

async function begin(page, name) {
  await go(page, "boat/new");
  await tap(page, "to-boat-tape");
  await enter(page, "tape-name", name);
  await tap(page, "tape-begin");
  await expect(page.locator(".tape-points")).toBeVisible();
  await tap(page, "tape-next");
}

async function read(page, key, value) {
  await expectStep(page, key);
  await page.getByTestId(`tape-${key}`).fill(value);
  await page.getByTestId(`tape-${key}`).press("Enter");
}

test.describe("in Spanish", () => {
  test.use(SPANISH);

  test("a boat goes from nothing to a printed loading card by tape alone", async ({ page }) => {
    test.slow();
    await open(page);
    await begin(page, "Doña Meche");
    for (const [key, value] of Object.entries(READINGS)) {
      if (key === "1-bottom-4") {
        await expect(page.getByTestId("tape-how")).toContainText("aléjese 1,76 m");
        await expect(page.getByText("Paso 5 de")).toBeInViewport({ ratio: 1 });
        for (const id of ["tape-guide", `tape-${key}`, "tape-next"]) await expect(page.getByTestId(id)).toBeInViewport();
        await expectAccessible(page);
      }
      await read(page, key, value);
    }
    for (const [key, items] of Object.entries(FITTINGS)) {
      await expectStep(page, key);
      for (const [item, value] of Object.entries(items)) await enter(page, `tape-${item}`, value);
      if (key === "hold") await page.getByTestId("tape-boards").check();
      await tap(page, "tape-next");
    }
    await tap(page, "tape-finish");
    await expect(page.getByTestId("tape-findings")).toContainText("Lo que más reduciría la duda");
    await expect(page.locator('canvas[data-testid="gz-chart"]')).toBeVisible();
    // Her centre of gravity is only assumed, and the quick path leaves her shape in wide doubt.
    expect(await verdict(page)).not.toBe("green");
    await expect(page.getByTestId("verdict")).toContainText("No se la conoce lo bastante");

    await tap(page, "tape-to-trip");
    await tap(page, "to-trip-card");
    await settled(page);
    const card = await printed(page, page.getByTestId("print-card"));
    for (const words of ["Cartilla de carga", "Doña Meche", "Pesca en bodega", "cinta"]) expect(card).toContain(words);

    // Sections can be added later; until they are measured she has no verdict.
    await go(page, "boat/tape");
    await tap(page, "tape-choices");
    // The choice redraws the screen, so there is no box left to find checked.
    await page.getByTestId("tape-path-1").click();
    await tap(page, "tape-resume");
    await expectStep(page, "1-keel");
    await go(page, "trip");
    await expect(page.getByTestId("finish-tape")).toBeVisible();
  });
});

test("a wrong figure is refused, an odd one queried, and the survey outlives a reload", async ({ page }) => {
  await open(page);
  await weigh(page, 17.5);
  await begin(page, "Half done");
  await read(page, "length", "1048");
  await expect(page.getByTestId("tape-query")).toContainText("enter 10.48");
  await tap(page, "tape-next");
  await read(page, "length", "10.48");
  await read(page, "1-breadth", "2.1");
  await expect(page.getByTestId("tape-query")).toContainText("unusual");
  await tap(page, "tape-next");
  await expectStep(page, "1-sheer");

  await expectKeeping(page, "saved");
  await reload(page);
  await go(page, "boat/tape");
  await expect(page.getByTestId("tape-queries")).toContainText("Amidships: breadth");
  await tap(page, "tape-resume");
  await expectStep(page, "1-sheer");
  // The boat that was open is kept beside her.
  expect(await storedWeights(page)).toEqual([0, 17.5]);
});

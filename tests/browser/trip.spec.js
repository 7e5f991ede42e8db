import {
  LANGUAGES,
  LAPTOP,
  downloaded,
  drop,
  enter,
  expect,
  expectAccessible,
  go,
  open,
  printed,
  settled,
  test,
  verdict,
} from "./support/index.js";

/** On the lancha: boxes of fish on deck, and tonnes in the hold. */
const DECK = "stowed-0";
const HOLD = "fill-3";

const figure = async (page, id) => Number((await page.getByTestId(id).inputValue()).replace(",", "."));

async function openSample(page, name) {
  await open(page, "boat/new");
  await page.getByTestId(`sample-${name}`).tap();
  await go(page, "trip");
}

/** The lancha's file, changed, opened again. */
async function openChanged(page, change) {
  await open(page, "boat");
  const boat = JSON.parse((await downloaded(page, page.getByTestId("save-boat"))).text);
  change(boat);
  await drop(page, "changed.boat.json", JSON.stringify(boat));
  await expect(page.getByTestId("boat-name")).toHaveText(boat.name);
}

async function sheets(page, html, format) {
  await page.setContent(html);
  return (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
}

for (const [language, move] of [["en", /Move \d+ boxes/], ["es", /Pase \d+ cajas/]]) {
  test(`an overloaded lancha is red, and one tap on the advice clears her, in ${language}`, async ({ cleanPage }) => {
    const page = await cleanPage(LANGUAGES[language]);
    await open(page);
    expect(await verdict(page)).toBe("green");
    await expect(page.getByTestId(`${DECK}-room`)).toBeInViewport();
    const below = await figure(page, HOLD);

    const slider = page.getByTestId(`${DECK}-slider`);
    const { width, height } = await slider.boundingBox();
    await slider.tap({ position: { x: 0.47 * width, y: height / 2 } });
    expect(await verdict(page)).toBe("red");
    const boxes = await figure(page, DECK);
    await expect(page.getByTestId("verdict")).toBeInViewport();
    await expect(page.getByTestId("verdict")).not.toContainText(/GZ|GM|KG/);
    await expect(page.getByTestId("advice")).toContainText(move);
    await expect(page.getByTestId("advice-apply")).toBeInViewport();
    await expectAccessible(page);

    await page.getByTestId("advice-apply").tap();
    expect(await verdict(page)).toBe("green");
    await expect(page.getByTestId("advice")).toBeHidden();
    // No fish is lost: each box holds 30 kg.
    expect((await figure(page, HOLD)) - below).toBeCloseTo(0.03 * (boxes - (await figure(page, DECK))), 1);

    await page.getByTestId("undo").tap();
    expect(await figure(page, DECK)).toBe(boxes);
    await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", "red");
  });
}

test("while a search is awaited its old advice is gone and its old figures are greyed", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      const isSearch = /^trip-(advise|look-ahead)$/.test(request.job);
      Promise.resolve(isSearch && window.held).then(() => post.call(this, request));
    };
  });
  await open(page);
  await enter(page, DECK, 140);
  await expect(page.getByTestId("advice")).toBeVisible({ timeout: 120_000 });
  await page.evaluate(() => void (window.held = new Promise(() => {})));
  await enter(page, DECK, 5);
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", "green");
  await expect(page.getByTestId("advice")).toBeHidden();
  await expect(page.getByTestId(`${DECK}-room`).locator(".stale")).toHaveCount(1);
});

test("tanks go by quarters, litres or gallons, and a freeboard less than listed is not green", async ({ page }) => {
  await open(page);
  await page.getByTestId("fill-0-quarters-4").tap();
  const litres = await figure(page, "fill-0");
  await page.getByTestId("trip-more").tap();
  await page.getByTestId("liquid-unit-1").tap();
  await expect(page.getByTestId("fill-0")).toHaveValue(String(Math.round(litres / 3.785)));
  expect(await verdict(page)).toBe("green");
  await expect(page.getByTestId("stage-0")).toContainText("On the way home");
  await expect(page.getByTestId("stage-1")).toContainText("Hauling");

  const expected = Number(/\d+/.exec(await page.getByTestId("freeboard").textContent()));
  await enter(page, "measured", expected - 4);
  expect(await verdict(page)).toBe("amber");
  await expect(page.getByTestId("reading")).toContainText("deeper than the list says");
  await enter(page, "measured", expected);
  await expect(page.getByTestId("verdict")).toHaveAttribute("data-state", "green");
  await expect(page.getByTestId("reading")).toContainText("agrees");
});

test("an open boat with an estimated centre of gravity is never green, and is told what would help", async ({ page }) => {
  await openSample(page, "panga");
  expect(await verdict(page)).toBe("amber");
  await expect(page.getByTestId("evidence").getByRole("link", { name: "Make an inclining test" })).toBeVisible();
  await enter(page, "stowed-0", 45);
  expect(await verdict(page)).toBe("red");
  await expect(page.getByTestId("advice")).toContainText(/Take \d+ boxes off the boat/);
});

test("a boat known by tables is loaded by her conditions, and her trip is logged", async ({ page }) => {
  await openSample(page, "vikinga");
  await expect(page.getByTestId("deck-room")).toContainText(/Can take [\d.]+ t more/);
  await page.getByTestId("add-weight").tap();
  await enter(page, "weight-0", 6);
  expect(await verdict(page)).toBe("red");
  await page.getByTestId("start-from").selectOption({ index: 6 });
  await expect(page.getByTestId("stated-mass")).toHaveValue("42.59");
  await expect(page.getByTestId("no-advice")).toBeVisible();
  await page.getByTestId("every-figure").tap();
  await expect(page.locator(".facts").last()).toContainText("42.590 t");

  await page.getByTestId("to-trip-log").tap();
  await settled(page);
  await enter(page, "log-note", "<b>Swell</b>");
  await page.getByTestId("log-trip").tap();
  await expect(page.getByTestId("trip-log").locator("tbody tr")).toHaveText([/Fails.*38.*<b>Swell<\/b>/]);
});

test("a bare hull is weighed on Trip, and turns red as her centre rises", async ({ page }) => {
  await openChanged(page, (boat) => {
    Object.assign(boat, { name: "Bare", spaces: [], stowage: [], conditions: [], openings: [], trip: {} });
  });
  await go(page, "trip");
  await enter(page, "lightship-mass", "22,5");
  expect(await verdict(page)).toBe("green");
  await expect(page.locator('canvas[data-testid="gz-chart"]')).toBeVisible();
  await enter(page, "lightship-vcg", "2.4");
  expect(await verdict(page)).toBe("red");
});

test("the card prints on one sheet with no script, and is stale once the boat changes", async ({ page, cleanPage }) => {
  await openChanged(page, (boat) => {
    // As much of everything as the sheet will list.
    const named = (item, count) => Array.from({ length: count }, (_, at) => ({ ...item, name: `${item.name} number ${at}, on the port side` }));
    boat.name = "Nuestra Señora de la Candelaria y del Perpetuo Socorro II";
    boat.openings.push(...named(boat.openings[2], 12), ...named(boat.openings[3], 6));
    boat.stowage.push(...named({ ...boat.stowage.at(-1), most: 0.01 }, 3));
  });
  await page.getByTestId("language").tap();
  await go(page, "trip/card");
  const html = await printed(page, page.getByTestId("print-card"));
  expect(html).not.toContain("<script");
  expect(html).toContain("Cartilla de carga");
  const paper = await cleanPage(LAPTOP);
  expect([await sheets(paper, html, "A4"), await sheets(paper, html, "Letter")]).toEqual([1, 1]);

  await go(page, "trip");
  await expect(page.getByTestId("card-stale")).toBeHidden();
  await go(page, "boat/lightship");
  await enter(page, "lightship-mass", 19);
  await go(page, "trip");
  await expect(page.getByTestId("card-stale")).toBeInViewport();
});

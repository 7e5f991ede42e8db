import { expectKeeping } from "./support/keeping.js";
import {
  LAPTOP, SPANISH, downloaded, drop, enter, expect, expectAccessible, go, open, printed, settled, test, verdict,
} from "./support/index.js";

/** A box of 10 × 4 × 2.5 m. At 1 m of draft with KG 1.2 m she weighs 41 t, and her GM is 0.633 m. */
function barge(more = {}) {
  const points = [[0, 0], [2, 0], [2, 2.5]];
  return {
    format: "adriza-boat/1",
    name: "Barge",
    hull: { offsets: { stations: [0, 10].map((x) => ({ x, points })) } },
    lightship: { mass: 40, lcg: 5, vcg: 1.1 },
    openings: [],
    ...more,
  };
}

const CHECKS = ["complete", "secured", "tanks", "free", "calm", "marked", "damped", "people"];

/** A test with the waterline read and no shift made. Each of its four weights is 0.2 t, and travels 3 m. */
const PREPARED = {
  date: "2024-05-10",
  checked: CHECKS,
  weights: { mass: 0.8, lcg: 5, vcg: 2.7 },
  travel: 3,
  instruments: [{ length: 2 }],
  waterline: [1, 5, 9].map((x) => ({ x, port: 1.5, starboard: 1.5 })),
  water_density: 1.025,
};

/** Of a 2 m pendulum after each of the eight shifts, by the wall-sided formula. */
const SWINGS = [46.2, 92.2, 46.2, 0, 46.2, 92.2, 46.2, 0];

async function aboard(page, boat, route) {
  await open(page, "tests");
  await drop(page, "barge.json", JSON.stringify(boat));
  await expect(page.getByText(boat.name).first()).toBeVisible();
  await go(page, route);
}

async function press(page, id) {
  await page.getByTestId(id).click();
  await settled(page);
}

/** Sends motion events at uneven times, from a phone that lies askew and rounds as Chrome does. */
function rock([period, seconds]) {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  for (let time = 0; time < seconds; time += 0.01 + 0.03 * random()) {
    const roll = period ? 0.08 * Math.exp((-0.2 * time) / period) * Math.cos((2 * Math.PI * time) / period) : 0;
    const [down, across] = [[0.6, 0.48, 0.64], [0.8, -0.36, -0.48]];
    const felt = (axis) => 9.81 * (down[axis] * Math.cos(roll) + across[axis] * Math.sin(roll)) + 0.3 * (random() - 0.5);
    const [x, y, z] = [0, 1, 2].map((axis) => Math.round(10 * felt(axis)) / 10);
    const event = new DeviceMotionEvent("devicemotion", { accelerationIncludingGravity: { x, y, z } });
    dispatchEvent(Object.defineProperty(event, "timeStamp", { value: 1000 * time }));
  }
}

/** Eleven seconds of a phone lying flat, heeled to starboard by so many degrees. */
function lean(degrees) {
  dispatchEvent(new DeviceOrientationEvent("deviceorientation", { beta: 1, gamma: degrees }));
  for (let tenth = 0; tenth <= 110; tenth++) {
    const event = new DeviceMotionEvent("devicemotion", { accelerationIncludingGravity: { x: 0, y: 0, z: 9.8 } });
    dispatchEvent(Object.defineProperty(event, "timeStamp", { value: 100 * tenth }));
  }
}

/** Stands in for the browser's permission prompt and its wake lock. */
function asSafari(answer) {
  DeviceMotionEvent.requestPermission = async () => (navigator.userActivation.isActive ? answer : "denied");
  window.awake = 0;
  const request = async () => (window.awake++, { release: () => window.awake-- });
  Object.defineProperty(navigator, "wakeLock", { value: { request } });
}

async function sense(page, id, signal, argument) {
  await page.getByTestId(id).click();
  await expect.poll(() => page.evaluate(() => window.awake)).toBe(1);
  await page.evaluate(signal, argument);
}

test("a guided inclining test finds her KG, survives a reload, and turns her green", async ({ page }) => {
  await aboard(page, barge(), "tests");
  await press(page, "to-tests-incline");
  await press(page, "begin");
  for (const [id, value] of [["travel", 3], ["weights-mass", 800], ["instrument-0-length", 2]]) await enter(page, id, value);
  await press(page, "instrument-1-remove");
  // Her guessed figures, with the weights on deck, give 40.8 t and a GM of 0.71 m.
  await expect(page.getByText("should heel her 2.4°")).toBeVisible();
  await press(page, "next");
  for (const id of CHECKS) await page.getByTestId(`check-${id}`).check();
  await press(page, "next");

  for (const place of [0, 1, 2]) for (const side of ["port", "starboard"]) await enter(page, `station-${place}-${side}`, 1.5);
  await enter(page, "station-1-port", 150);
  await expect(page.getByTestId("waterline")).toContainText("freeboard of 150 m at 5 m forward of the origin is outside");
  await enter(page, "station-1-port", "1,50");
  await enter(page, "test-density", 1.025);
  await expect(page.getByTestId("waterline")).toContainText("41.00 t");
  await press(page, "next");
  await enter(page, "weights-vcg", 2.7);
  await press(page, "next");

  for (const [shift, swing] of SWINGS.entries()) {
    await page.getByTestId("add-shift").click();
    await enter(page, `shift-${shift}-reading-0`, shift === 5 ? 110 : swing);
    if (shift === 2) {
      await page.getByTestId("shift-2-reading-0-side").selectOption({ label: "Port" });
      await expect(page.getByTestId("findings")).toContainText("Shift 3, instrument 1: the reading has the wrong sign");
      await expect(page.getByTestId("shift-2-reading-0")).toHaveValue("46.2");
      await page.getByTestId("shift-2-reading-0-side").selectOption({ label: "Starboard" });
    } else if (shift === 5) {
      await expect(page.getByTestId("findings")).toContainText("Shift 6, instrument 1: the reading strays");
      await expectAccessible(page);
      await enter(page, "shift-5-reading-0", swing);
    }
  }
  await expectKeeping(page, "saved");
  await page.reload();
  await settled(page);
  await expect(page.getByTestId("moment-chart")).toBeVisible();
  await press(page, "next");

  // (41 × 1.2 − 0.8 × 2.7) / 40.2
  await expect(page.getByTestId("incline-result")).toContainText("1.170 ±");
  expect(await printed(page, page.getByTestId("print"))).toContain("Where the waterline was read");
  await page.getByTestId("adopt").click();
  await expect(page.getByTestId("evidence")).toContainText("comes from her inclining test");
  await go(page, "trip");
  expect(await verdict(page)).toBe("green");
});

test("the phone reads her heel from its zero", async ({ page }) => {
  await page.addInitScript(asSafari, "granted");
  await aboard(page, barge({ trials: { inclining: { ...PREPARED, instruments: [{ kind: "phone" }] } } }), "tests/incline/readings");
  await sense(page, "zero-phone", lean, -0.4);
  await expect(page.getByTestId("phone-zero")).toContainText("zero is set");
  await press(page, "add-shift");
  await sense(page, "shift-0-reading-0-read", lean, 0.9);
  await expect(page.getByTestId("shift-0-reading-0")).toHaveValue("1.3");
  await press(page, "next");
  await expect(page.getByTestId("incline-result")).toContainText("will not turn her green");
});

test("motion events give periods of 2 to 12 s within 1 %, and noise is refused", async ({ page }) => {
  await page.addInitScript(asSafari, "granted");
  await aboard(page, barge(), "tests/roll");
  await page.getByTestId("roll-way-1").check({ force: true });
  for (const period of [2, 5.5, 12]) {
    await sense(page, "record", rock, [period, 20 + 4 * period]);
    await press(page, "record-stop");
    const [, found] = /([\d.]+) ± [\d.]+ s/.exec(await page.getByTestId("roll-result").innerText());
    expect(Math.abs(found / period - 1)).toBeLessThan(0.01);
    expect(await page.evaluate(() => window.awake)).toBe(0);
  }
  await expect(page.getByTestId("roll-result")).toContainText("rolls too slowly");
  await sense(page, "record", rock, [0, 40]);
  await press(page, "record-stop");
  await expect(page.getByTestId("job-error")).toContainText("no steady period");
  await expect(page.getByTestId("keep")).toBeDisabled();
});

test.describe("in Spanish", () => {
  test.use(SPANISH);

  test("a denied sensor is named, the timings stay, and a slower roll warns", async ({ page }) => {
    await page.addInitScript(asSafari, "denied");
    await aboard(page, barge({ lightship: { mass: 41, lcg: 5, vcg: 1.2, evidence: "inclined" } }), "tests/roll");
    await page.getByTestId("start").click();
    await page.getByTestId("stop").click();
    await enter(page, "timing-0-seconds", "19,0");
    await page.getByTestId("roll-way-1").check({ force: true });
    await page.getByTestId("record").click();
    await expect(page.getByTestId("sensor-fault")).toContainText("Se negó el permiso");
    await page.getByTestId("roll-way-0").check({ force: true });
    await expect(page.getByTestId("timing-0-seconds")).toHaveValue("19");
    await press(page, "keep");
    await expect(page.getByTestId("roll-history")).toContainText("3,80");

    await press(page, "add-timing");
    await enter(page, "timing-0-seconds", 21);
    await expect(page.getByTestId("roll-result")).toContainText("18 % menor");
    await expectAccessible(page);
    await press(page, "keep");
    await expect(page.getByTestId("roll-history")).toContainText("18 % menos");
    await go(page, "trip");
    expect(await verdict(page)).toBe("amber");
  });

  test("a failed heel test warns, and a sister's result is marked", async ({ page }) => {
    await aboard(page, barge(), "tests/heel");
    await enter(page, "heel-angle", 8);
    await enter(page, "heel-freeboard", 300);
    await press(page, "keep");
    await expect(page.getByTestId("heel-history")).toContainText("No cumple");
    await go(page, "tests/sister");
    const sister = barge({ name: "Mayor", lightship: { mass: 39, lcg: 5, vcg: 1.25, evidence: "inclined" } });
    const buffer = Buffer.from(JSON.stringify(sister));
    await page.getByTestId("sister-file").setInputFiles({ name: "mayor.json", mimeType: "application/json", buffer });
    await expect(page.getByTestId("evidence")).toContainText("su gemela, Mayor");
    await expect(page.getByTestId("evidence")).toContainText("No pasó la prueba de escora");

    await expectKeeping(page, "saved");
    await aboard(page, { ...sister, name: "Tercera" }, "tests");
    await expectKeeping(page, "saved");
    await aboard(page, barge({ name: "Cuarta" }), "tests/sister");
    await page.getByRole("button", { name: "Adoptar de Tercera" }).click();
    await expect(page.getByTestId("evidence")).toContainText("su gemela, Tercera");
  });
});

test.describe("the booklet", () => {
  test.use(LAPTOP);

  test("can be cancelled, and prints one sheet a page", async ({ page, cleanPage }) => {
    await open(page, "boat/booklet");
    await expect(page.getByTestId("booklet-standing")).toContainText("The report of her inclining test");
    await page.getByTestId("print-booklet").click();
    await page.getByTestId("cancel").click();
    await expect(page.getByTestId("again")).toBeVisible();

    await aboard(page, barge(), "boat/booklet");
    await page.getByTestId("booklet-language-0").check({ force: true });
    const { text } = await downloaded(page, page.getByTestId("save-booklet"));
    const paper = await cleanPage(LAPTOP);
    await paper.setContent(text);
    await expect(paper.locator("footer").first()).toContainText("Página 1 de");
    for (const format of ["A4", "Letter"]) {
      const pages = (await paper.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g);
      expect(pages.length).toBe(await paper.locator(".sheet").count());
    }
    await press(page, "set-for-uruguay");
    await expect(page.getByTestId("booklet-standing")).toContainText("Uruguay");
  });
});

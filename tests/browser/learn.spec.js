import { test, expect, open, go, enter, settled, printed, expectAccessible, LANGUAGES, LAPTOP } from "./support/index.js";

const state = (page, id) => page.getByTestId(id).getAttribute("data-state");
const heel = async (page) => parseInt(await page.getByTestId("heel-0").textContent());

for (const [language, options] of Object.entries(LANGUAGES)) {
  test.describe(language, () => {
    test.use({ ...options, reducedMotion: "reduce" });

    test("every lesson plays through, and the open boat is untouched", async ({ page }) => {
      test.slow();
      await open(page, "learn");
      const count = await page.getByTestId("lesson").count();
      expect(count).toBeGreaterThanOrEqual(10);
      await page.getByTestId("lesson").first().tap();
      const titles = new Set();
      for (let lesson = 0; lesson < count; lesson++) {
        await page.getByTestId("option-0").tap();
        await settled(page);
        titles.add(await page.locator("h1").textContent());
        const scene = async () => (await page.getByTestId("readings").textContent()) + (await heel(page));
        const before = await scene();
        await page.getByTestId("show-me").tap();
        await expect.poll(scene).not.toBe(before);
        await page.getByTestId("lesson-next").tap();
        await expect(page.getByTestId("answer")).toBeVisible();
        await page.getByTestId("lesson-next").tap();
      }
      expect(titles.size).toBe(count);
      await expect(page.getByTestId("lesson")).toHaveCount(count);
      await expect(page.getByTestId("undo")).toBeDisabled();
    });
  });
}

test.describe("on a projector", () => {
  test.use(LAPTOP);

  test("she is heeled by hand, rolls back when let go, and goes over from too far", async ({ page }) => {
    await open(page, "learn/bench");
    const box = await page.getByTestId("stage-0").boundingBox();
    const [x, y] = [box.x + 0.15 * box.width, box.y + 0.9 * box.height];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 0.15 * box.width, y, { steps: 3 });
    await expect.poll(() => heel(page)).toBeGreaterThan(20);
    expect(await state(page, "story-0")).toBe("green");
    await page.mouse.up();
    await expect.poll(() => heel(page), { intervals: [20] }).toBeLessThan(10);

    await page.emulateMedia({ reducedMotion: "reduce" });
    await enter(page, "hold-at", 110);
    await page.getByTestId("let-go").click();
    await expect.poll(() => heel(page)).toBeGreaterThan(170);
    await expect(page.getByTestId("story-0")).toContainText("Capsized");
    await page.getByTestId("reset").click();
    await expect.poll(() => heel(page)).toBe(0);
  });

  test("a clicker drives a lesson in full screen", async ({ page }) => {
    await open(page, "learn/lesson/deck-or-hold");
    await page.keyboard.press("f");
    await expect(page.getByTestId("to-trip")).toBeHidden();
    expect(await state(page, "bench-verdict-0")).toBe("red");
    await page.keyboard.press("3");
    await page.keyboard.press("PageDown");
    await expect(page.getByTestId("bench-verdict-0")).toHaveAttribute("data-state", "green");
    await page.keyboard.press("PageDown");
    await expect(page.getByTestId("answer")).toContainText("You were right");
    await page.keyboard.press("r");
    await expect(page.getByTestId("bench-verdict-0")).toHaveAttribute("data-state", "red");
    await page.keyboard.press("Escape");
    await expect(page.getByTestId("to-trip")).toBeVisible();
  });
});

test("two boats in waves, one the class's own, are handed out by link", async ({ page, cleanPage }) => {
  await open(page, "learn/bench");
  await page.getByTestId("second-boat").check();
  await page.getByTestId("bench-boat").selectOption({ label: "Our own boat" });
  await settled(page);
  await enter(page, "knob-deck", 6);
  await expect(page.getByTestId("bench-verdict-1")).toHaveAttribute("data-state", "red");
  await page.getByTestId("sea-3").check();
  await expect.poll(() => heel(page), { intervals: [50] }).toBeGreaterThan(0);
  await page.getByTestId("hand-out").tap();
  const link = await page.getByTestId("link").inputValue();

  const pupil = await cleanPage({ reducedMotion: "reduce" });
  await open(pupil, link.split("#/")[1]);
  expect([await state(pupil, "bench-verdict-0"), await state(pupil, "bench-verdict-1")]).toEqual(["green", "red"]);
  await expect(pupil.getByTestId("sea-3")).toBeChecked();
  await expectAccessible(pupil);
});

test("a challenge knows its best, a term opens the glossary, and the worksheet prints", async ({ page }) => {
  await open(page, "learn/challenge/most-fish");
  await expect(page.getByTestId("standing")).toContainText("She can take more");
  await enter(page, "knob-deck", 7);
  await expect(page.getByTestId("standing")).toContainText("does not count");
  await page.getByTestId("reveal").tap();
  await expect(page.getByTestId("standing")).toContainText("nobody can do better");

  await go(page, "learn/lesson/overloading");
  await page.locator('[data-term="freeboard"]').tap();
  await expect(page.getByTestId("meaning").locator("canvas")).toBeVisible();
  await page.keyboard.press("Escape");

  await go(page, "learn");
  expect(await printed(page, page.getByTestId("worksheet"))).toContain("Answers, for the trainer");
});

import { LANGUAGES, downloaded, enter, expect, expectAccessible, go, open, printed, settled, test } from "./support/index.js";
import { expectKeeping, expectWeight, frozen, notice, pick, reload, shelf, weigh } from "./support/keeping.js";

const WORDS = {
  en: { separator: ",", hold: "Hold", stale: "out of date", sister: "From a sister", trips: "2 trips" },
  es: { separator: ";", hold: "Bodega", stale: "desactualizada", sister: "De un barco gemelo", trips: "2 viajes" },
};

const BARGE = JSON.parse(JSON.parse(frozen("record-1.json")).file);
const barge = (name, changes = {}) => JSON.stringify({ ...BARGE, name, ...changes });
const TOP_HEAVY = { lightship: { ...BARGE.lightship, vcg: 3.4 } };

const rows = (page) => page.getByTestId("fleet-row");
const row = (page, name) => rows(page).filter({ hasText: name });
const expectNames = (page, names) => expect(rows(page).locator("strong")).toHaveText(names);
const expectState = (page, name, state) => expect(row(page, name).locator(".mark")).toHaveAttribute("data-state", state);

/** Opens Fleet with these values stored, by id. A text is a boat's file. */
async function fleetOf(page, values) {
  const record = (id, file) => ({ id, name: JSON.parse(file).name, saved: "2026-01-01T00:00:00Z", file });
  await open(page, "boat/new");
  await shelf(page, Object.fromEntries(Object.entries(values).map(([id, it]) => [id, typeof it === "string" ? record(id, it) : it])));
  await page.getByTestId("to-fleet").tap();
}

for (const [language, locale] of Object.entries(LANGUAGES)) {
  const words = WORDS[language];

  test.describe(language, () => {
    test.use(locale);

    test("the fleet is judged, searched, sorted, and summed up for a spreadsheet and a copy", async ({ page, cleanPage }) => {
      await fleetOf(page, { a: barge("Doña Inés"), b: barge("Zoila", TOP_HEAVY), c: { name: "Rota", junk: 1 } });
      await pick(page, "add-files", "formula.json", barge("=1+1 <b>"));
      await expectNames(page, ["=1+1 <b>", "Doña Inés", "Rota", "Zoila"]);
      await settled(page);
      for (const [name, state] of [["Doña Inés", "green"], ["Zoila", "red"], ["Rota", "unknown"]]) await expectState(page, name, state);
      await expect(row(page, "Doña Inés").locator(".fleet-limits")).toContainText(words.hold);
      await expectAccessible(page);

      const { text } = await downloaded(page, page.getByTestId("fleet-csv"));
      expect(text.split("\r\n").map((line) => line.split(words.separator)[0]).slice(1, 3)).toEqual(["'=1+1 <b>", "Doña Inés"]);
      await page.getByTestId("fleet-sort").selectOption("1");
      await expectNames(page, ["Zoila", "Rota", "=1+1 <b>", "Doña Inés"]);
      await row(page, "Zoila").getByRole("checkbox").tap();
      await page.getByTestId("fleet-search").fill("dona ines");
      await expectNames(page, ["Doña Inés"]);
      await rows(page).getByRole("checkbox").tap();

      const copy = await downloaded(page, page.getByTestId("save-copy"));
      const other = await cleanPage(locale);
      await open(other, "fleet", copy.path);
      await expectNames(other, [/^Doña Inés/, /^Zoila/]);
    });

    test("a sister is copied without the tests or the trips, and can be opened and removed", async ({ page }) => {
      const log = ["2026-02-01", "2026-02-03"].map((date) => ({ date, verdict: "green", catch: 2 }));
      await fleetOf(page, { a: barge("Doña Inés", { trip: { log } }) });
      await page.getByTestId("to-fleet-log").tap();
      await expect(page.getByTestId("trip-log")).toContainText(words.trips);
      await page.getByTestId("back").tap();
      await row(page, "Doña Inés").getByRole("link").tap();
      await expect(page.getByTestId("trip-log")).toContainText("2026-02-03");
      await page.getByTestId("sister").tap();
      await enter(page, "sister-name", "Doña Rosa");
      await page.getByTestId("make-sister").tap();
      await expect(page.locator("h1")).toHaveText("Doña Rosa");
      await expect(page.getByTestId("fleet-boat")).toContainText(words.sister);
      await expect(page.getByTestId("fleet-boat").locator("h2 .mark")).toHaveAttribute("data-state", "amber");
      await settled(page);
      await expect(page.getByTestId("trip-log")).not.toContainText("2026-02-03");
      await expectAccessible(page);

      await page.getByTestId("open-boat").tap();
      await expect(page.getByTestId("boat-name")).toHaveText("Doña Rosa");
      await go(page, "fleet");
      await row(page, "Doña Rosa").getByRole("link").tap();
      await page.getByTestId("remove-boat").tap();
      await page.getByTestId("confirm").tap();
      await expectNames(page, ["Doña Inés"]);
      expect(Object.keys(await shelf(page))).toEqual(["a"]);
    });

    test("all cards print at once, and an edit then shows a card as stale", async ({ page }) => {
      await fleetOf(page, { a: barge("Doña Inés"), b: barge("Zoila"), c: barge("Rota", { hull: {} }) });
      const html = await printed(page, page.getByTestId("print-cards"));
      expect(html.match(/<article/g)).toHaveLength(2);
      expect(html).toContain("<li>Rota: ");
      expect((await downloaded(page, page.getByTestId("download-cards"))).text).toBe(html);

      await row(page, "Zoila").getByRole("link").tap();
      await page.getByTestId("open-boat").tap();
      await expect(page.getByTestId("boat-name")).toHaveText("Zoila");
      await weigh(page, 19);
      await go(page, "fleet");
      await expect(row(page, "Zoila")).toContainText(words.stale);
      await expect(row(page, "Doña Inés")).not.toContainText(words.stale);
    });
  });
}

test("a kept summary serves only the boat and the program that gave it", async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (!(sessionStorage.idle && request.job === "fleet-summary")) post.call(this, request);
    };
  });
  await fleetOf(page, { a: barge("Same"), b: barge("Edited"), c: barge("Older") });
  await expect.poll(async () => Object.values(await shelf(page, {}, "summaries")).filter((it) => it.summary.limits).length).toBe(3);
  const [{ b }, { c }] = [await shelf(page), await shelf(page, {}, "summaries")];
  await shelf(page, { b: { ...b, file: barge("Edited", TOP_HEAVY) } });
  await shelf(page, { c: { ...c, stamp: `${c.stamp} of another build` } }, "summaries");
  await page.evaluate(() => (sessionStorage.idle = "yes"));
  await page.reload();
  for (const [name, state] of [["Same", "green"], ["Edited", "neutral"], ["Older", "neutral"]]) await expectState(page, name, state);
  await page.evaluate(() => sessionStorage.removeItem("idle"));
  await reload(page);
  await expectState(page, "Edited", "red");
});

test("a long list comes in pages, and printing it shows progress and can be cancelled", async ({ page }) => {
  await fleetOf(page, Object.fromEntries(Array.from({ length: 130 }, (_, number) => [`n${number}`, barge(`Rosa ${number}`)])));
  await expect(rows(page)).toHaveCount(20);
  await page.getByTestId("later").tap();
  await expect(rows(page).first()).toContainText("Rosa 20");
  await page.getByTestId("fleet-csv").tap();
  await expect(page.getByTestId("dialog")).toContainText("still being worked out");
  await page.getByTestId("dismiss").tap();
  await page.getByTestId("print-cards").tap();
  await expect(page.locator("progress[value]")).toBeVisible();
  await page.getByTestId("cancel").tap();
  await expect(page.getByText("Cancelled")).toBeVisible();
  await expect(page.locator("#printed")).toHaveCount(0);
});

test("an empty fleet offers the samples, and takes a pasted link", async ({ page }) => {
  await open(page, "fleet");
  await page.getByTestId("add-samples").tap();
  await expect(rows(page)).toHaveCount(4);
  await expectKeeping(page, "saved");
  await pick(page, "add-files", "notes.json", "{}");
  await expect(notice(page, "notes.json was not added")).toBeVisible();
  await page.getByTestId("dismiss-notice").tap();
  await page.getByTestId("paste-link").tap();
  await page.getByTestId("pasted-link").fill(`Here she is: ${frozen("link-1.txt")}`);
  await page.getByTestId("open-pasted").tap();
  await expect(page.getByTestId("boat-name")).toHaveText("Doña Inés");
  await expectWeight(page, 18.25);
  await expect.poll(async () => Object.keys(await shelf(page)).length).toBe(5);
});

import { LANGUAGES, downloaded, drop, expect, go, open, test } from "./support/index.js";
import { expectKeeping, expectWeight, frozen, notice, reload, shelf, storedWeights, weigh } from "./support/keeping.js";

const WORDS = {
  en: { saved: "Saved", full: "device is full", absent: "no storage", elsewhere: "another tab", both: "both versions", other: "other version", unreadable: "cannot be read" },
  es: { saved: "Guardado", full: "equipo está lleno", absent: "no deja guardar", elsewhere: "otra pestaña", both: "las dos versiones", other: "otra versión", unreadable: "no se puede leer" },
};

/** Opens the app as the first page is opened, in another tab of the same profile. */
async function otherTab(page, route, from) {
  const tab = await page.context().newPage();
  await open(tab, route, from);
  return tab;
}

for (const [language, locale] of Object.entries(LANGUAGES)) {
  const words = WORDS[language];

  test.describe(language, () => {
    test.use(locale);

    test("an edit outlives a reload, and a tab that is killed before the disk has answered", async ({ page }) => {
      await open(page, "boat/lightship");
      await expectKeeping(page, "unkept");
      await weigh(page, 19);
      await expect(page.getByTestId("keeping")).toHaveText(words.saved);
      await reload(page);
      await expectWeight(page, 19);

      await page.evaluate("records.write = () => new Promise(() => {}); undefined");
      await weigh(page, 21);
      await expectKeeping(page, "saving");
      const tools = await page.context().newCDPSession(page);
      const killed = page.waitForEvent("crash");
      tools.send("Page.crash").catch(() => {});
      await killed;

      const tab = await otherTab(page, "boat/lightship");
      await expectWeight(tab, 21);
      expect(await storedWeights(tab)).toEqual([21]);
    });

    test("a second tab follows the first, and edits that cross are both kept", async ({ page, site }) => {
      await open(page, "boat/lightship", site.url);
      await weigh(page, 19);
      await expectKeeping(page, "saved");
      const tab = await otherTab(page, "boat/lightship", site.url);
      await weigh(tab, 20);
      await expect(notice(page, words.elsewhere)).toBeVisible();
      await expectWeight(page, 20);

      // As when the phone has put the first tab to sleep.
      await tab.evaluate(() => (BroadcastChannel.prototype.postMessage = () => {}));
      await weigh(tab, 21);
      await expect.poll(() => storedWeights(tab)).toEqual([21]);
      await weigh(page, 22);
      await expect(notice(page, words.both)).toBeVisible();
      await expect(page.getByTestId("boat-name")).toContainText(words.other);
      await expectKeeping(page, "saved");
      expect(await storedWeights(page)).toEqual([21, 22]);
      await expectWeight(tab, 21);
    });

    test("a full disk is named, the work is offered, and it is saved once there is room", async ({ page, site }) => {
      const tools = await page.context().newCDPSession(page);
      const { origin } = new URL(site.url);
      await open(page, "boat/lightship", `${site.url}adriza.html`);
      await tools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
      await weigh(page, 23);
      await expectKeeping(page, "full");
      await expect(notice(page, words.full)).toBeVisible();
      expect(JSON.parse((await downloaded(page, page.getByTestId("rescue-boat"))).text).lightship.mass).toBe(23);

      await page.getByTestId("dismiss-notice").tap();
      await go(page, "fleet");
      await tools.send("Storage.overrideQuotaForOrigin", { origin });
      await page.getByTestId("retry-saving").tap();
      await expectKeeping(page, "saved");
      await expect(page.getByTestId("not-saved")).toHaveCount(0);
      expect(await storedWeights(page)).toEqual([23]);
    });

    test("with no storage the app works, says so, and offers every boat of the visit", async ({ page }) => {
      await page.addInitScript(() => {
        const refuse = () => {
          throw new DOMException("Access is denied", "SecurityError");
        };
        for (const name of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
      });
      await open(page, "boat/lightship");
      await expectKeeping(page, "no-storage");
      await weigh(page, 19);
      await expect(notice(page, words.absent)).toBeVisible();
      await page.getByTestId("dismiss-notice").tap();
      await go(page, "boat/new");
      await page.getByTestId("sample-panga").tap();
      await weigh(page, 1);
      await go(page, "fleet");
      const { boats } = JSON.parse((await downloaded(page, page.getByTestId("rescue-all"))).text);
      expect(boats.map(({ file }) => JSON.parse(file).lightship.mass)).toEqual([19, 1]);

      const asked = page.waitForEvent("dialog");
      await page.close({ runBeforeUnload: true });
      expect((await asked).type()).toBe("beforeunload");
      await (await asked).accept();
    });

    test("a record that cannot be read is named, offered, and never overwritten", async ({ page }) => {
      await open(page, "boat/lightship");
      await weigh(page, 19);
      await expectKeeping(page, "saved");
      const [[id, record]] = Object.entries(await shelf(page));
      const file = record.file.slice(0, 700);
      await shelf(page, { [id]: { ...record, file } });
      await reload(page);
      await expect(page.getByTestId("dialog")).toContainText(words.unreadable);
      expect((await downloaded(page, page.getByTestId("download-record"))).text).toBe(file);

      await page.getByTestId("close-dialog").tap();
      await weigh(page, 20);
      await expectKeeping(page, "saved");
      const held = await shelf(page);
      expect(held[id].file).toBe(file);
      expect(Object.keys(held)).toHaveLength(2);
    });
  });
}

test("a sample that is only looked at is not stored, and a file opened twice is stored once", async ({ page }) => {
  await open(page, "boat/new");
  await page.getByTestId("sample-panga").tap();
  await page.getByTestId("language").tap();
  await reload(page);
  await expect(page.getByTestId("boat-name")).toHaveText(/Panga/);
  expect(await shelf(page)).toEqual({});

  const { file } = JSON.parse(frozen("record-1.json"));
  for (const name of ["one.json", "again.json"]) {
    await drop(page, name, file);
    await expect(notice(page, name)).toBeVisible();
    await expectKeeping(page, "saved");
  }
  await weigh(page, 17);
  await expect.poll(() => storedWeights(page)).toEqual([17]);
});

test("a record as the first version stored it still opens", async ({ page }) => {
  const record = JSON.parse(frozen("record-1.json"));
  await open(page, "boat");
  await shelf(page, { [record.id]: record });
  await page.evaluate((id) => localStorage.setItem("adriza-open", id), record.id);
  await reload(page);
  await expect(page.getByTestId("boat-name")).toHaveText("Doña Inés");
  await expectWeight(page, 18.25);
});

test("a boat too large for a draft is saved after a pause, and before another takes her place", async ({ page }) => {
  const boat = { ...JSON.parse(JSON.parse(frozen("record-1.json")).file), remarks: "long ".repeat(50_000) };
  await open(page, "boat");
  await drop(page, "large.json", JSON.stringify(boat));
  await expectKeeping(page, "saved");
  await weigh(page, 17);
  await expect.poll(() => storedWeights(page)).toEqual([17]);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByTestId("lightship-mass").fill("16");
  await expectKeeping(page, "saving");
  await drop(page, "other.json", JSON.parse(frozen("record-1.json")).file);
  await expect.poll(() => storedWeights(page)).toEqual([16, 18.25]);
});

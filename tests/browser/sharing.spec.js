import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { DIST, LANGUAGES, downloaded, drop, expect, expectAccessible, go, open, serve, settled, test } from "./support/index.js";
import { expectKeeping, expectWeight, frozen, notice, pick, reload, storedWeights, weigh } from "./support/keeping.js";

const WORDS = {
  en: { differs: "Different from the version here: 1", backup: "Last backup", update: "new version", damaged: "cut short" },
  es: { differs: "Distintos de la versión de aquí: 1", backup: "Último respaldo", update: "versión nueva", damaged: "cortado" },
};

/** A site that can be published again, as `{ url, stop, publish }`. */
async function cooperativeSite() {
  const folder = test.info().outputPath("site");
  fs.cpSync(DIST, folder, { recursive: true });
  const rewrite = (name, change) => fs.writeFileSync(path.join(folder, name), change(fs.readFileSync(path.join(DIST, name), "utf8")));
  const publish = (build, change) => {
    rewrite("index.html", change);
    rewrite("service-worker.js", (text) => text.replace(/BUILD = "\w+"/, `BUILD = "${build}"`));
  };
  return { ...(await serve(folder, { base: "/caleta/adriza/" })), publish };
}

/** Has the browser look for a new version, and gives what became of it. */
const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!["activated", "redundant"].includes(installing.state)) {
      await new Promise((resolve) => installing.addEventListener("statechange", resolve, { once: true }));
    }
    return installing.state;
  });

for (const [language, locale] of Object.entries(LANGUAGES)) {
  const words = WORDS[language];

  test.describe(language, () => {
    test.use(locale);

    test("the installed site updates without losing an edit, and starts with the server stopped", async ({ page }) => {
      const site = await cooperativeSite();
      try {
        await open(page, "fleet", site.url);
        await expect(page.getByTestId("starts-offline")).toBeVisible();
        const tools = await page.context().newCDPSession(page);
        const { errors, manifest } = await tools.send("Page.getAppManifest");
        expect([errors, manifest.startUrl, manifest.scope]).toEqual([[], site.url, site.url]);

        site.publish("half", (page) => page.slice(0, 100_000));
        expect(await lookForUpdate(page)).toBe("redundant");
        site.publish("second", (page) => page.replace("<title>Adriza", "<title>Adriza 2"));
        expect(await lookForUpdate(page)).toBe("activated");
      } finally {
        await site.stop();
      }
      await weigh(page, 19);
      await expect(page).toHaveTitle("Adriza");
      await go(page, "fleet");
      await expect(page.locator("main")).toContainText(words.update);
      await page.getByTestId("update").tap();
      await expect(page).toHaveTitle("Adriza 2");
      await expectWeight(page, 19);
      expect(await page.evaluate(() => caches.keys())).toEqual([`adriza ${site.url} second`]);
    });

    test("a saved copy brings its boats to a clean profile, and can save copies too", async ({ page, cleanPage, site }) => {
      await open(page, "boat/lightship", site.url);
      await weigh(page, 19);
      await go(page, "boat");
      const copy = await downloaded(page, page.getByTestId("save-copy"));
      await site.stop();

      const second = await cleanPage(locale);
      await open(second, "boat/lightship", copy.path);
      await expectWeight(second, 19);
      await weigh(second, 20);
      await expectKeeping(second, "saved");
      await reload(second);
      await expectWeight(second, 20);
      expect(await storedWeights(second)).toEqual([20]);
      await go(second, "boat");
      const copyOfCopy = await downloaded(second, second.getByTestId("save-copy"));

      const third = await cleanPage(locale);
      await open(third, "boat/lightship", copyOfCopy.path);
      await expectWeight(third, 20);
      await go(third, "boat");
      await third.getByTestId("share-link").tap();
      expect(await third.getByTestId("link").inputValue()).toContain(`${site.url}#/fleet/link?d=1.`);

      // The older copy, opened later on the same device, overwrites nothing.
      await open(third, "boat", copy.path);
      await expectKeeping(third, "saved");
      expect(await storedWeights(third)).toEqual([19, 20]);
    });

    test("a restore asks before it overwrites", async ({ page }) => {
      await open(page, "boat/lightship");
      await weigh(page, 19);
      await go(page, "fleet");
      const backup = await downloaded(page, page.getByTestId("back-up"));
      await expect(page.getByTestId("last-backup")).toContainText(words.backup);

      for (const [mass, choice, left] of [[20, "keep-mine", [20]], [21, "replace", [19]], [22, "keep-both", [19, 22]]]) {
        await weigh(page, mass);
        await drop(page, backup.name, backup.text);
        await expect(page.getByTestId("dialog")).toContainText(words.differs);
        expect(await storedWeights(page)).toEqual([mass]);
        await page.getByTestId(choice).tap();
        await expect.poll(() => storedWeights(page)).toEqual(left);
        await expectWeight(page, left.at(-1));
      }
      await go(page, "fleet");
      await pick(page, "restore", "cut.json", backup.text.slice(0, 500));
      await expect(notice(page, "cut.json")).toContainText(words.damaged);
    });

    test("a link carries the boat past the server, and one cut short changes nothing", async ({ page, cleanPage, site }) => {
      await page.addInitScript(() => (navigator.share = async (shared) => void (window.shared = shared)));
      await open(page, "boat/lightship", site.url);
      await weigh(page, 19);
      await go(page, "boat");
      const boat = await downloaded(page, page.getByTestId("save-boat"));
      await page.getByTestId("share-link").tap();
      await expect(page.getByTestId("qr")).toBeVisible();
      await expectAccessible(page);
      await page.getByTestId("send-link").tap();
      const { url } = await page.evaluate(() => window.shared);
      expect(url.split("#")[0]).toBe(site.url);

      const friend = await cleanPage(locale);
      await friend.goto(url.slice(0, -40));
      await expect(friend.getByTestId("link-fault")).toContainText(words.damaged);
      expect(await storedWeights(friend)).toEqual([]);
      await friend.goto(url);
      await expect(friend).toHaveURL(`${site.url}#/trip`);
      await go(friend, "boat");
      expect((await downloaded(friend, friend.getByTestId("save-boat"))).text).toBe(boat.text);
    });

    test("the browser's own saved page works, whether it keeps the screen or the source", async ({ page, cleanPage, site }) => {
      await open(page, "fleet", site.url);
      const kept = { screen: await page.content(), source: fs.readFileSync(path.join(DIST, "index.html")) };
      await site.stop();
      const saved = await cleanPage(locale);
      for (const [mass, [name, html]] of Object.entries(kept).entries()) {
        const file = test.info().outputPath(`${name}.html`);
        fs.writeFileSync(file, html);
        await open(saved, "boat/lightship", file);
        await weigh(saved, 19 + mass);
        await expectKeeping(saved, "saved");
        await settled(saved);
        await expect(saved.locator("h1")).toHaveCount(1);
        await expect(saved.getByTestId("verdict")).toBeVisible();
      }
    });
  });
}

test("the first version's link and backup still open, and a link that unpacks too far is refused", async ({ page }) => {
  await open(page, frozen("link-1.txt").trim().split("#/")[1]);
  await expect(page.getByTestId("boat-name")).toHaveText("Doña Inés");
  await go(page, "fleet");
  await pick(page, "restore", "backup.json", frozen("backup-1.json"));
  await expect(page.getByTestId("dialog")).toContainText("New: 2.");
  await page.getByTestId("keep-both").tap();
  await expect.poll(() => storedWeights(page)).toEqual([18.25, 18.25, 20]);

  await go(page, `fleet/link?d=1.${deflateSync(" ".repeat(5_000_000)).toString("base64url")}`);
  await expect(page.getByTestId("link-fault")).toContainText("more than 1 MB");
  await expect(page.getByTestId("boat-name")).toHaveText("Doña Inés");
});

test("a boat too large for a link goes to the share sheet as an offline copy", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => void (window.shared = await files[0].text());
  });
  const boat = { ...JSON.parse(JSON.parse(frozen("record-1.json")).file), remarks: randomBytes(60_000).toString("hex") };
  await open(page, "boat");
  await drop(page, "large.json", JSON.stringify(boat));
  await expectKeeping(page, "saved");
  await page.getByTestId("share-link").tap();
  await expect(page.getByTestId("link-fault")).toContainText("too much here for a link");
  await page.getByTestId("dialog").getByTestId("send-copy").tap();
  await expect.poll(() => page.evaluate((words) => window.shared?.includes(words), boat.remarks)).toBe(true);
});

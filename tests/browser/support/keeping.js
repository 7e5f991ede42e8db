// What the tests of storage and of the fleet share.

import fs from "node:fs";
import path from "node:path";
import { ROOT, enter, expect, go, settled } from "./index.js";

export const frozen = (name) => fs.readFileSync(path.join(ROOT, "tests/data/frozen", name), "utf8");

export const expectKeeping = (page, state) => expect(page.getByTestId("keeping")).toHaveAttribute("data-keeping", state);

export const notice = (page, words) => page.getByTestId("notice").filter({ hasText: words });

/** Makes an edit that is easy to find again. */
export async function weigh(page, mass) {
  await go(page, "boat/lightship");
  await enter(page, "lightship-mass", mass);
}

export async function expectWeight(page, mass) {
  await go(page, "boat/lightship");
  await expect(page.getByTestId("lightship-mass")).toHaveValue(String(mass));
}

export async function reload(page) {
  await page.reload();
  await settled(page);
}

/** Writes values into one of the page's stores, by key, and gives all that it then holds. */
export function shelf(page, values = {}, name = "boats") {
  const use = ([values, name]) =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open("adriza");
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const transaction = request.result.transaction(name, "readwrite");
        const store = transaction.objectStore(name);
        Object.entries(values).forEach(([key, value]) => store.put(value, key));
        const [keys, held] = [store.getAllKeys(), store.getAll()];
        transaction.onabort = () => reject(transaction.error);
        transaction.oncomplete = () => resolve(Object.fromEntries(keys.result.map((key, at) => [key, held.result[at]])));
      };
    });
  return page.evaluate(use, [values, name]);
}

/** The lightship weights of the boats on the disk, lightest first. */
export async function storedWeights(page) {
  const weights = Object.values(await shelf(page)).map(({ file }) => JSON.parse(file).lightship.mass);
  return weights.sort((one, other) => one - other);
}

/** Gives a text to a button that asks for a file. */
export const pick = (page, id, name, text) =>
  page.getByTestId(id).setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });

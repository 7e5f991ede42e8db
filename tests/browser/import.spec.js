import fs from "node:fs";
import path from "node:path";
import {
  test, expect, open, go, enter, verdict, settled, downloaded, drop, expectAccessible, shared, LAPTOP, ROOT, SPANISH,
} from "./support/index.js";

const BOX = "x,y,z\n0,0,0\n0,2,0\n0,2,2\n10,0,0\n10,2,0\n10,2,2\n";

async function expectSize(page, length, beam, depth) {
  await settled(page);
  for (const [id, figure] of Object.entries({ length, beam, depth })) {
    await expect(page.getByTestId(`import-${id}`).locator("strong")).toHaveText(`${figure} m`);
  }
}

const picture = (page) => page.getByTestId("hull-view").evaluate((canvas) => canvas.toDataURL());

test("a real boat is shown, asked about her deck, and judged on a weight that is marked as a guess", async ({ page }) => {
  await open(page, "boat/import");
  await page.getByTestId("import-file").setInputFiles(shared("hulls/chine20m_xyz.csv"));
  await expectSize(page, "20.39", "6.00", "3.30");
  await expect(page.getByTestId("import-accept")).toBeDisabled();
  await expectAccessible(page);
  await page.getByTestId("import-deck-0").check();
  await page.getByTestId("import-accept").click();
  await expect(page.getByTestId("gz-chart")).toBeVisible();
  expect(await verdict(page)).toBe("amber");
  await expect(page.getByTestId("import-guessed")).toContainText("weight and centre of gravity are only guesses");
  await enter(page, "lightship-vcg", "3.6");
  expect(await verdict(page)).toBe("red");
  await expect(page.getByTestId("import-guessed")).toContainText("weight is still a guess");
});

test("a word in a cell is named and mended in the grid, and meanwhile the open boat stays", async ({ page }) => {
  await open(page, "boat/lightship");
  const mass = await page.getByTestId("lightship-mass").inputValue();
  await drop(page, "box.csv", BOX.replace("10,2,2", "10,<b>two</b>,2"));
  await expect(page.getByTestId("import-refusal")).toContainText("Row 7, column 2: “<b>two</b>” is not a number.");
  await expect(page.getByTestId("cell-7-2")).toHaveAttribute("aria-invalid", "true");
  await go(page, "boat/lightship");
  await expect(page.getByTestId("lightship-mass")).toHaveValue(mass);
  await go(page, "boat/import");
  await enter(page, "cell-7-2", "2,5");
  await expectSize(page, "10.00", "5.00", "2.00");
  await page.getByTestId("import-deck-1").check();
  await page.getByTestId("import-replace").click();
  await expect(page.getByTestId("lightship-mass")).toHaveValue(mass);
  // Her KG was found on the other hull.
  await expect(page.locator("select option:checked", { hasText: /estimate/i })).toHaveCount(1);
  await go(page, "boat/hull");
  await expect(page.getByTestId("deck-1")).toBeChecked();
});

test("units and axes can be changed before she is accepted", async ({ page }) => {
  await open(page, "boat/import");
  await page.getByTestId("import-file").setInputFiles(path.join(ROOT, "tests/data/barge.stl"));
  await expectSize(page, "10.00", "4.00", "2.00");
  await page.getByTestId("import-units-3").check();
  await expectSize(page, "3.05", "1.22", "0.61");
  await page.getByTestId("import-up").selectOption({ label: "y" });
  await expectSize(page, "3.05", "0.61", "1.22");
  await page.getByTestId("import-bow").selectOption({ label: "y" });
  await expect(page.getByTestId("import-refusal")).toContainText("One axis cannot point both");
  await expect(page.getByTestId("import-accept")).toHaveCount(0);
});

test.describe("in Spanish", () => {
  test.use(SPANISH);

  test("a pasted table of numbered stations is not read until its spacings are given", async ({ page }) => {
    await open(page, "boat/import");
    await page.getByTestId("import-paste").click();
    await page.getByTestId("import-pasted").fill("Sección\tLA 0\tLA 1\tLA 2\n0\t1,0\t1,5\t1,6\n1\t1,2\t1,7\t1,8\n2\t-\t0,2\t0,4\n");
    await expect(page.getByTestId("import-questions")).toContainText("sus 3 secciones");
    await enter(page, "import-stations-spacing", "4,5");
    await settled(page);
    await expect(page.getByTestId("import-length")).toHaveCount(0);
    await enter(page, "import-waterlines-list", "0 0,5 1,25");
    await expectSize(page, "9,00", "3,60", "1,25");
    await expectAccessible(page);
  });

  test("a figure that can be read two ways is asked about", async ({ page }) => {
    await open(page, "boat/import");
    await drop(page, "caja.csv", "x;y;z\n0;1,250;0\n0;1,250;1\n8;1,250;0\n8;1,250;1\n");
    await expect(page.getByTestId("import-questions")).toContainText("«1,250»");
    await page.getByTestId("import-decimal-0").check();
    await expectSize(page, "8,00", "2,50", "1,00");
  });
});

test.describe("on a laptop", () => {
  test.use(LAPTOP);

  test("she turns under the pointer, and her exports read back as the same hull", async ({ page }) => {
    await open(page, "boat/lines");
    await expect(page.getByTestId("body-plan")).toBeVisible();
    await expectAccessible(page);
    const before = await picture(page);
    await page.getByTestId("hull-view").dragTo(page.getByTestId("hull-view"), { targetPosition: { x: 60, y: 60 } });
    await expect(page.getByTestId("viewpoint-0")).not.toBeChecked();
    expect(await picture(page)).not.toBe(before);
    await page.getByTestId("viewpoint-0").check();
    await expect.poll(() => picture(page)).toBe(before);

    const files = [];
    for (const id of ["export-offsets", "export-stl"]) files.push(await downloaded(page, page.getByTestId(id)));
    for (const file of files) {
      await drop(page, file.name, fs.readFileSync(file.path));
      await expect(page.getByRole("heading", { name: file.name })).toBeVisible();
      await expectSize(page, "10.48", "4.12", "1.81");
    }
  });
});

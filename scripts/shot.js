// Photographs screens of dist/adriza.html, whole, into target/shots/:
//   node scripts/shot.js [--laptop] [--es] [--dark] [--fold] ROUTE[,TEST-ID…]…
// Each test id after a route is clicked first. --fold keeps only what shows without scrolling.

import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser/support/chromium.js";
import { LAPTOP, PHONE, SPANISH, open, settled } from "../tests/browser/support/index.js";

const flags = process.argv.slice(2).filter((word) => word.startsWith("--"));
const shots = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const has = (flag) => flags.includes(`--${flag}`);

const browser = await chromium.launch(launchOptions());
const device = has("laptop") ? LAPTOP : PHONE;
for (const shot of shots.length > 0 ? shots : ["trip"]) {
  const page = await browser.newPage({
    ...device,
    ...(has("es") ? SPANISH : {}),
    colorScheme: has("dark") ? "dark" : "light",
  });
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => console.error(message.text()));
  const [route, ...clicks] = shot.split(",");
  await open(page, route);
  for (const id of clicks) {
    await page.getByTestId(id).first().click();
    await settled(page);
  }
  if (!has("fold")) {
    // A taller window, so that the bars lie where a user sees them.
    const height = await page.evaluate(() => document.documentElement.scrollHeight);
    await page.setViewportSize({ width: device.viewport.width, height: Math.min(height, 6000) });
  }
  const path = `target/shots/${[shot, ...flags].join("").replace(/\W+/g, "-")}.png`;
  await page.screenshot({ path, scale: has("fold") ? "device" : "css", animations: "disabled" });
  console.log(path);
  await page.close();
}
await browser.close();

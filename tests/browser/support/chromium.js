// Finds the browser: the CHROMIUM setting, or the first on the PATH. Run alone, it fails if there is none.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function find() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, MAC].find((file) => file && fs.existsSync(file));
}

export function launchOptions() {
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return { executablePath: find(), args: [...quiet, "--disable-gpu", "--disable-quic", "--no-first-run"] };
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !find()) process.exit(1);

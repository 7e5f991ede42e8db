// Packs the wasm, its script and www/ into one page: node scripts/bundle.js FOLDER [--quick]
// FOLDER holds wasm-bindgen's output, and is left holding the site. adriza.html is the app alone; index.html
// is the same with the links in www/hosted.html, which only make sense on a server.

import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { licences } from "./licences.js";
import { pack, withSections } from "./payload.js";

const BROWSERS = ["chrome97", "firefox113", "safari16.4"];

const [folder, mode] = process.argv.slice(2);
const read = (file) => fs.readFileSync(file, "utf8");
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

/** Every file of a kind in a folder, joined in order of name. */
function gather(source, extension) {
  const names = fs.readdirSync(source).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => read(path.join(source, name))).join("\n");
}

function take(name) {
  const content = fs.readFileSync(path.join(folder, name));
  fs.rmSync(path.join(folder, name));
  return content;
}

const minified = (source, loader) => transformSync(source, { loader, minify: true, target: BROWSERS }).code;

function script(source) {
  const code = minified(source, "js");
  if (/<\/script|<!--/i.test(code)) throw new Error("A script holds text that would end its own element.");
  return code;
}

const notices = licences();
const unpacker = buildSync({
  stdin: { contents: 'export { XzReadableStream } from "xz-decompress";', resolveDir: "." },
  bundle: true,
  globalName: "xz",
  write: false,
}).outputFiles[0].text;
const glue = script(take("adriza-page.js").toString());
const scripts = script(`"use strict";\n${unpacker}\n${gather("www/js", ".js")}\nboot.start();`);
const gaps = {
  scripts,
  styles: minified(gather("www/styles", ".css"), "css"),
  wasm: pack(withSections(take("adriza-page_bg.wasm"), { glue, licences: notices }), mode === "--quick"),
  policy: [
    "default-src 'none'",
    `script-src 'sha256-${digest(glue, "base64")}' 'sha256-${digest(scripts, "base64")}' 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; "),
};

const template = read("index.html").replace(/<!-- .*-->\n/, "").replace(/<link\s+data-trunk[^>]*>/, "");
const fill = (hosted) =>
  template.replace(/(?:\/\*|<!--)?\{\{(\w+)\}\}(?:\*\/|-->)?/g, (_, gap) => ({ ...gaps, hosted })[gap]);

const alone = fill("");
const hosted = fill(read("www/hosted.html"));
fs.writeFileSync(path.join(folder, "adriza.html"), alone);
fs.writeFileSync(path.join(folder, "index.html"), hosted);
fs.writeFileSync(path.join(folder, "licences.txt"), notices);

// A service worker is replaced only when its text changes, so the site's scripts may name the build.
fs.cpSync("www/site", folder, { recursive: true });
for (const name of fs.readdirSync("www/site").filter((name) => name.endsWith(".js"))) {
  const stamped = read(path.join("www/site", name)).replaceAll("{{build}}", digest(hosted, "hex").slice(0, 16));
  fs.writeFileSync(path.join(folder, name), stamped);
}
console.log(`adriza.html: ${Buffer.byteLength(alone)} bytes`);

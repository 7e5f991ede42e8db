// Prints the licence of every crate that is compiled into the page: node scripts/licences.js

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const cargo = (...words) => execFileSync("cargo", words, { encoding: "utf8", maxBuffer: 1 << 28 });
const target = "wasm32-unknown-unknown";
const page = ["--locked", "--no-default-features", "--features", "web"];

const tree = cargo("tree", ...page, "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none");
const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
const { packages } = JSON.parse(cargo("metadata", ...page, "--format-version", "1", "--filter-platform", target));

/** Each text once, with the crates that come under it. Where a crate offers a choice, we take MIT. */
const texts = new Map();
for (const { name, version, license, authors, manifest_path } of packages) {
  if (!linked.has(`${name} v${version}`)) continue;
  const folder = path.dirname(manifest_path);
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|unlicense)/i.test(file));
  const mit = files.filter((file) => /mit/i.test(file) && !license.includes(" AND "));
  const read = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim();
  const text = (mit.length ? mit : files).map(read).join("\n\n") || `Under ${license}; the crate ships no text.`;
  texts.set(text, [...(texts.get(text) ?? []), `${name} ${version} (${license}) ${authors.join(", ")}`.trim()]);
}

console.log("Adriza bundles these crates, and the Rust standard library (MIT OR Apache-2.0).");
for (const [text, crates] of texts) console.log(`\n${"=".repeat(78)}\n${crates.join("\n")}\n\n${text}`);

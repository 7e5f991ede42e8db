// The licence of everything that is compiled into the page.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const TARGET = "wasm32-unknown-unknown";
const PAGE = ["--locked", "--no-default-features", "--features", "web"];
const cargo = (...words) => execFileSync("cargo", [...words, ...PAGE], { encoding: "utf8", maxBuffer: 1 << 28 });

function linkedCrates() {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET));
  return packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

/** Where a crate offers a choice, we take MIT. */
function textOf({ license, manifest_path }) {
  const folder = path.dirname(manifest_path);
  const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|unlicense)/i.test(file));
  const mit = files.filter((file) => /mit/i.test(file) && !license.includes(" AND "));
  const read = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim();
  return (mit.length ? mit : files).map(read).join("\n\n") || `Under ${license}; the crate ships no text.`;
}

/** Each text once, under the crates that it covers. */
export function licences() {
  const texts = new Map();
  for (const crate of linkedCrates()) {
    const [text, { name, version, license, authors }] = [textOf(crate), crate];
    texts.set(text, [...(texts.get(text) ?? []), `${name} ${version} (${license}) ${authors.join(", ")}`.trim()]);
  }
  const unpacker = fs.readFileSync("node_modules/xz-decompress/dist/package/xz-decompress.js", "utf8");
  texts.set(unpacker.slice(0, unpacker.indexOf("*/") + 2), ["xz-decompress (MIT), from npm"]);
  const parts = [...texts].map(([text, crates]) => `${"=".repeat(78)}\n${crates.join("\n")}\n\n${text}\n`);
  return ["Adriza bundles the following, and the Rust standard library (MIT OR Apache-2.0).\n", ...parts].join("\n");
}

// The wasm as text that can stand in a page. www/js/boot.js reads it back.

import { execFileSync } from "node:child_process";

/** Adds texts as custom sections, so that they are compressed with it. The page can read them by name. */
export function withSections(wasm, texts) {
  const section = ([name, text]) => {
    const body = Buffer.concat([Buffer.from([name.length]), Buffer.from(name + text)]);
    const size = [0, 7, 14, 21].map((shift) => ((body.length >> shift) & 127) | (shift < 21 ? 128 : 0));
    return [Buffer.from([0, ...size]), body];
  };
  return Buffer.concat([wasm, ...Object.entries(texts).flatMap(section)]);
}

/** xz, then 13 bits to each pair of the 91 letters from "#" to "~" that are not "<". */
export function pack(wasm, isQuick) {
  const filter = isQuick ? "-0" : "--lzma2=preset=9e,dict=8MiB,lc=4,pb=0";
  const bytes = execFileSync("xz", ["--check=crc32", "--threads=1", filter], { input: wasm, maxBuffer: 1 << 28 });
  const letters = [];
  const write = (pair) => letters.push(...[Math.floor(pair / 91), pair % 91].map((digit) => digit + (digit < 25 ? 35 : 36)));
  let [held, bits] = [0, 0];
  for (const byte of bytes) {
    held |= byte << bits;
    bits += 8;
    if (bits >= 13) {
      write(held & 8191);
      held >>= 13;
      bits -= 13;
    }
  }
  write(held);
  return Buffer.from(letters).toString("latin1");
}

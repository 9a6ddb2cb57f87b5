// The worked example of docs/formats.md, against the real transformer, runtime and decoder.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { codeBlocks, filesOf } from "../support/manual.js";
import { root, Scratch } from "../support/project.js";

const files = filesOf(codeBlocks("docs/formats.md"));
const bytes = Buffer.from(files["dump.txt"].replace(/ {2}.*|\s/g, ""), "hex");

test("the program gives the page's map and bytes, which give its log", async () => {
  const app = new Scratch({
    "main.ts": files["main.ts"],
    // The run is made of these two.
    "pin.cjs": `Math.random = () => 0; Date.now = () => 0x665544332211;
      Object.defineProperty(process, "pid", { value: 4711 });`,
  });
  await app.build();
  expect(app.read("mlog.map.json")).toBe(files["mlog.map.json"]);
  const { stdout } = app.node(["--require", "./pin.cjs", "out/main.js"], { encoding: "hex" });
  expect(stdout).toBe(bytes.toString("hex"));
  expect(app.decode([], { input: bytes }).stdout).toBe(files["log.txt"]);
});

test("the checksum is gzip's, and the ID is the hash that the page describes", () => {
  expect(gzipSync(bytes.subarray(8)).subarray(-8, -4)).toEqual(bytes.subarray(4, 8));
  const [, key] = /comes from `(.*)`/.exec(readFileSync(join(root, "docs/formats.md"), "utf8"));
  const id = createHash("sha256").update(key).digest().readUInt32BE(0) >>> 2;
  expect(Object.keys(JSON.parse(files["mlog.map.json"]).sites)[0]).toBe(String(id));
});

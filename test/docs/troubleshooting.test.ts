// A reader searches the page for the words that they have seen, so it must quote them exactly.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/project.js";

const sources = ["format", "runtime", "transformer", "decoder-cli"].flatMap((name) => {
  const folder = join(root, "packages", name, "src");
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(folder, file), "utf8").replace(/^\s*(\/\/|\/?\*).*/gm, ""));
});

const page = readFileSync(join(root, "docs/troubleshooting.md"), "utf8");
const places = page.match(/^### `.*|^\| `.*?` \|/gm);

test.for(places.flatMap((place) => place.match(/`[^`]+`/g)))("MLOG says %s", (quoted) => {
  const parts = quoted.slice(1, -1).split("…");
  expect(sources.some((code) => parts.every((part) => code.includes(part.trim())))).toBe(true);
});

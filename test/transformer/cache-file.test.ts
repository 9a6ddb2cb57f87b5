import { mkdirSync, readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { CacheFile } from "../../packages/transformer/src/files/cache-file.js";
import { Scratch } from "../support/project.js";

function project() {
  const app = new Scratch();
  const folder = app.path("node_modules/.cache/mlog");
  mkdirSync(folder, { recursive: true });
  const sizes = () => readdirSync(folder).map((name) => statSync(`${folder}/${name}`).size);
  return { open: () => new CacheFile(app.folder), sizes };
}

test("two processes keep each other's values, and the later one counts", () => {
  const { open } = project();
  const [one, other] = [open(), open()];
  one.write("shared", "first");
  other.write("own", { text: "größe\nzwei" });
  other.write("shared", "second");
  one.reload();
  expect([one.read("shared"), one.read("own")]).toEqual(["second", { text: "größe\nzwei" }]);
});

test("the file does not grow with the number of edits", () => {
  const { open, sizes } = project();
  const cache = open();
  cache.write("untouched", "kept");
  for (let edit = 0; edit < 500; edit++) cache.write("edited", `${edit}`.padEnd(10_000));
  expect(sizes()).toEqual([expect.toSatisfy((size) => size < 100_000)]);
  expect([open().read("untouched"), open().read("edited").trim()]).toEqual(["kept", "499"]);
});

test("a value is never taken from where another stood before the file was written anew", () => {
  const { open } = project();
  const writer = open();
  for (const name of ["a", "b", "c"]) writer.write(name, name.padEnd(40_000));
  const reader = open();
  expect(reader.read("c").trim()).toBe("c");
  for (let edit = 0; edit < 20; edit++) writer.write("a", "a".padEnd(40_000 + edit));
  expect(["b", undefined]).toContain(reader.read("b")?.trim());
  reader.reload();
  expect(reader.read("b").trim()).toBe("b");
});

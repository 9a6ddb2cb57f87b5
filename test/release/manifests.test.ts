// The root package is the three others in one, so its manifest must keep up with theirs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FOLDERS, manifestIn } from "../support/packages.js";
import { root } from "../support/project.js";

const [[, whole], ...parts] = Object.values(FOLDERS).map((folder) => [
  folder,
  manifestIn(root, folder),
]);

test.for(["dependencies", "peerDependencies"])("the root has the packages' %s", (field) => {
  const theirs = parts.flatMap(([, manifest]) => Object.entries(manifest[field] ?? {}));
  expect(new Set(Object.entries(whole[field]).map(String))).toEqual(new Set(theirs.map(String)));
});

test("the root has the packages' version, and exports the files that they export", () => {
  const files = (exports) => JSON.stringify(exports).match(/(?<=:"\.\/)(?!package\.json)[^"]+/g);
  const theirs = parts.flatMap(([folder, { exports }]) =>
    files(exports).map((file) => `${folder}/${file}`),
  );
  expect(files(whole.exports).sort()).toEqual(theirs.sort());
  for (const [, { version }] of parts) expect(version).toBe(whole.version);
});

const LOCK_FILES = [
  "pnpm-lock.yaml",
  ...["engines", "versions"].map((name) => `test/slow/${name}/package-lock.json`),
  ...readdirSync(join(root, "test/slow/toolchains"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `test/slow/toolchains/${name}/package-lock.json`),
];

test.for(LOCK_FILES)("%s names no registry", (name) => {
  expect(readFileSync(join(root, name), "utf8")).not.toMatch(/"resolved":|tarball:|\.tgz/);
});

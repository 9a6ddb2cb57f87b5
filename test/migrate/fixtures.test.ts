// Each file in fixtures/migrate lies beside what it must become, followed by what is said of it.
// After a deliberate change, `vitest run -u` rewrites the .txt files.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { Project } from "../../packages/transformer/src/project/project.js";
import { MLOG, root, Scratch } from "../support/project.js";

const folder = join(root, "fixtures/migrate");
const names = readdirSync(folder).filter((name) => /\.(?!txt$)/.test(name));
const inputs = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
const app = new Scratch(inputs);
const migrate = (...flags) => app.node([MLOG, "migrate", ".", "--plain-logger", "log", ...flags]);
let remarks;

beforeAll(() => {
  remarks = migrate("--write").stderr.split(/^/m);
}, 120_000);

test.for(names)("%s is converted, and the build accepts it", async (name) => {
  const code = app.read(name);
  const said = remarks.filter((line) => line.startsWith(`${name}:`)).join("");
  await expect(`${code}${said && `\n${said}`}`).toMatchFileSnapshot(
    join(folder, name.replace(/\.\w+$/, ".txt")),
  );
  expect(new Project(app.folder, {}).transform(app.path(name), code).diagnostics).toEqual([]);
});

test("a second run changes nothing, and leaves as many calls alone", () => {
  const [, converted, all] = / (\d+) of (\d+) calls/.exec(remarks.at(-1));
  const { stdout, stderr, status } = migrate();
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
  expect(stderr).toContain(`Nothing to convert; ${all - converted} left alone.`);
});

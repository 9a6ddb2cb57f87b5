import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks, commandsOf, filesOf } from "../support/manual.js";
import { MLOG, root, Scratch } from "../support/project.js";

const PAGE = "docs/writing/migrate.md";

test("the manual's transcript and its table of calls are true", () => {
  const blocks = codeBlocks(PAGE);
  const [{ command, output }] = commandsOf(blocks.find(({ language }) => language === "console"));
  const app = new Scratch(filesOf(blocks));
  const { stdout, stderr } = app.node([MLOG, ...command.split(" ").slice(2)]);
  expect(stdout + stderr).toBe(output);

  const page = readFileSync(join(root, PAGE), "utf8");
  const rows = [...page.matchAll(/^\| `(.+)` \| (`+)(MLOG_.+\))\2 \|$/gm)];
  expect(rows.length).toBeGreaterThan(5);
  const values = "const a = 1, b = 2, list = [a], peer = { b }, error = new Error();";
  const plain = new Scratch({ "rows.ts": [values, ...rows.map((row) => row[1])].join("\n") });
  plain.node([MLOG, "migrate", "rows.ts", "--logger", "log", "--write"]);
  expect(plain.read("rows.ts").split("\n").slice(3)).toEqual(rows.map((row) => row[3]));
});

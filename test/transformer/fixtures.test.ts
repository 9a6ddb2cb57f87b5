// Each file in fixtures/rewrites and fixtures/diagnostics lies beside what it must give.
// After a deliberate change, `vitest run -u` rewrites the .txt files.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatDiagnostic } from "../../packages/transformer/src/common/diagnostic.js";
import { Project } from "../../packages/transformer/src/project/project.js";
import { root, Scratch } from "../support/project.js";

const inputs = (kind) =>
  readdirSync(join(root, "fixtures", kind)).filter((name) => !name.endsWith(".txt"));

function transform(kind, name, change = (code) => code) {
  const path = join(root, "fixtures", kind, name);
  const code = change(readFileSync(path, "utf8"));
  const app = new Scratch({ [name]: code });
  const project = new Project(app.folder, { level: "info" });
  const result = project.transform(app.path(name), code);
  return {
    ...result,
    code,
    sites: [...project.collectSites().sites],
    expected: path.replace(/\.\w+$/, ".txt"),
  };
}

test.for(inputs("rewrites"))("%s is rewritten, line for line", async (name) => {
  const { code, edits, diagnostics, sites, expected } = transform("rewrites", name);
  expect(diagnostics).toEqual([]);
  expect(String(edits).split("\n")).toHaveLength(code.split("\n").length);
  const listed = sites.map(([id, site]) =>
    [
      id,
      `${site.line}:${site.column}`,
      site.level,
      site.tag,
      JSON.stringify([site.text, site.function, site.fields]),
    ].join(" "),
  );
  await expect(`${edits}\n${listed.join("\n")}\n`).toMatchFileSnapshot(expected);
});

test.for(inputs("rewrites"))("%s keeps its IDs with blank lines and CRLF", (name) => {
  const before = transform("rewrites", name).sites;
  const after = transform("rewrites", name, (code) =>
    code.replace("\n", "\n\n").replaceAll("\n", "\r\n"),
  ).sites;
  expect(after.map(([id, { line }]) => [id, line])).toEqual(
    before.map(([id, { line }]) => [id, line + 1]),
  );
});

test.for(inputs("diagnostics"))("%s is reported", async (name) => {
  const { diagnostics, edits, expected } = transform("diagnostics", name);
  expect(edits === undefined).toBe(name !== "side-effect.ts");
  await expect(
    diagnostics.map((each) => `${formatDiagnostic(each, name)}\n`).join(""),
  ).toMatchFileSnapshot(expected);
});

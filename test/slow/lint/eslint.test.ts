// Lints the files of docs/writing/lint.md. A comment at the end of a line there names the rules that it breaks.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { installed, MLOG, Scratch } from "../../support/project.js";

const { "pay.js": _, ...files } = filesOf(codeBlocks("docs/writing/lint.md"));
const eslintJs = createRequire(realpathSync(installed("eslint/package.json"))).resolve(
  "@eslint/js/package.json",
);

const shown = Object.entries(files).flatMap(([name, code]) =>
  code.split("\n").flatMap(
    (line, i) =>
      line
        .split("; // ")[1]
        ?.split(", ")
        .map((rule) => `${name}:${i + 1} ${rule}`) ?? [],
  ),
);

test.for([
  ["recommended", shown.filter((each) => each.endsWith("no-undef"))],
  ["recommendedTypeChecked", shown],
])("typescript-eslint's %s rules report what the manual says", ([preset, expected]) => {
  const app = new Scratch({
    ...files,
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "module": "nodenext" } }',
    "eslint.config.js": `import js from "@eslint/js";
      import { configs } from "typescript-eslint";
      export default [
        js.configs.recommended,
        ...configs.${preset},
        { languageOptions: { parserOptions: { projectService: ${preset !== "recommended"} } } },
        { files: ["*.js"], ...configs.disableTypeChecked },
      ];`,
  });
  app.link("typescript-eslint");
  app.link("@eslint/js", dirname(eslintJs));
  // Each statement must be one that the build accepts. The symbols file is linted too.
  expect(app.node([MLOG, "extract"])).toMatchObject({ status: 0, stderr: "" });

  const { stdout, stderr } = app.node([installed("eslint/bin/eslint.js"), "--format=json"]);
  expect(stderr).toBe("");
  const results = JSON.parse(stdout);
  expect(results.map(({ filePath }) => basename(filePath))).toEqual(
    expect.arrayContaining([...Object.keys(files), "mlog-symbols.d.ts"]),
  );
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) => `${basename(filePath)}:${line} ${basename(ruleId ?? message)}`,
    ),
  );
  expect(found.sort()).toEqual(expected.toSorted());
});

// Tools read the top of a file: its comments, and whether it has an import.
import { expect, test } from "vitest";
import { succeed, WEBPACK } from "../../support/bundlers.js";
import { root, Scratch } from "../../support/project.js";
import { App } from "../../tsc/app.js";

const PRAGMA = "/** @jsxImportSource preact */";
const MACROS = 'import { MLOG_INFO } from "mlog-ts";';
const VIEW = "export function View() { MLOG_INFO(Drawn); return <p>hello</p>; }";

const STARTS = {
  "the import of the macros": `${PRAGMA}\n${MACROS}\n${VIEW}`,
  "a blank line": `${PRAGMA}\n\n${MACROS}\n${VIEW}`,
  "another import": `${PRAGMA}\nimport "preact";\n${MACROS}\n${VIEW}`,
  "an import of more than macros": `${PRAGMA}\nimport { MLOG_INFO, dump } from "mlog-ts";\n${VIEW} dump();`,
  "a directive": `${PRAGMA}\n"use client";\n${MACROS}\n${VIEW}`,
};

test.for(["info", "off"])(
  "mlog tsc keeps a file's leading comments first, at level %s",
  (level) => {
    const files = Object.values(STARTS).map((code, i) => [`src/view-${i}.tsx`, code]);
    const app = new App({
      ...Object.fromEntries(files),
      "package.json": JSON.stringify({ name: "app", type: "module", mlog: { level } }),
    });
    app.link("preact");
    app.compile("--jsx", "preserve", "--noCheck");
    for (const [i, name] of Object.keys(STARTS).entries()) {
      const output = app.read(`dist/view-${i}.jsx`);
      expect(output.slice(0, PRAGMA.length), `before ${name}`).toBe(PRAGMA);
      expect(output.split(PRAGMA), `before ${name}`).toHaveLength(2);
    }
  },
);

test("a second compiler finds the comment in the output of mlog tsc", async () => {
  const app = new App({ "src/view.tsx": STARTS["the import of the macros"] });
  app.link("preact");
  app.compile("--jsx", "preserve", "--noCheck");
  const ts = (await import(`${root}test/node_modules/typescript/lib/typescript.js`)).default;
  const { outputText } = ts.transpileModule(app.read("dist/view.jsx"), {
    fileName: "view.jsx",
    compilerOptions: { jsx: "react-jsx", module: "esnext" },
  });
  expect(outputText).toContain('from "preact/jsx-runtime"');
});

test.for(["info", "off"])("a file whose only import is a macro stays strict at %s", (level) => {
  const app = new Scratch({
    "package.json": JSON.stringify({ name: "app", mlog: { level } }),
    "main.js": `${MACROS} MLOG_INFO(Started); console.log(typeof (function () { return this; })());`,
    "webpack.config.js": `module.exports = {
      mode: "none", target: "node", entry: "./main.js", plugins: [require("mlog-ts/webpack")()],
    };`,
  });
  app.link("webpack");
  succeed(app, [WEBPACK]);
  expect(succeed(app, ["dist/main.js"])).toBe("undefined\n");
});

test.for(["info", "off"])("such a file may still assign to module.exports at %s", async (level) => {
  const app = new Scratch({
    "package.json": '{ "name": "app" }',
    "main.js": 'console.log(require("./answer.js").answer);',
    "answer.js": `${MACROS} MLOG_INFO(Started); module.exports = { answer: 42 };`,
  });
  await app.build("main.js", { level }, { format: "cjs" });
  expect(succeed(app, ["out/main.js"])).toBe("42\n");
});

// The tree back end under each kind of output, through the classic transformer on TypeScript 5 and 6.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as runtime from "mlog-ts";
import mlog from "mlog-ts/transformer";
import { describe, expect, test } from "vitest";
import { root } from "../support/project.js";
import { App, logging } from "./app.js";

const require = createRequire(import.meta.url);

const SOURCES = {
  "src/constants.ts": "export const imported = 1; export interface Shape { n: number }",
  "src/main.tsx": `#!/usr/bin/env node
    /*! Licence */
    "use strict";
    import { type Level, InitOptions, MLOG_ENSURE, MLOG_INFO as info, MLOG_TAG, MLOG_TRACE, setLevel, stats } from "mlog-ts";
    import { imported, Shape } from "./constants.js";
    import "./script.js";
    MLOG_TAG(Secret_tag);
    export { stats };
    export let exported = 2;
    const options: InitOptions & Partial<Shape> = {};
    setLevel("trace" as Level);
    enum Kind { Three = 3 }
    const enum Inlined { Four = 4 }
    info(\`secret \${imported} \${exported} \${Kind.Three} \${Inlined.Four} \${(options.size as number) ?? 5}\`);
    namespace Space { export const six = 6; info("secret %d", six); }
    export class Owner {
      static first = info(Secret_field);
      constructor(private seven = 7) { [0].forEach(() => info(\`secret \${this.seven}\`)); }
    }
    new Owner();
    const later: (() => void)[] = [];
    for (let i = 8; i < 10; i++) later.push(() => MLOG_ENSURE(i < 0 || i > 10, \`secret \${i}\`));
    for (const each of later) each();
    if (!exported) MLOG_TRACE(Secret_branch); else info(Secret_else);
    while (!exported) MLOG_TRACE(Secret_loop);
    const h = (_tag: string, props: any) => props.run();
    <a run={() => info(Secret_markup)} />;
    export default (() => info(Secret_default))();`,
  "src/script.js": 'import * as log from "mlog-ts"; log.MLOG_WARN(Secret_script);',
};
const MESSAGES = [
  "Secret script",
  "secret 1 2 3 4 5",
  "secret 6",
  "Secret field",
  "secret 7",
  "ENSURE secret 8",
  "ENSURE secret 9",
  "Secret else",
  "Secret markup",
  "Secret default",
];

const OUTPUTS = [
  ["commonjs", { module: "commonjs" }],
  ["commonjs", { module: "commonjs", target: "es5" }],
  ["commonjs", { module: "nodenext", isolatedModules: true }],
  ["commonjs", { module: "umd" }],
  ["module", { module: "nodenext" }],
  ["module", { module: "esnext", target: "esnext" }],
  ["module", { module: "preserve", verbatimModuleSyntax: true }],
];

describe.for(["typescript", "typescript5"])("on %s", (name) => {
  const ts = require(name);

  function programOf(app) {
    const config = app.path("tsconfig.json");
    const json = JSON.parse(app.read("tsconfig.json"));
    const { fileNames, options } = ts.parseJsonConfigFileContent(
      json,
      ts.sys,
      app.folder,
      {},
      config,
    );
    return ts.createProgram(fileNames, options);
  }

  function emit(app, transformers) {
    const program = programOf(app);
    program.emit(undefined, undefined, undefined, false, { before: transformers(program) });
  }

  test.for(OUTPUTS)("a %s package with %j runs, and holds no text", ([type, options]) => {
    const files = { ...SOURCES, "package.json": JSON.stringify({ name: "app", type }) };
    if (options.verbatimModuleSyntax) {
      files["src/main.tsx"] = files["src/main.tsx"].replace(/, (InitOptions|Shape)/g, ", type $1");
    }
    const app = new App(files, { ...options, allowJs: true, jsx: "react", jsxFactory: "h" });
    emit(app, (program) => [mlog(program, { level: "debug" })]);
    expect(app.log()).toEqual(MESSAGES);
    const output = app.read("dist/main.js");
    expect(output + app.read("dist/script.js")).not.toMatch(/[Ss]ecret|MLOG_|main|InitOptions/);
    expect(output).toMatch(/^#!.*\n[\s\S]*Licence/);
    expect(output).toMatch(/export \{ stats \}|exports, "stats"/);
  });

  test("`require`, `import =` and each file's own extension get the right kind of import", () => {
    const app = new App(
      {
        "src/main.ts": 'import "./a.cjs"; import "./b.cjs"; import "./c.mjs";',
        "src/a.cts": 'import m = require("mlog-ts"); m.MLOG_INFO(A);',
        "src/b.cjs": 'const { MLOG_INFO } = require("mlog-ts"); MLOG_INFO(B);',
        "src/c.mts": 'const { MLOG_INFO } = await import("mlog-ts"); MLOG_INFO(C); export {};',
      },
      { allowJs: true, target: "es2022" },
    );
    emit(app, () => [mlog()]);
    expect(app.log()).toEqual(["A", "B", "C"]);
  });

  test("a file whose sites are all compiled out stays a module, and loads no runtime", () => {
    const app = new App({ "src/main.ts": logging("MLOG_TAG(Net); MLOG_DEBUG(Gone);") });
    emit(app, () => [mlog({ level: "info" })]);
    expect(app.read("dist/main.js").trim()).toBe("export {};");
  });

  test("what an earlier transformer made of a value is kept", () => {
    const app = new App({ "src/main.ts": logging("MLOG_INFO(`${VERSION} ${[VERSION][0]}`);") });
    const define = (context) => (file) => {
      const visit = (node) =>
        node.text === "VERSION"
          ? context.factory.createStringLiteral("1.2")
          : ts.visitEachChild(node, visit, context);
      return visit(file);
    };
    emit(app, () => [define, mlog()]);
    expect(app.log()).toEqual(["1.2 1.2"]);
  });

  test("a build that has the transformer twice logs once", () => {
    const app = new App({ "src/main.ts": logging("MLOG_TAG(Net); MLOG_INFO(Once);") });
    emit(app, () => [mlog(), mlog()]);
    expect(app.log()).toEqual(["Once"]);
  });

  test("decorators, private fields and async generators are lowered around the calls", () => {
    const main = logging(`import { Shape } from "./shape.js";
      (Reflect as any).metadata = (key: string, types: any) => () =>
        key === "design:paramtypes" && MLOG_INFO(\`\${types[0].name}\`);
      const mark = (_: unknown) => {};
      @mark export class Owner {
        static count = 1;
        #hidden = 2;
        constructor(readonly shape: Shape) { MLOG_INFO(\`\${Owner.count} \${this.#hidden} \${shape.n}\`); }
        async *run() { MLOG_INFO(\`\${this.shape?.n}\`); }
      }
      new Owner(new Shape()).run().next();`);
    const app = new App(
      { "src/main.ts": main, "src/shape.ts": "export class Shape { n = 3; }" },
      { target: "es2015", experimentalDecorators: true, emitDecoratorMetadata: true },
    );
    emit(app, () => [mlog()]);
    expect(app.log()).toEqual(["Shape", "1 2 3", "3"]);
  });

  function transpile(app, path, code) {
    return ts.transpileModule(code, {
      fileName: app.path(path),
      compilerOptions: {
        module: "esnext",
        sourceMap: true,
        configFilePath: app.path("tsconfig.json"),
      },
      transformers: { before: [mlog()] },
    });
  }

  test("transpileModule keeps the map whole from one file on, and values map to their own lines", () => {
    const code = logging('MLOG_INFO(\n  "at %s",\n  value(),\n);');
    const app = new App({
      "src/main.ts": logging("MLOG_INFO(On_disk);"),
      "src/other.ts": logging("MLOG_INFO(Other);"),
    });
    transpile(app, "src/other.ts", app.read("src/other.ts"));
    expect(app.texts()).toEqual(["On disk", "Other"]);
    const { outputText, sourceMapText } = transpile(app, "src/main.ts", code);
    expect(app.texts()).toEqual(["at %s", "Other"]);
    const lines = outputText.split("\n");
    const line = lines.findIndex((each) => each.includes("value()"));
    const sourceOf = (text) =>
      originalPositionFor(new TraceMap(sourceMapText), {
        line: line + 1,
        column: lines[line].indexOf(text),
      });
    expect([sourceOf("_mlog.$1"), sourceOf("value()")]).toMatchObject([
      { line: 2, column: 0 },
      { line: 4, column: 2 },
    ]);
  });

  test("misuse is thrown, with the line and the way out", () => {
    expect(() => transpile(new App({}), "src/main.ts", logging("MLOG_INFO(...[1]);"))).toThrow(
      /main\.ts:2:11: error: a spread[\s\S]*\^{6}\n {2}Pass each value/,
    );
  });
});

test("only the runtime's types and macros start with a capital, as the removal of imports assumes", () => {
  expect(Object.keys(runtime).filter((name) => /^(?!MLOG_)[A-Z]/.test(name))).toEqual([]);
  const index = readFileSync(join(root, "packages/runtime/src/index.ts"), "utf8");
  expect(index).not.toMatch(/\btype (\{ )?[a-z]/);
});

// The Babel plugin by itself. Jest and Metro have tests of their own.
import { existsSync } from "node:fs";
import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { installToolchain, NODE_24, userEnvironment } from "../toolchains/toolchains.js";

const SOURCE = `import { MLOG_DEBUG, MLOG_INFO, MLOG_TAG } from "mlog-ts"; const early = first();
MLOG_TAG(Net); const tagged: number = second();
MLOG_INFO(\`A long message with \${inside(early)} in it\`); after(tagged); // a comment
MLOG_DEBUG("Compiled out %d",
  1); later();
MLOG_INFO("Login", {
  password: secret() }); last();
`;

/** Each case of the script prints its result, or its error. */
const SCRIPT = `import { readFileSync, writeFileSync } from "node:fs";
  import * as babel from "@babel/core";
  import mlog from "mlog-ts/babel";
  const source = readFileSync("main.ts", "utf8");
  const base = { filename: "main.ts", presets: ["@babel/preset-typescript"], highlightCode: false };
  const options = { ...base, plugins: [["mlog-ts/babel", { level: "info" }]], sourceMaps: true };
  const run = (code, more) => babel.transformSync(code, { ...options, ...more });
  const mapped = ({ code, map }) => ({ code, map });
  const complains = () => ({ visitor: { Identifier(path) {
    if (path.node.name === "after") throw path.buildCodeFrameError("not this one");
  } } });
  const cases = {
    plain: () => mapped(run(source)),
    crlf: () => mapped(run(source.replaceAll("\\n", "\\r\\n"))),
    async: async () => (await babel.transformAsync(source, options)).code,
    frame: () => run(source, { plugins: [complains, ...options.plugins] }),
    syntax: () => run(source.replace("after(tagged)", "after(tagged"), { filename: "broken.ts" }),
    misuse: () => run('import { MLOG_INFO } from "mlog-ts";\\nlet text;\\nMLOG_INFO(text);', { filename: "bad.ts" }),
    parsed: () => babel.transformFromAstSync(babel.parseSync(source, options), source, base).code,
    tree: () => babel.transformFromAstSync(babel.parseSync(source, base), source, options).code,
    noText: () => babel.transformFromAstSync(babel.parseSync(source, base), "", options),
    changedTree() {
      const tree = babel.parseSync(source, base);
      tree.program.body.pop();
      return babel.transformFromAstSync(tree, source, options);
    },
    noName: () => babel.transformSync('import { MLOG_INFO } from "mlog-ts";', { plugins: [mlog] }),
    badOption: () => run(source, { plugins: [[mlog, { levle: "info" }]] }),
    called: () => mlog({ level: "info" }),
    oldBabel: () => mlog({ version: "6.26.3" }),
    dependencies: () => [...run(source).externalDependencies],
    mapComment() {
      writeFileSync("lib.js", 'import { MLOG_INFO } from "mlog-ts";\\nMLOG_INFO("Lib");\\n//# sourceMappingURL=gone.js.map');
      return babel.transformFileSync("lib.js", { plugins: [mlog] }).code;
    },
  };
  const results = {};
  for (const [name, each] of Object.entries(cases))
    try { results[name] = await each(); } catch (error) { results[name] = error.message; }
  console.log(JSON.stringify(results));`;

function placeOf(text, word) {
  const before = text.slice(0, text.indexOf(word)).split("\n");
  return [before.length - 1, before.at(-1).length];
}

describe.for(["7", "8"])("Babel %s", (major) => {
  let done;
  function run(context) {
    if (done) return done;
    const app = new Scratch({
      "package.json": '{ "name": "app", "type": "module", "mlog": { "redact": ["password"] } }',
      "main.ts": SOURCE,
      "script.js": SCRIPT,
    });
    if (major === "8") installToolchain(context, app, "babel-8");
    else for (const name of ["@babel/core", "@babel/preset-typescript"]) app.link(name);
    const env = userEnvironment(context, app, major === "8" ? [NODE_24] : []);
    const { stdout, stderr } = app.run("node", ["script.js"], { env });
    expect(stderr).toBe("");
    done = { app, ...JSON.parse(stdout) };
    return done;
  }

  test("takes options from its entry and from package.json", (context) => {
    const { app, plain, async, dependencies } = run(context);
    expect(plain.code).toContain('$redact(["password"])');
    expect(plain.code.match(/_mlog\.\$1\(/g)).toHaveLength(2);
    expect(plain.code).not.toMatch(/MLOG_|long message|Compiled out/);
    expect(plain.code).toContain("// a comment");
    expect(async).toBe(plain.code);
    expect(dependencies).toEqual([app.path("package.json")]);
    expect(existsSync(app.path("mlog.map.json"))).toBe(true);
  });

  test.for(["plain", "crlf"])("the source map leads to the columns of %s text", (name, context) => {
    const { code, map } = run(context)[name];
    expect(map.sourcesContent[0].replaceAll("\r", "")).toBe(SOURCE);
    const words = ["first", "second", "inside", "after", "later", "secret", "last"];
    const pairs = [...words.map((word) => [word, word]), ["_mlog.$on", "MLOG_INFO(`"]];
    for (const [emitted, written] of pairs) {
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(
        ...placeOf(code, emitted),
      );
      expect([originalLine, originalColumn], written).toEqual(placeOf(SOURCE, written));
    }
  });

  test("errors show the text as it was written", (context) => {
    const { frame, syntax, misuse } = run(context);
    const line = SOURCE.split("\n")[2];
    expect(frame).toContain(`> 3 | ${line}\n    | ${" ".repeat(line.indexOf("after"))}^^^^^\n`);
    expect(syntax).toContain(`(3:${line.indexOf("); //")})`);
    expect(misuse).toContain("bad.ts:3:11: error: `text` is a variable");
  });

  test("a tool that only parses gets the original, and a ready tree is rewritten", (context) => {
    const { parsed, tree, plain } = run(context);
    expect(parsed).toContain("MLOG_TAG(Net)");
    expect(tree).toBe(plain.code);
  });

  test("the comment that named the input's source map stays out", (context) => {
    expect(run(context).mapComment).toMatch(/_mlog\.\$0\(\d+, 2\);$/);
  });

  test.for([
    ["noText", "tree without its text"],
    ["changedTree", "another tool changed this file's tree"],
    ["noName", "needs the option `filename`"],
    ["badOption", '"levle" in the options of mlog-ts/babel is not a valid option'],
    ["called", "Babel itself calls this plugin"],
    ["oldBabel", "Babel 7.17 or later here, and this is 6.26.3"],
  ])("%s is refused", ([name, message], context) => {
    expect(run(context)[name]).toContain(message);
  });
});

test("the cache of @babel/register keeps no old options", (context) => {
  const app = new Scratch({
    "login.js": `const { dump, MLOG_INFO } = require("mlog-ts");
      MLOG_INFO(Logged_in, { pin: "hunter2" });
      process.stdout.write(dump());`,
    "babel.config.json": '{ "plugins": ["mlog-ts/babel"] }',
  });
  installToolchain(context, app, "jest");
  function logWith(mlog) {
    app.write({ "package.json": JSON.stringify({ name: "app", mlog }) });
    const input = app.node(["-r", "@babel/register", "login.js"], { encoding: "buffer" }).stdout;
    return app.decode(["--format", "{fields}"], { input }).stdout;
  }
  expect(logWith({})).toBe("pin=hunter2\n");
  expect(logWith({ redact: ["pin"] })).toBe("pin=[Redacted]\n");
});

// `Bun.build`, and the bundler inside `Bun.serve`.
import { existsSync, rmSync } from "node:fs";
import mlog from "mlog-ts/bun";
import { expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_WORDS,
  eventually,
  logging,
  logOf,
  MISUSE,
  referenceMap,
  sitesOf,
} from "../../support/bundlers.js";
import { codeBlocks } from "../../support/manual.js";
import { Scratch } from "../../support/project.js";
import { BunProject, DUMP, expectMisuse, PRELOAD } from "./project.js";

const quoted = (start) =>
  codeBlocks("docs/building/bun.md").find(({ code }) => code.startsWith(start)).code;

const script = (body) => `import mlog from "mlog-ts/bun";
  const build = (entry, options, more) => Bun.build({
    entrypoints: [entry], outdir: "dist", target: "bun", plugins: [mlog(options)], ...more,
  });
  ${body}`;

test("a minified bundle holds no text, and its stacks have the right lines", async (context) => {
  const app = new BunProject(context, {
    ...APP,
    // The script and the bundle then run with the runtime's plugin too.
    "bunfig.toml": PRELOAD,
    "build.ts": script('await build("src/main.ts", {}, { minify: true, sourcemap: "linked" });'),
  });
  expect(app.bun("build.ts")).toBe("");
  expect(app.read("dist/main.js")).not.toMatch(APP_WORDS);
  expect(app.bun("dist/main.js")).toMatch(/src\/main\.ts:17:/);
  expect(logOf(app)).toEqual(APP_LOG);
  expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
});

test("builds in one process keep their own options, and the map complete", (context) => {
  const app = new BunProject(context, {
    ...APP,
    "build.ts": script(`await Promise.all([
        build("src/main.ts"),
        build("src/main.ts", { level: "info", map: "info.json" }, { outdir: "out" }),
      ]);
      await Bun.write("src/unused.ts", ${JSON.stringify(logging("Added"))});
      await build("src/main.ts");`),
  });
  app.bun("build.ts");
  expect(sitesOf(app)).toEqual([...sitesOf(app, "info.json"), "src/unused.ts:2 Added"]);
  app.bun("dist/main.js");
  expect(logOf(app)).toEqual(APP_LOG);
  app.bun("out/main.js");
  expect(logOf(app)).toHaveLength(3);
});

test("a file that is loaded as text stays as it is, and one in memory is rewritten", (context) => {
  const files = { "./memory.ts": logging("In_memory") };
  const app = new BunProject(context, {
    "main.ts": `import a from "./a.ts" with { type: "text" };
      import b from "./b.mts";
      import "./memory.ts";
      process.stdout.write(a + b);
      ${DUMP}`,
    "a.ts": logging("In_a"),
    "b.mts": logging("In_b"),
    "more.json": JSON.stringify({ files, loader: { ".mts": "text" }, external: ["mlog-ts"] }),
    "build.ts": script('await build("main.ts", {}, require("./more.json"));'),
  });
  app.bun("build.ts");
  expect(app.bun("dist/main.js")).toBe(logging("In_a") + logging("In_b"));
  expect(logOf(app)).toEqual(["memory.ts:2 In memory"]);
});

test("an executable that is compiled as the manual says runs beside bunfig.toml", (context) => {
  const app = new BunProject(context, {
    ...APP,
    "bunfig.toml": PRELOAD,
    "build.ts": script(`await build("src/main.ts", {}, { outdir: ".", ${quoted("compile")} });`),
  });
  app.bun("build.ts");
  expect(app.run(app.path("app"), [], { env: app.env }).status).toBe(0);
  expect(logOf(app)).toEqual(APP_LOG);
});

test("misuse, a wrong option and a map that cannot be written each fail the build", (context) => {
  const app = new BunProject(context, {
    "main.js": MISUSE,
    "good.js": logging("Good"),
    "build.ts": script("await build(process.argv[2], JSON.parse(process.argv[3]));"),
  });
  expectMisuse(app.tryBun("build.ts", "main.js", "{}"));
  for (const [options, message] of [
    [{ level: "loud" }, '"loud" in MLOG\'s options'],
    [{ map: "good.js/map.json" }, "cannot write the map"],
  ]) {
    const { status, stderr } = app.tryBun("build.ts", "good.js", JSON.stringify(options));
    expect(stderr).toContain(message);
    expect(stderr).not.toContain("transformer");
    expect(status).toBe(1);
  }
  expect(existsSync(app.path("dist"))).toBe(false);
});

test.for([true, false])(
  "Bun.serve rewrites a page, with development: %s",
  async (development, context) => {
    const app = new BunProject(context, {
      "bunfig.toml": PRELOAD + quoted("[serve.static]"),
      "index.html": '<script type="module" src="./page.ts"></script>',
      "page.ts": logging("Page_shown"),
      "server.ts": `import page from "./index.html";
      const settings = { hostname: "127.0.0.1", port: 0, development: ${development} };
      console.log(Bun.serve({ ...settings, routes: { "/": page } }).url.href);`,
    });
    const { child, waitFor } = app.startBun("server.ts");
    const [url] = await waitFor(/http:\S+/);
    const get = async (path) => (await fetch(new URL(path, url))).text();
    const bundle = async () => get(/src="([^"]+)"/.exec(await get("/"))[1]);
    const ids = () => Object.keys(JSON.parse(app.read("mlog.map.json")).sites);

    const first = await bundle();
    expect(first).not.toContain("Page_shown");
    expect(first).toContain(ids()[0]);
    if (development) {
      rmSync(app.path("mlog.map.json"));
      app.write({ "page.ts": logging("Page_edited") });
      // One write can cause two reloads, and Bun serves a stub for a bundle that is outdated.
      await eventually(() => sitesOf(app)).toEqual(["page.ts:2 Page edited"]);
      await eventually(bundle).toContain(ids()[0]);
    }
    child.kill();
  },
);

test("Bun's plugin tells esbuild's users which one to take", async () => {
  const app = new Scratch({ "main.ts": "" });
  await expect(app.build("main.ts", {}, { plugins: [mlog()] })).rejects.toThrow(
    'import "mlog-ts/esbuild"',
  );
});

test.for([
  'import mlog from "mlog-ts/esbuild"; await Bun.build({ entrypoints: ["main.js"], plugins: [mlog()] });',
  'import mlog from "mlog-ts/esbuild"; Bun.plugin(mlog());',
  'import "mlog-ts/register";',
])("Bun's users are told which plugin to take: %s", (code, context) => {
  const { status, stderr } = new BunProject(context, { "main.js": code }).tryBun("main.js");
  expect(stderr).toMatch(/^MLOG: .* Bun, \w+ "mlog-ts\/bun"/m);
  expect(status).toBe(1);
});

import { expect, test } from "vitest";
import {
  APP,
  APP_LOG,
  APP_STACK,
  APP_WORDS,
  appWith,
  env,
  everythingIn,
  expectMisuse,
  logging,
  logOf,
  MISUSE,
  referenceMap,
  sitesOf,
  succeed,
  VITE,
} from "../../support/bundlers.js";

const config = (options = {}, more = "") => ({
  "vite.config.cjs": `module.exports = { plugins: [require("mlog-ts/vite")(${JSON.stringify(options)})], ${more} };`,
});

test("a server build keeps IDs, lines and stacks", async () => {
  const app = appWith({ ...APP, ...config() });
  succeed(app, [VITE, "build", "--ssr", "src/main.ts", "--sourcemap"]);
  expect(succeed(app, ["--enable-source-maps", "dist/main.js"])).toMatch(APP_STACK);
  expect(logOf(app)).toEqual(APP_LOG);
  expect(app.read("mlog.map.json")).toBe(await referenceMap(APP));
});

test("a client and a server build run at once, and neither output has a word or the map", async () => {
  const client = `import { dump, MLOG_INFO } from "mlog-ts";
import { Link } from "../src/secret-link.ts";
MLOG_INFO(Detail_of_client);
new Link().open(1);
process.getBuiltinModule("fs").writeFileSync("client.bin", dump());`;
  const app = appWith({
    ...APP,
    ...config(
      { level: { "*": "debug", Radio: "info" } },
      "build: { minify: true, modulePreload: false, rolldownOptions: { output: { entryFileNames: 'main.js' } } }",
    ),
    // Only the client's build knows of a file in a hidden folder.
    ".client/main.js": client,
    "index.html": '<script type="module" src="/.client/main.js"></script>',
  });
  // Vite's command refuses to run twice at once in one project, so esbuild builds the server.
  const server = `import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
await build({
  entryPoints: ["src/main.ts"], outdir: "dist/server", bundle: true, minify: true,
  platform: "node", format: "esm", plugins: [mlog({ level: { Radio: "info" } })],
});`;
  app.write({ "server.js": server });
  app.link("esbuild");
  const builds = [[VITE, "build", "--outDir", "dist/client"], ["server.js"]];
  const ends = await Promise.all(builds.map((args) => app.start(args, { env }).ended));
  for (const { status, stderr } of ends) expect(status, stderr).toBe(0);
  succeed(app, ["dist/client/main.js"]);
  succeed(app, ["dist/server/main.js"]);
  expect(logOf(app)).toEqual(APP_LOG.filter((line) => !line.includes("Opened")));
  expect(logOf(app, "client.bin")).toEqual([
    ".client/main.js:3 Detail of client",
    APP_LOG[1],
    APP_LOG[2],
  ]);
  expect(everythingIn(app, "dist")).not.toMatch(APP_WORDS);
  expect(everythingIn(app, "dist")).not.toContain("mlog.map");
});

test("JSX, TSX, Vue and Svelte have the right lines, though the plugin is listed last", () => {
  const jsx = (symbol, type) => `import { MLOG_INFO } from "mlog-ts";
const h = (_tag${type}, props${type}) => props.run();
export default <a run={() => MLOG_INFO(${symbol})}>it's text</a>;`;
  const app = appWith(
    {
      "vite.config.js": `import { svelte, vitePreprocess } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import mlog from "mlog-ts/vite";
// This one comes before even MLOG, and moves every line.
const handler = (code, id) => (/(\\.vue|\\.tsx)$/.test(id) ? "\\n\\n" + code : null);
const shift = { name: "shift", enforce: "pre", transform: { order: "pre", handler } };
export default {
  oxc: { jsx: { runtime: "classic", pragma: "h" } },
  plugins: [shift, vue(), svelte({ configFile: false, preprocess: vitePreprocess({ script: true }) }), mlog()],
};`,
      "main.js": `import { writeFileSync } from "node:fs";
import { dump } from "mlog-ts";
import { render } from "svelte/server";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import a from "./a.jsx";
import b from "./b.tsx";
import C from "./C.vue";
import D from "./D.svelte";
import raw from "./raw.js?raw";
console.log(a, b, raw, await renderToString(createSSRApp(C)), render(D).body);
writeFileSync("dump.bin", dump());`,
      "a.jsx": jsx("In_jsx", ""),
      "b.tsx": jsx("In_tsx", ": any"),
      "raw.js": "import { MLOG_INFO } from 'mlog-ts'; MLOG_INFO(Only_text);",
      "C.vue": `<template><p>{{ count }}</p></template>

<script setup lang="ts">
import { MLOG_INFO, MLOG_TAG } from "mlog-ts";
MLOG_TAG(View);
interface Gone { field: number }
const count: number = 4;
MLOG_INFO(\`Vue counts \${count}\`);
</script>`,
      "D.svelte": `<script module lang="ts">
  import { MLOG_INFO } from "mlog-ts";
  interface Gone { field: number }
  MLOG_INFO(Svelte_loaded);
</script>

<script lang="ts">
  const count: number = 5;
  MLOG_INFO(\`Svelte counts \${count}\`);
</script>
<p>{count}</p>`,
    },
    ...["vite", "vue", "svelte", "@vitejs/plugin-vue", "@sveltejs/vite-plugin-svelte"],
  );
  succeed(app, [VITE, "build", "--ssr", "main.js"]);
  expect(succeed(app, ["dist/main.js"])).toMatch(/MLOG_INFO\(Only_text\).*<p>4<\/p>.*<p>5<\/p>/);
  expect(logOf(app)).toEqual([
    "a.jsx:3 In jsx",
    "b.tsx:3 In tsx",
    "D.svelte:4 Svelte loaded",
    "C.vue:8 Vue counts 4",
    "D.svelte:9 Svelte counts 5",
  ]);
});

test("a web worker and a script in the page are rewritten", () => {
  const app = appWith({
    ...config(),
    "index.html": `<script type="module">${logging("In_page")}new Worker(new URL("./worker.js", import.meta.url), { type: "module" });</script>`,
    "worker.js": logging("In_worker"),
  });
  succeed(app, [VITE, "build"]);
  expect(sitesOf(app)).toEqual([
    expect.stringMatching(/^index\.html.* In page$/),
    "worker.js:2 In worker",
  ]);
  const output = everythingIn(app, "dist");
  expect(output).not.toMatch(/In.page|In.worker/);
  // The minifier writes some numbers in hexadecimal.
  for (const id of Object.keys(JSON.parse(app.read("mlog.map.json")).sites))
    expect(output).toMatch(new RegExp(`${id}|0x${Number(id).toString(16)}`));
});

test("misuse fails the build", () => {
  expectMisuse(appWith({ "main.js": MISUSE, ...config() }), [VITE, "build", "--ssr", "main.js"]);
});

test("a map in the output folder outlives its emptying, and one in public/ gets a warning", () => {
  const app = appWith({ "main.js": logging("Up"), ...config({ map: "dist/map.json" }) });
  expect(succeed(app, [VITE, "build", "--ssr", "main.js"])).not.toContain("published");
  expect(sitesOf(app, "dist/map.json")).toEqual(["main.js:2 Up"]);
  app.write(config({ map: "public/map.json" }));
  expect(succeed(app, [VITE, "build", "--ssr", "main.js"])).toContain("so it is published");
});

test("the dev server rewrites the modules that it runs itself", () => {
  const app = appWith(
    {
      ...APP,
      ...config({}, 'ssr: { external: ["mlog-ts"] }, server: { middlewareMode: true, ws: false }'),
      "server.js": `import { createServer } from "vite";
const server = await createServer();
await server.environments.ssr.runner.import("/src/main.ts");
await server.close();`,
    },
    "vite",
  );
  expect(succeed(app, ["server.js"])).toMatch(APP_STACK);
  expect(logOf(app)).toEqual(APP_LOG);
});

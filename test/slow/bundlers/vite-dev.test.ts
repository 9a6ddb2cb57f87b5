import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  appWith,
  env,
  eventually,
  logging,
  logOf,
  MISUSE,
  sitesOf,
  VITE,
} from "../../support/bundlers.js";
import { root } from "../../support/project.js";
import { launchChromium } from "../browser/chromium.js";

const page = '<div id="app"></div><script type="module" src="/main.js"></script>';
const EXPOSE = 'import { dump } from "mlog-ts";\nwindow.dump = () => [...dump()];\n';

async function serve(app) {
  const server = app.start([VITE, "--host", "127.0.0.1", "--port", "0"], { env });
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  return { ...server, url };
}

async function open(browser, url) {
  const tab = await browser.newPage();
  tab.setDefaultTimeout(150_000);
  await tab.goto(url);
  await tab.waitForFunction("window.dump");
  return tab;
}

async function logIn(app, tab) {
  app.write({ "node_modules/dump.bin": Buffer.from(await tab.evaluate("dump()")) });
  return logOf(app, "node_modules/dump.bin");
}

test("hot updates keep the map current, never reload the page, and show misuse", async (context) => {
  const browser = await launchChromium(context);
  const hot = (symbol) => `${logging(symbol)}window.last = "${symbol}"; import.meta.hot.accept();`;
  const component = (markup, more) => `<template>${markup}</template>
<script setup lang="ts">
import { MLOG_INFO } from "mlog-ts";
MLOG_INFO(In_view);${more}
</script>`;
  const app = appWith(
    {
      "vite.config.js": `import vue from "@vitejs/plugin-vue";
import mlog from "mlog-ts/vite";
// As some CSS tools do, this one reloads the page when a file outside the module graph changes.
const eager = { name: "eager", hotUpdate({ file }) {
  if (file.includes("mlog.map")) this.environment.hot.send({ type: "full-reload" });
} };
export default { plugins: [vue(), eager, mlog()] };`,
      "index.html": page,
      "main.js": `import "./hot.js"; import View from "./View.vue"; import { createApp } from "vue";
createApp(View).mount("#app");\n${EXPOSE}`,
      "hot.js": hot("First"),
      "View.vue": component("<p>one</p>", ""),
    },
    ...["vite", "vue", "@vitejs/plugin-vue"],
  );
  const server = await serve(app);
  const tab = await open(browser, server.url);
  await tab.evaluate("window.isSamePage = true");
  expect(await logIn(app, tab)).toEqual(["hot.js:2 First", "View.vue:4 In view"]);

  rmSync(app.path("mlog.map.json"));
  app.write({ "hot.js": `${hot("First")}\nMLOG_INFO(Added);` });
  await eventually(() => logIn(app, tab).catch(() => [])).toContain("hot.js:4 Added");

  app.write({ "View.vue": component("\n<p>two</p>", "") });
  await tab.waitForSelector("text=two");
  expect(sitesOf(app)).toContain("View.vue:5 In view");
  app.write({ "View.vue": component("<p>three</p>", " MLOG_INFO(Also_in_view);") });
  await tab.waitForSelector("text=three");
  expect((await logIn(app, tab)).at(-1)).toBe("View.vue:4 Also in view");

  for (const path of ["mlog.map.json", "mlog%2Emap.json?raw", `@fs${app.path("mlog.map.json")}`])
    expect((await fetch(server.url + path)).status, path).toBe(404);

  app.write({ "hot.js": `${MISUSE}import.meta.hot.accept();` });
  await tab.waitForSelector("text=`message` is a variable");
  expect(await tab.evaluate("window.isSamePage")).toBe(true);
  server.child.kill();
});

test("a pre-bundled dependency is rewritten, and its cache hides neither sites nor a level", async (context) => {
  const browser = await launchChromium(context);
  const config = (level) => ({
    "vite.config.js": `import mlog from "mlog-ts/vite"; export default { plugins: [mlog({ level: "${level}" })] };`,
  });
  const app = appWith({
    ...config("info"),
    "index.html": page,
    "main.js": `import "raw-lib"; import { MLOG_WARN } from "mlog-ts";\nMLOG_WARN(In_main);\n${EXPOSE}`,
    "node_modules/raw-lib/package.json": '{ "name": "raw-lib", "type": "module" }',
    "node_modules/raw-lib/index.js": logging("In_library").replace("mlog-ts", "@mlog/runtime"),
  });
  // A copy, since Vite does not pre-bundle a linked package.
  for (const name of ["package.json", "dist"])
    cpSync(join(root, "packages/runtime", name), app.path(`node_modules/@mlog/runtime/${name}`), {
      recursive: true,
    });

  async function visit() {
    const server = await serve(app);
    const tab = await open(browser, server.url);
    const log = await logIn(app, tab);
    await tab.close();
    server.child.kill();
    await server.ended;
    return log;
  }
  expect(await visit()).toEqual(["index.js:2 In library", "main.js:2 In main"]);
  expect(app.read("node_modules/.vite/deps/raw-lib.js")).toMatch(/\$0\(\d{3,}, 2\)/);
  rmSync(app.path("mlog.map.json"));
  expect(await visit()).toEqual(["index.js:2 In library", "main.js:2 In main"]);
  app.write(config("warn"));
  expect(await visit()).toEqual(["main.js:2 In main"]);
});

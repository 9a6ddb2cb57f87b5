// The manual's recipes for receiving a page's ring, in the real frameworks.
import { existsSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { eventually } from "../../support/bundlers.js";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { Scratch } from "../../support/project.js";
import { openSite } from "./site.js";

const RECIPES = filesOf(codeBlocks("docs/running/browser.md"));
const PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="/page.js"></script>';

const site = new Scratch({
  "page.ts": `import { MLOG_INFO } from "mlog-ts";
    import { sendOnError } from "mlog-ts/browser";
    Object.assign(globalThis, {
      sendOnError,
      step: (n) => MLOG_INFO(\`Step \${n}\`),
      fail: () => queueMicrotask(() => { throw new Error("failed"); }),
    });`,
});
beforeAll(() =>
  site.build("page.ts", {}, { platform: "browser", format: "iife", packages: "bundle" }),
);

/** Serves the page, and hands every other request to the recipe's application. */
const server = (framework, allowed) => `import { createServer } from "node:http";
  import { app } from "./${framework}.js";
  await app.ready?.();
  const files = ${JSON.stringify({ "/": PAGE, "/page.js": site.read("out/page.js") })};
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(${JSON.stringify(allowed)}))
      response.setHeader("access-control-allow-" + name, value);
    if (request.method === "POST") (app.routing ?? app)(request, response);
    else response.end(files[request.url]);
  }).listen(0, "127.0.0.1", () => console.log("port " + server.address().port));`;

/** What the manual says to change for a body without a type. */
const forAnyType = (recipe) =>
  recipe.replace("raw({", "raw({ type: () => true,").replace('"application/octet-stream"', '"*"');

async function start(context, framework, allowed = {}, edit = (recipe) => recipe) {
  const name = `${framework}.js`;
  const app = new Scratch({ [name]: edit(RECIPES[name]), "main.js": server(framework, allowed) });
  app.link(framework);
  const { child, waitFor } = app.start(["main.js"]);
  context.onTestFinished(() => void child.kill());
  const origin = `http://127.0.0.1:${(await waitFor(/port (\d+)/))[1]}`;
  const messages = () =>
    existsSync(app.path("pages.mlog")) &&
    app.records("pages.mlog", "--map", site.path("mlog.map.json")).messages;
  return { origin, arrived: (expected) => eventually(messages).toEqual(expected) };
}

async function failAndLeave(page, url, { arrived }) {
  await page.evaluate(`sendOnError("${url}"); step(1); fail()`);
  await arrived(["Step 1", "Uncaught exception: Error: failed"]);
  await page.evaluate("step(2)");
  await page.goto("about:blank");
  await arrived(["Step 1", "Uncaught exception: Error: failed", "Step 2"]);
}

const FRAMEWORKS = ["express", "fastify"];

test.for(FRAMEWORKS)("%s gets the ring of a page that fails or is left", async (name, context) => {
  const { page, warnings } = await openSite(context, site);
  const receiver = await start(context, name);
  await page.goto(receiver.origin);
  await failAndLeave(page, "/mlog", receiver);
  expect(warnings).toEqual([]);
});

test.for(FRAMEWORKS)("%s gets it on another origin that allows the type", async (name, context) => {
  const { page, warnings } = await openSite(context, site);
  const receiver = await start(context, name, { origin: "*", headers: "content-type" });
  await failAndLeave(page, `${receiver.origin}/mlog`, receiver);
  expect(warnings).toEqual([]);
});

test.for(FRAMEWORKS)(
  "%s gets it without a type where that is not allowed",
  async (name, context) => {
    const { page, warnings } = await openSite(context, site);
    const receiver = await start(context, name, { origin: "*" }, forAnyType);
    await failAndLeave(page, `${receiver.origin}/mlog`, receiver);
    expect(warnings).toEqual([]);
  },
);

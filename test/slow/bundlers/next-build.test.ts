import { readdirSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, everythingIn, MISUSE, SIDE_EFFECT } from "../../support/bundlers.js";
import { scratchFolder } from "../../support/project.js";
import { launchChromium } from "../browser/chromium.js";
import { NextApp, ORDER } from "./next-app.js";

/** Without the type check and the prerendering, which the first build has covered. */
function rebuild(app) {
  const { status, output } = app.nextBuild("--experimental-build-mode", "compile");
  expect(status, output).toBe(0);
}

async function logOfOneVisit(app) {
  rmSync(app.path("logs"), { recursive: true });
  const { url, order, stop } = await app.serve("start");
  await (await fetch(url)).text();
  await order();
  await stop();
  return app.log("server");
}

/** Where the server's source maps say that a piece of built code comes from. */
function originOf(app, code) {
  const chunk = readdirSync(app.path(".next/server"), { recursive: true })
    .map((name) => join(".next/server", name))
    .find((file) => file.endsWith(".js") && app.read(file).includes(code));
  const lines = app.read(chunk).split(code)[0].split("\n");
  const map = new SourceMap(JSON.parse(app.read(`${chunk}.map`)));
  return map.findEntry(lines.length - 1, lines.at(-1).length);
}

async function useInBrowser(context, app) {
  const { url, order, stop } = await app.serve("start");
  const browser = await launchChromium(context);
  const page = await browser.newPage();
  await page.goto(url);
  await page.getByText("Ready").waitFor();
  await page.getByText("Buy").click();
  for (const name of ["Pay", "Cancel"]) {
    const answer = page.waitForResponse((response) => response.request().method() === "POST");
    await page.getByText(name).click();
    await answer;
  }
  await page.reload();
  await eventually(() => app.log("browser")).toEqual(["app/buy.tsx:5 Button clicked"]);
  await order();
  expect((await fetch(`${url}/mlog.map.json`)).status).toBe(404);
  // Chromium opens spare connections, and `next start` does not end while one of them is open.
  await browser.close();
  await stop();
}

test.for(["turbopack", "webpack"])(
  "with %s, the manual's application logs on both sides, whatever is in the cache",
  { timeout: 600_000 },
  async (bundler, context) => {
    const app = new NextApp(context, bundler);
    // The options come from a file that Next.js knows nothing of.
    const options = 'JSON.parse(readFileSync(".options", "utf8"))';
    app.write({ ".options": "{}" });
    app.edit("next.config.mjs", "export default", 'import { readFileSync } from "node:fs";\n$&');
    if (bundler === "webpack") app.edit("next.config.mjs", "mlog()", `mlog(${options})`);
    else app.edit("next.config.mjs", '"mlog-ts/loader"', `{ loader: $&, options: ${options} }`);

    const { status, output } = app.nextBuild();
    expect(status, output).toBe(0);
    expect(output).not.toMatch(/warning/i);
    await useInBrowser(context, app);
    expect([...new Set(app.log("server"))]).toEqual([
      "app/page.tsx:7 Page rendered",
      "app/actions.ts:4 Order paid",
      "app/page.tsx:10 Order cancelled",
      `${ORDER} order={ pin: 'hunter2' } requestId=r7`,
    ]);
    const served = everythingIn(app, ".next/static");
    expect(served).toContain('"Buy"');
    expect(served).not.toMatch(/Button.clicked|Order.paid|mlog\.map/);
    // Only Turbopack makes source maps unasked.
    if (bundler === "turbopack") {
      expect(originOf(app, 'Reflect.get(process,"afterwards")')).toMatchObject({
        originalSource: expect.stringMatching(/app\/actions\.ts$/),
        originalLine: 3,
        originalColumn: app.read("app/actions.ts").split("\n")[3].indexOf("Reflect"),
      });
    }

    // As on a build server that keeps only the cache. Turbopack remembers that a file was missing.
    const made = ["mlog.map.json", "mlog-symbols.d.ts"];
    const before = made.map((file) => app.read(file));
    expect(readdirSync(app.path(".next/cache"))).toContain(bundler);
    for (let times = bundler === "turbopack" ? 2 : 1; times > 0; times--) {
      for (const file of made) rmSync(app.path(file));
      rebuild(app);
      expect(made.map((file) => app.read(file))).toEqual(before);
    }

    app.setDefaults({ redact: ["pin"] });
    rebuild(app);
    const redacted = `${ORDER} order={ pin: [Redacted] } requestId=r7`;
    expect(await logOfOneVisit(app)).toEqual(["app/page.tsx:7 Page rendered", redacted]);

    app.write({ ".options": '{ "level": "info" }' });
    rebuild(app);
    expect(await logOfOneVisit(app)).toEqual([redacted]);
  },
);

test("Turbopack reports a fault once, though it compiles a client component twice", (context) => {
  const app = new NextApp(context, "turbopack", {
    "app/misuse.js": MISUSE,
    "app/effect.js": SIDE_EFFECT,
  });
  app.edit("app/buy.tsx", '"use client";', '$& import "./misuse"; import "./effect";');
  // Turbopack would add errors of its own if the loader depended on a file outside the project.
  app.setDefaults({ map: join(scratchFolder(), "mlog.map.json") });
  const { status, output } = app.nextBuild();
  expect(output).toContain("failed with 1 error");
  expect(output.match(/app\/misuse\.js:3:11: error: `message` is a variable/g)).toHaveLength(1);
  expect(output.match(/app\/effect\.js:3:15: warning: this side effect/g)).toHaveLength(1);
  expect(output).not.toMatch(/^\s+at .*transformer/m);
  expect(status).toBe(1);
});

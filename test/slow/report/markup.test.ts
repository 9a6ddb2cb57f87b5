// Whatever a log or a map holds is shown as text, and the page talks to nobody.
import { once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { program, report, run } from "../../support/report.js";
import { column, drop, eventually, facts, fragment, messages, openReport } from "./page.js";

const TEXTS = [
  "</script><script>alert(1)</script>",
  "<!--<script>",
  '--><img src="/image" onerror="alert(2)">',
  "</title></style><b>bold</b> &amp; $& $` $'",
  '"><iframe src="/frame"></iframe>',
];
const ALL = TEXTS.join(" ");
const FILE = "<!--<img src=x onerror=alert(3)>";

test("markup in values, tags, names and maps stays text, and no request is made", async (context) => {
  const app = await program(`init({ name: "</script><i>", clock });
const texts = ${JSON.stringify(TEXTS)};
for (const text of texts) MLOG_INFO(\`\${text}\`);
MLOG_WARN(\`Mapped \${now} \${new Error(texts[0])} \${{ [texts[2]]: 1 }}\`);
MLOG_DEBUG(\`\${"a\\nb \\u001b[2J \\u202e"}\`);
save("dump.bin");`);
  run(app);
  const map = JSON.parse(app.read("mlog.map.json"));
  const site = Object.values(map.sites).find(({ level }) => level === "warn");
  Object.assign(site, {
    text: `${ALL} %s %s %s`,
    fields: TEXTS.slice(0, 3),
    tag: ALL,
    file: ALL,
    function: ALL,
    package: ALL,
  });
  app.write({ [`${FILE}.json`]: JSON.stringify(map) });
  renameSync(app.path("dump.bin"), app.path(FILE));
  report(app, [FILE, "--map", `${FILE}.json`]);

  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader("content-type", "text/html").end(app.read("report.html"));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  context.onTestFinished(() => server.close().closeAllConnections());
  const page = await openReport(context, `http://127.0.0.1:${server.address().port}/report.html`);

  expect(await page.title()).toBe(`${FILE} · MLOG report`);
  expect(await page.textContent("h1")).toBe(FILE);
  const shown = await messages(page);
  expect(shown).toEqual([...TEXTS, expect.stringContaining(ALL), "a\\nb \\u001b[2J \\u202e"]);
  expect(await column(page, "tag")).toContain(ALL);
  await page.locator("#list .warn").click();
  expect(await facts(page)).toMatchObject({
    [TEXTS[1]]: `Error: ${TEXTS[0]}`,
    location: expect.stringContaining(ALL),
    function: ALL,
    package: ALL,
    writer: expect.stringContaining("</script><i>"),
  });
  await page.getByRole("button", { name: `Plot ${TEXTS[0]}` }).click();
  expect(await page.textContent("#plot-name")).toBe(TEXTS[0]);
  await page.getByLabel("Tag").selectOption(ALL);
  await page.getByLabel("Search messages").fill(TEXTS[2]);
  await eventually(() => fragment(page)).toMatchObject({ tag: ALL, text: TEXTS[2] });
  await page.reload();
  await eventually(() => page.locator("#list mark").first().textContent()).toBe(TEXTS[2]);
  await page.getByRole("tab", { name: "Sites" }).click();
  expect(await page.textContent("#site-rows")).toContain(ALL);
  const said = await drop(page, { [ALL]: "no dump", [TEXTS[0]]: readFileSync(app.path(FILE)) });
  expect(said[0]).toContain(ALL);
  expect(await page.textContent("h1")).toBe(`${FILE}, ${TEXTS[0]}`);

  expect(await page.locator("img, iframe, b, i, script[src]").count()).toBe(0);
  expect(await page.locator("script").count()).toBe(1);
  expect(page.faults).toEqual([]);

  // Should a later change slip, the page's policy still stands in the way.
  const outcomes = await page.evaluate(() =>
    Promise.allSettled([
      fetch("/fetched"),
      (async () => document.body.insertAdjacentHTML("beforeend", "<b></b>"))(),
    ]).then((all) => all.map(({ status }) => status)),
  );
  expect(outcomes).toEqual(["rejected", "rejected"]);
  await page.close();
  page.faults.length = 0;
  expect(requests).toEqual(["/report.html", "/report.html"]);
});

// `--source-maps` in each output of the real command, with the logs of two releases.
import { once } from "node:events";
import { appendFileSync, cpSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createTcpServer } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { listen } from "../../decoder/output/loopback.js";
import { succeed } from "../../support/bundlers.js";
import { MLOG_DECODE, Scratch } from "../../support/project.js";
import { report } from "../../support/report.js";
import { eventually, messages, openReport } from "../report/page.js";
import { FRAMES, framesOf, SHOP } from "./shop.js";

const app = new Scratch(SHOP);
const logs = {};
const BY_RELEASE = ["--map", "releases", "--source-maps", "releases"];
/** The second release renames a function, and moves it down by a line. */
const NEW_FRAMES = [
  "at checkShelf (src/cart.ts:3:24)",
  "at new Cart (src/cart.ts:10:18)",
  ...FRAMES.slice(2),
];

async function release(name, folder) {
  const options = { minify: true, sourcemap: true, packages: "bundle", outdir: "dist" };
  await app.build("src/main.ts", { release: name }, options);
  logs[name] = succeed(app, ["dist/main.js"]);
  for (const path of ["dist", "mlog.map.json"])
    cpSync(app.path(path), app.path(`${folder}/${path}`), { recursive: true });
}

beforeAll(async () => {
  await release("1.4.2", "releases/1.4.2");
  app.write({
    "src/cart.ts": `// secret\n${SHOP["src/cart.ts"].replaceAll("checkStock", "checkShelf")}`,
  });
  await release("1.5.0", "releases/newest");
  app.write({ "old.txt": logs["1.4.2"], "both.txt": logs["1.4.2"] + logs["1.5.0"] });
});

test("each record gets the frames of its own release", () => {
  expect(framesOf(app, app.read("both.txt"), ...BY_RELEASE)).toEqual([...FRAMES, ...NEW_FRAMES]);
  expect(framesOf(app, logs["1.5.0"], "--source-maps", "dist")).toEqual(NEW_FRAMES);
});

test("one build's folder is not used for another release", () => {
  const flags = ["--map", "releases", "--source-maps", "releases/newest"];
  const { records, stderr, status } = app.records("both.txt", ...flags);
  const [old, latest] = records
    .filter(({ level }) => level)
    .map((record) => JSON.stringify(record));
  expect(old).not.toContain("src/cart.ts");
  expect(latest).toContain(NEW_FRAMES[0]);
  expect(stderr.match(/^mlog-decode: .*/gm)).toEqual([
    expect.stringContaining("the source maps of release 1.4.2 are missing"),
  ]);
  expect(status).toBe(0);
});

test.for(["json", "pino", "logfmt", "{msg} {fields}"])("--format %s, with --grep", (format) => {
  const { stdout } = app.decode([
    "both.txt",
    ...BY_RELEASE,
    "--format",
    format,
    "--grep",
    "checkStock",
  ]);
  expect(stdout).toContain(FRAMES[0]);
  expect(stdout).not.toMatch(/checkShelf|main\.js:/);
});

test("a rule's file, syslog and OTLP", async (context) => {
  const received = [];
  const http = createServer(async (request, response) => {
    const body = await buffer(request);
    received.push(request.headers["content-encoding"] ? gunzipSync(body) : body);
    response.end();
  });
  const tcp = createTcpServer();
  const syslog = once(tcp, "connection").then(([socket]) => buffer(socket));
  app.write({ "rules.json": JSON.stringify({ rules: [{ to: { file: "all.log" } }] }) });
  const { ended } = app.start([
    ...[MLOG_DECODE, "old.txt", ...BY_RELEASE, "--rules", "rules.json"],
    ...["--otlp", `http://127.0.0.1:${await listen(context, http)}`],
    ...["--syslog", `tcp://127.0.0.1:${await listen(context, tcp)}`],
  ]);
  expect(await ended).toMatchObject({ status: 0 });
  for (const text of [app.read("all.log"), String(await syslog), received.join()]) {
    expect(text).toContain(FRAMES[0]);
    expect(text).not.toContain("main.js:");
  }
});

test("the report shows and finds the frames, and holds no source", async (context) => {
  const url = report(app, ["both.txt", ...BY_RELEASE]);
  const [, packed] = /id="contents">([^<]*)/.exec(app.read("report.html"));
  const contents = String(gunzipSync(Buffer.from(packed, "base64")));
  expect(contents).toContain("checkShelf");
  expect(contents).not.toMatch(/secret|mappings|return count/);

  const page = await openReport(context, `${url}#text=checkShelf`);
  await eventually(() => messages(page)).toEqual([expect.stringContaining(NEW_FRAMES[0])]);
  await page.click("#list .row");
  expect(await page.textContent("#details .stack")).toBe(NEW_FRAMES.join("\n"));
});

test("--follow finds a release that is deployed later", async () => {
  cpSync(app.path("releases/1.4.2"), app.path("live/1.4.2"), { recursive: true });
  app.write({ "live.txt": logs["1.4.2"] });
  const run = app.start([
    MLOG_DECODE,
    "--follow",
    "live.txt",
    "--map",
    "live",
    "--source-maps",
    "live",
  ]);
  await run.waitFor(/checkStock/);
  cpSync(app.path("releases/newest"), app.path("live/1.5.0"), { recursive: true });
  appendFileSync(app.path("live.txt"), logs["1.5.0"]);
  await run.waitFor(/(?:ERROR.*){2}checkOut/s);
  run.child.kill("SIGINT");
  expect((await run.ended).stdout).toContain(NEW_FRAMES[0]);
});

test("a crash's record, and stacks in a log long enough for the fast paths", async () => {
  const crash = new Scratch({
    "main.ts": `import { init, MLOG_INFO } from "mlog-ts";
import { dumpOnCrash } from "mlog-ts/node";
init({ size: 2 ** 22 });
dumpOnCrash("crash.bin");
function describe(): unknown { return new Error("here").stack; }
function giveUp(): never { throw new Error("no"); }
for (let i = 0; i < 9000; i++) MLOG_INFO("At %s", i % 3000 === 2500 ? describe() : i);
setImmediate(giveUp);`,
  });
  await crash.build("main.ts", {}, { minify: true, sourcemap: true });
  expect(crash.node(["out/main.js"]).status).toBe(1);
  for (const flags of [[], ["--format", "json"], ["--grep", "at describe"]]) {
    const { stdout } = crash.decode(["crash.bin", "--source-maps", "out", ...flags]);
    expect(stdout.match(/^.*at describe \(main\.ts:5:/gm)).toHaveLength(3);
    if (!flags.length)
      expect(stdout.slice(stdout.indexOf("FATAL"))).toMatch(/FATAL.*\n +at giveUp \(main\.ts:6:/);
  }
});

test("memory stays bounded with many releases", () => {
  const count = 24;
  // Decoded, each source map takes about 30 MB, so all of them do not fit in the heap below.
  const map = JSON.stringify({
    version: 3,
    sources: ["a.ts"],
    mappings: `AAAA${",CAAC".repeat(3e5)}`,
  });
  const many = new Scratch({
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`all/r${i}/main.js.map`, map])),
    "log.js": `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      for (let i = 0; i < ${count}; i++) {
        for (const name of Object.keys(globalThis)) if (name.startsWith("__mlog")) delete globalThis[name];
        delete require.cache[require.resolve("mlog-ts")];
        const mlog = require("mlog-ts");
        mlog.$release("r" + i);
        mlog.createLogger().error("at f (main.js:1:9)");
        process.stdout.write(mlog.dump());
      }`,
  });
  many.write({ "log.bin": many.node(["log.js"], { encoding: "buffer" }).stdout });
  const { stdout } = many.node([
    "--max-old-space-size=250",
    MLOG_DECODE,
    "log.bin",
    "--source-maps",
    "all",
  ]);
  expect(stdout.match(/at f \(a\.ts:1:9\)/g)).toHaveLength(count);
});

test.for([
  ["nowhere", "no such file or directory"],
  ["old.txt", "not a directory"],
])("the folder %s is refused", ([folder, cause]) => {
  expect(app.decode(["old.txt", "--source-maps", folder])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `mlog-decode: cannot read the folder of source maps ${folder}: ${cause}\n`,
  });
});

// Runs each example as its `npm start` does after the build, which the other tests are using.
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { root, Scratch } from "../support/project.js";
import { launchChromium } from "./browser/chromium.js";
import { engines, runBinary } from "./engines/engines.js";

function copyOfExamples() {
  const app = new Scratch();
  const filter = (path) => !/^(node_modules|out|mlog.map.json)$/.test(basename(path));
  cpSync(join(root, "examples"), app.folder, { recursive: true, filter });
  app.link("esbuild");
  app.link("typescript");
  return app;
}

function run(app, name, options) {
  const { status, stdout, stderr } = app.node([`${name}/run.js`], options);
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

/** Each record's level and message. */
function records(text, tag) {
  return [...text.matchAll(new RegExp(`([A-Z]+) +${tag} +(.*)`, "g"))].map(
    ([, level, message]) => `${level} ${message}`,
  );
}

test("hello prints its log, whose text is not in the program", () => {
  const app = copyOfExamples();
  expect(records(run(app, "hello").stdout, "Net")).toEqual([
    "INFO Link is up",
    "INFO Prime number 997",
    "INFO Opened /dev/radio in 12 ms",
    "WARN status 0x002a after 1.5 s",
    "ERROR ENSURE Port must be set",
  ]);
  expect(app.read("hello/out/main.js")).not.toMatch(/Link.is.up|Prime.number|Opened/);
});

test("the server's dump shows what led to its crash", () => {
  const { stdout, stderr } = run(copyOfExamples(), "server");
  expect(stderr).toContain("The server exited with status 1.");
  expect(records(stdout, "Shop").slice(-4)).toEqual([
    "INFO GET /orders/9",
    "WARN No such order",
    "INFO GET /orders/2",
    "DEBUG Adding up { prices: [] }",
  ]);
  expect(stdout).toMatch(/FATAL .*TypeError: Reduce of empty array.*main\.ts:\d+/s);
});

function expectBoilerLog(text) {
  expect(records(text, "Boiler").slice(-3)).toEqual([
    "DEBUG Water is at 94.75 °C",
    "DEBUG Water is at 95.00 °C",
    "ERROR Overheated after 75 s",
  ]);
}

test("the device prints its ring on an error, with only Node installed", () => {
  const { stdout, stderr } = run(copyOfExamples(), "device", { env: { ...process.env, PATH: "" } });
  expect(stderr).toContain("$ node out/device.js");
  expect(stdout).toMatch(/^boiler 1.0 ready\n(mlog:\S+\n)+halted\n/);
  expect(stderr).toMatch(/\d+ earlier records were overwritten/);
  expectBoilerLog(stdout);
});

test("the device's script runs on Duktape, and as Hermes bytecode", (context) => {
  const app = copyOfExamples();
  run(app, "device");
  const script = "device/out/device.js";
  runBinary(context, app, "hermes", ["-O", "-emit-binary", "-out", "device.hbc", script]);
  for (const input of [
    engines.duktape(context, app, script),
    engines.hermes(context, app, "device.hbc"),
  ]) {
    expectBoilerLog(app.decode(["--map", "device/mlog.map.json"], { input }).stdout);
  }
});

test("the page's error appears in the terminal, after the clicks that led to it", async (context) => {
  const page = await (await launchChromium(context)).newPage();
  const example = copyOfExamples().start(["browser/run.js"]);
  const [address] = await example.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  await page.goto(address);
  for (const button of ["#add", "#add", "#pay"]) await page.click(button);
  await example.waitFor(/FATAL .*Uncaught exception: TypeError.*holder/);
  expect(records(example.output.stdout, "Cart")).toEqual([
    "INFO Page loaded",
    "INFO Added item 1",
    "INFO Added item 2",
    "INFO Paying for 2 items",
  ]);
});

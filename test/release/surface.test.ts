// surface.txt lists every entry point, export, option, flag and route. A released line never goes.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Scratch } from "../support/project.js";
import { surface } from "./surface.js";

const listed = readFileSync(new URL("surface.txt", import.meta.url), "utf8")
  .trim()
  .split("\n");
const offered = await surface();

test("all that is listed is still offered", () => {
  expect(listed.filter((line) => !offered.includes(line))).toEqual([]);
});

test("all that is offered is listed in surface.txt", () => {
  expect(offered.filter((line) => !listed.includes(line))).toEqual([]);
});

test("each option that has a type is accepted by its function", () => {
  const CALLS = {
    init: "init(options)",
    filterSink: "filterSink(() => 0, options)",
    createLogger: "createLogger(options)",
    dumpOnCrash: 'dumpOnCrash("unused", options)',
    fileSink: 'fileSink("unused", options)',
    udpSink: 'udpSink(1, "127.0.0.1", options)',
    streamSink: "streamSink(process.stdout, options)",
    serve: "serve(options)",
    sendOnError: 'sendOnError("/unused", options)',
    decodingSink: "decodingSink(options)",
  };
  // Each function refuses an unknown option before it does anything, and names those that it has.
  const app = new Scratch({
    "main.js": `import { createLogger, filterSink, init } from "mlog-ts";
      import { sendOnError } from "mlog-ts/browser";
      import { decodingSink } from "mlog-ts/decoder";
      import { dumpOnCrash, fileSink, serve, streamSink, udpSink } from "mlog-ts/node";
      const options = { unknown: 1 };
      for (const call of [${Object.values(CALLS).map((call) => `() => ${call}`)}])
        try { await call(); } catch ({ message }) { console.log(message); }`,
  });
  const messages = app.node(["main.js"]).stdout.trim().split("\n");
  for (const [i, name] of Object.keys(CALLS).entries()) {
    const typed = listed.flatMap(
      (line) => RegExp(`^option \\S+ ${name}: (\\w+)`).exec(line)?.[1] ?? [],
    );
    const accepted = messages[i].split("; ").at(-1).match(/\w+/g);
    // A stream's own members are among the parameters of streamSink.
    // So are a sink's among those of filterSink.
    const foreign = name === "filterSink" ? ["flush", "close", "dropped"] : [];
    const options = typed.filter((each) =>
      name === "streamSink" ? each === "queueSize" : !foreign.includes(each),
    );
    expect(options.length, name).toBeGreaterThan(0);
    expect(accepted, name).toEqual(expect.arrayContaining(options));
  }
});

test("importing the decoder or a plugin creates no ring", () => {
  const names = ["decoder", "transformer", "esbuild", "vite", "rollup", "webpack"];
  const app = new Scratch({
    "main.js": `${names.map((name) => `import "mlog-ts/${name}";`).join("")}
      const hasRing = () => Object.keys(globalThis).some((name) => name.startsWith("__mlog"));
      console.log(hasRing());
      await import("mlog-ts");
      console.log(hasRing());`,
  });
  expect(app.node(["main.js"]).stdout).toBe("false\ntrue\n");
});

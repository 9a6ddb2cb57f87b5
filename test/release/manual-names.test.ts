// The names that the manual shows are the product's promise, so the built packages must have them all.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PAGES } from "../support/manual.js";
import { root, Scratch } from "../support/project.js";
import { offered } from "./offered.js";

const read = (page) => readFileSync(join(root, page), "utf8");
const manual = ["README.md", ...PAGES.filter((page) => !page.endsWith("architecture.md"))]
  .map(read)
  .join("\n");
const shown = (pattern, text = manual) => [...text.matchAll(pattern)];

/** `least` keeps the test from passing because its pattern finds nothing. */
function expectOffered(lines, least) {
  expect(new Set(lines).size).toBeGreaterThan(least);
  expect(lines.filter((line) => !offered.has(line))).toEqual([]);
}

test("every entry point that the manual names exists", () => {
  const paths = shown(/["`]((?:mlog-ts|@mlog\/[\w-]+)(?:\/[\w.-]+)?)["`]/g);
  expectOffered(
    paths.map(([, path]) => `entry ${path}`),
    15,
  );
});

test("every name that the manual imports is exported", () => {
  const imports = shown(/(?:import|const) \{([^}]+)\} (?:from |= require\()"(mlog-ts[^"]*)"/g);
  const lines = imports.flatMap(([, names, from]) =>
    shown(/(type )?(\w+)(?: as \w+)?/g, names).map(
      ([, isType, name]) => `${isType ? "type" : "export"} ${from} ${name}`,
    ),
  );
  expectOffered(lines, 25);
});

test("every flag that the manual gives to a command is one of that command's", () => {
  const commands = shown(
    /\b(mlog-decode|mlog (?:check|extract|merge|migrate|transform)) ([^|`\n]*)/g,
  );
  const lines = commands.flatMap(([, command, rest]) =>
    shown(/(?<=^| )--?[a-zA-Z][\w-]*/g, rest).map(([flag]) => `flag ${command} ${flag}`),
  );
  expectOffered(lines, 20);
});

test("every option in the manual's table for init has a type", () => {
  const [table] = /^\| option .*?\n\n/ms.exec(read("docs/running/api.md"));
  expectOffered(
    shown(/^\| `(\w+)`/gm, table).map(([, name]) => `option mlog-ts init: ${name}`),
    8,
  );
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
    const typed = [...offered].flatMap(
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

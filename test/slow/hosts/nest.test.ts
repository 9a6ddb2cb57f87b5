// The Nest CLI's tsc builder, which is incremental in Nest's own templates.
import { existsSync, rmSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { setUpRoute } from "../routes/routes.js";

const manifest = (mlog = {}) => JSON.stringify({ name: "app", mlog });

const main = (message) => `import { base64Sink, flush, init, MLOG_DEBUG, MLOG_INFO } from "mlog-ts";
  declare const console: { log(line: string): void };
  init({ sink: base64Sink((line) => console.log(line)) });
  const pin = "hunter2";
  MLOG_DEBUG("Checking");
  MLOG_INFO(${message}, { pin });
  flush();
  console.log("done with ${message}");`;

const FILES = {
  "package.json": manifest(),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      module: "nodenext",
      target: "es2022",
      lib: ["es2022"],
      types: [],
      skipLibCheck: true,
      incremental: true,
      declaration: true,
      rootDir: "src",
      outDir: "dist",
    },
    include: ["src"],
  }),
  "src/main.ts": main("Logged_in"),
};

function decoded(app, input) {
  const { stdout } = app.decode(["--format", "{msg} {fields}"], { input });
  // The decoder marks the program's other output with a bar.
  return stdout.split("\n").flatMap((line) => (line.startsWith("|") ? [] : line.trim() || []));
}

describe.for(["nest", "nest-11"])("%s", (route) => {
  test("an incremental build hides no site and keeps no old options", (context) => {
    const app = new Scratch(FILES);
    const { run } = setUpRoute(context, app, route);
    function build() {
      const { status, stderr } = run("nest build");
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return decoded(app, run("node dist/main.js").stdout);
    }
    expect(build()).toEqual(["Checking", "Logged in pin=hunter2"]);
    expect(existsSync(app.path("tsconfig.tsbuildinfo"))).toBe(true);

    rmSync(app.path("mlog.map.json"));
    app.write({ "package.json": manifest({ redact: ["pin"] }) });
    expect(build()).toEqual(["Checking", "Logged in pin=[Redacted]"]);

    const plugins = [{ name: "mlog-ts/transformer", options: { level: "info" } }];
    app.write({ "nest-cli.json": JSON.stringify({ compilerOptions: { plugins } }) });
    expect(build()).toEqual(["Logged in pin=[Redacted]"]);

    app.write({ "src/main.ts": `${main("pin")} Not_a_message;` });
    const { status, stderr } = run("nest build");
    expect(status).toBe(1);
    const errors = stripVTControlCharacters(stderr).match(/error TS\d+: .*/g);
    expect(errors).toEqual([
      "error TS2304: Cannot find name 'Not_a_message'.",
      expect.stringContaining("TS77001: `pin` is a variable"),
    ]);
  });

  test("the watcher takes a new symbol, and outlives misuse", async (context) => {
    const app = new Scratch(FILES);
    const { env } = setUpRoute(context, app, route);
    const nest = app.start(["start", "--watch"], { env }, "nest");
    await nest.waitFor(/done with Logged_in/);
    app.write({ "src/main.ts": main("pin") });
    await nest.waitFor(/`pin` is a variable[\s\S]*Found 1 error/);
    app.write({ "src/other.ts": "export {};" });
    await nest.waitFor(/(`pin` is a variable[\s\S]*Found 1 error[\s\S]*){2}/);
    app.write({ "src/main.ts": main("Came_back") });
    await nest.waitFor(/done with Came_back/);
    nest.child.kill();
    expect(nest.output.stdout).not.toContain("done with pin");
    expect(decoded(app, nest.output.stdout).at(-1)).toBe("Came back pin=hunter2");
  });
});

test("output that was built without the plugin is not kept", (context) => {
  const app = new Scratch({ ...FILES, "src/main.ts": main("`Logged in`") });
  const { run } = setUpRoute(context, app, "nest");
  expect(run("tsc").status).toBe(0);
  const { status, stdout, stderr } = run("nest build");
  expect(status).toBe(1);
  expect(stdout + stderr).toContain("the last build ran without MLOG");
  expect(run("nest build").status).toBe(0);
  expect(app.read("dist/main.js")).not.toContain("MLOG_INFO");
});

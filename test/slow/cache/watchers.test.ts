// An edit starts the program once, although it also changes the map and the declared symbols.
import { appendFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { installed, MLOG } from "../../support/project.js";
import { App } from "../../tsc/app.js";
import { installToolchain, NODE_24, userEnvironment } from "../toolchains/toolchains.js";

const blocks = codeBlocks("docs/building/watchers-and-caches.md");
const [NODE, TSX] = blocks
  .find(({ language }) => language === "sh")
  .code.trim()
  .split("\n");
const NODEMON = "nodemon --verbose";

// Nothing announces that no restart will come, so the program outlives the watchers' delays before
// it speaks. A slow machine can only hide a restart, and never fail the test.
const MAIN = `import { MLOG_INFO } from "mlog-ts";
let version = 1;
setTimeout(() => console.log("up " + version), 500);
MLOG_INFO(Started);
`;

function start(app, command, env) {
  const run = app.start(["-c", `exec ${command}`], { env, detached: true }, "sh");
  onTestFinished(() => process.kill(-run.child.pid, "SIGKILL"));
  return run;
}

/** Edits the source of a running program, and returns all that the watcher has printed. */
async function outputAfterEdit(app, watcher, source) {
  await watcher.waitFor(/up 1/);
  appendFileSync(app.path(source), "MLOG_INFO(Edited); version = 2;\n");
  await watcher.waitFor(/up 2/);
  expect(app.texts()).toEqual(["Started", "Edited"]);
  expect(app.read("src/mlog-symbols.d.ts")).toContain("Edited");
  return watcher.output.stdout + watcher.output.stderr;
}

function withNodemon(context, source) {
  const app = new App({ [source]: MAIN, "nodemon.json": filesOf(blocks)["nodemon.json"] });
  installToolchain(context, app, "nodemon");
  return app;
}

test.for([
  ["src/main.js", "--import mlog-ts/register"],
  ["src/main.ts", '--exec "node --import tsx --import mlog-ts/register"'],
])(
  "nodemon with the manual's settings runs %s under register",
  async ([source, flags], context) => {
    const app = withNodemon(context, source);
    app.link("tsx");
    const watcher = start(app, `${NODEMON} ${flags} ${source}`, userEnvironment(context, app));
    await watcher.waitFor(/watching \d+ file/);
    expect((await outputAfterEdit(app, watcher, source)).match(/restarting/g)).toHaveLength(1);
  },
);

test("nodemon with the manual's settings runs the output of a watching build", async (context) => {
  const app = withNodemon(context, "src/main.ts");
  const env = userEnvironment(context, app);
  await start(app, `node "${MLOG}" tsc --watch --noCheck`, env).waitFor(/Watching for file/);
  const watcher = start(app, `${NODEMON} dist/main.js`, env);
  await watcher.waitFor(/watching \d+ file/);
  expect((await outputAfterEdit(app, watcher, "src/main.ts")).match(/restarting/g)).toHaveLength(1);
});

// Node also restarts when a file that it has loaded gains a hard link, as when another test's pnpm
// installs TypeScript. A restart for the map would come every time.
const RETRY = { retry: 2 };

test.for([
  ["node --watch", NODE, [], /Restarting/g],
  ["node --watch of Node 24", NODE, [NODE_24], /Restarting/g],
  [
    "tsx watch",
    TSX.replace("tsx", `node "${installed("tsx/dist/cli.mjs")}"`),
    [],
    /Rerunning|Restarting/g,
  ],
])("%s needs no settings", RETRY, async ([, command, programs, restart], context) => {
  const source = command.split(" ").at(-1);
  const app = new App({ [source]: MAIN });
  const watcher = start(app, command, userEnvironment(context, app, programs));
  expect((await outputAfterEdit(app, watcher, source)).match(restart)).toHaveLength(1);
});

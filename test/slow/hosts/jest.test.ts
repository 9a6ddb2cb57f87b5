// babel-jest and ts-jest, with Jest's cache and its workers.
import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { installToolchain, NODE_24, userEnvironment } from "../toolchains/toolchains.js";

const json = JSON.stringify;
const manifest = (mlog = {}) => json({ name: "app", mlog });
const babelConfig = (...plugins) =>
  json({
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
    plugins,
  });

// With a limit on their memory, Jest uses workers however quick the tests are.
const JEST = { cacheDirectory: "<rootDir>/.cache", maxWorkers: 2, workerIdleMemoryLimit: "4GB" };

const babelJest = (options) => ({
  "babel.config.json": babelConfig(["mlog-ts/babel", options]),
  "jest.config.json": json(JEST),
});

const tsJest = (isolatedModules) => (options) => ({
  "tsconfig.json": json({
    compilerOptions: {
      module: isolatedModules ? "nodenext" : "commonjs",
      target: "es2022",
      lib: ["es2022"],
      types: [],
      skipLibCheck: true,
      rootDir: ".",
      isolatedModules,
    },
  }),
  "jest.config.json": json({
    ...JEST,
    transform: {
      "\\.ts$": [
        "ts-jest",
        { astTransformers: { before: [{ path: "mlog-ts/transformer", options }] } },
      ],
    },
  }),
});

const HOSTS = {
  "babel-jest": babelJest,
  "ts-jest": tsJest(false),
  "ts-jest with isolatedModules": tsJest(true),
};

const login = (symbol) => `import { MLOG_DEBUG, MLOG_INFO } from "mlog-ts";
  export function run(pin: string): void {
    MLOG_DEBUG("Checking");
    MLOG_INFO(${symbol}, { pin });
  }`;

/** Runs a module twice, with a new registry of modules in between, and saves the dump. */
const testOf = (name, environment) => `/** @jest-environment ${environment} */
  test("${name}", () => {
    require("./${name}").run("hunter2");
    jest.resetModules();
    jest.useFakeTimers();
    require("./${name}").run("hunter3");
    require("node:fs").writeFileSync(__dirname + "/${name}.bin", require("mlog-ts").dump());
  });`;

const FILES = {
  "package.json": manifest(),
  "login.ts": login("Logged_in"),
  "login.test.js": testOf("login", "node"),
  "page.ts": `import { MLOG_WARN } from "mlog-ts";
    export const run = (): void => MLOG_WARN(Page_shown, { sizes: [1, 2], at: new Date(0) });`,
  "page.test.js": testOf("page", "jsdom"),
  "unused.ts": 'import { MLOG_INFO } from "mlog-ts"; MLOG_INFO("In no test");',
};

function setUp(context, files, toolchain = "jest") {
  const app = new Scratch(files);
  installToolchain(context, app, toolchain);
  const env = userEnvironment(context, app, toolchain === "jest" ? [] : [NODE_24]);
  const attempt = (args, cwd = app.folder) => app.run("jest", args, { env, cwd });
  function jest(...args) {
    const { status, stderr } = attempt(args);
    expect(status, stderr).toBe(0);
    expect(stderr).not.toMatch(/mlog:|WARN/);
  }
  function log(name, map = "mlog.map.json") {
    const { stdout } = app.decode([`${name}.bin`, "--map", map, "--format", "{msg} {fields}"]);
    return stdout.split("\n").flatMap((line) => line.trim() || []);
  }
  return { app, env, attempt, jest, log };
}

test.for(Object.keys(HOSTS))("%s: no cache hides a site or keeps old options", (name, context) => {
  const host = HOSTS[name];
  const { app, jest, log } = setUp(context, { ...FILES, ...host({}) });
  const cached = () => readdirSync(app.path(".cache"), { recursive: true }).sort();

  jest();
  const first = ["Checking", "Logged in pin=hunter2", "Checking", "Logged in pin=hunter3"];
  expect(log("login")).toEqual(first);
  expect(log("page")).toEqual(
    Array(2).fill("Page shown sizes=[ 1, 2 ] at=1970-01-01T00:00:00.000Z"),
  );
  const [map, files] = [app.read("mlog.map.json"), cached()];
  expect(map).toContain("In no test");

  rmSync(app.path("mlog.map.json"));
  jest();
  expect(cached()).toEqual(files);
  expect(app.read("mlog.map.json")).toBe(map);

  app.write({ "package.json": manifest({ redact: ["pin"] }) });
  jest("login");
  expect(log("login")).toEqual(first.map((line) => line.replace(/hunter\d/, "[Redacted]")));

  app.write({ ...host({ level: "info" }), "login.ts": login("Came_back") });
  jest("login");
  expect(log("login")).toEqual(Array(2).fill("Came back pin=[Redacted]"));

  // Back to the start, which the cache still holds.
  app.write({ ...FILES, ...host({}) });
  jest("login");
  expect(log("login")).toEqual(first);
});

test("under babel-jest's watcher, an undone edit gets its site back, and new options count", async (context) => {
  const { app, env, log } = setUp(context, {
    ...FILES,
    ...babelJest({}),
    "jest.config.json": json({
      cacheDirectory: JEST.cacheDirectory,
      watchman: false,
      watchPathIgnorePatterns: ["mlog.map.json"],
    }),
  });
  const jest = app.start(["--watchAll", "--runInBand", "login"], { env }, "jest");
  const runs = (count) => jest.waitFor(RegExp(`(Ran all test suites[\\s\\S]*){${count}}`));
  for (const [index, symbol] of ["Logged_in", "Came_back", "Logged_in"].entries()) {
    if (index) app.write({ "login.ts": login(symbol) });
    await runs(index + 1);
    const expected = `${symbol.replace("_", " ")} pin=hunter2`;
    expect(log("login")[1], jest.output.stderr).toBe(expected);
  }
  // Jest keeps a file's code in memory until the file is saved again.
  app.write({ "package.json": manifest({ redact: ["pin"] }) });
  await runs(4);
  app.write({ "login.ts": login("Logged_in") });
  await runs(5);
  expect(log("login")[1]).toBe("Logged in pin=[Redacted]");
  jest.child.kill();
});

test("ts-jest still reports other unknown names, and misuse", (context) => {
  const { attempt } = setUp(context, {
    ...FILES,
    ...HOSTS["ts-jest"]({}),
    "login.ts": `${login("Logged_in")} Not_a_message;`,
    "page.ts": 'import { MLOG_INFO } from "mlog-ts";\nconst text = "";\nMLOG_INFO(text);',
  });
  const { status, stderr } = attempt([]);
  expect(status).toBe(1);
  expect(stderr.match(/Cannot find name '\w+'/g)).toEqual(["Cannot find name 'Not_a_message'"]);
  expect(stderr).toContain("page.ts:3:11: error: `text` is a variable");
});

test("babel-jest measures coverage as if nothing were rewritten", (context) => {
  const { app, jest } = setUp(context, {
    "package.json": manifest(),
    ...babelJest({}),
    "pay.ts": `import { MLOG_ENSURE, MLOG_INFO, MLOG_TAG } from "mlog-ts";
      MLOG_TAG("Pay");
      export function pay(total: number): number { MLOG_INFO(\`Paying \${total || 0}\`); return total; }
      export function refund(total: number): void {
        MLOG_ENSURE(total > 0 && total < 9, "Out of range");
        if (total) MLOG_INFO("Refunded %d",
          total);
      }`,
    "pay.test.js": 'test("pay", () => expect(require("./pay").pay(2)).toBe(2));',
  });
  function coverage() {
    jest("--coverage", "--coverageReporters=json");
    const [{ statementMap, fnMap, branchMap, s, f, b }] = Object.values(
      JSON.parse(app.read("coverage/coverage-final.json")),
    );
    const statements = Object.entries(statementMap).map(([id, place]) => [place, s[id]]);
    return { statements, fnMap, branchMap, f, b };
  }
  const rewritten = coverage();
  app.write({ "babel.config.json": babelConfig() });
  const plain = coverage();
  // The first statement is MLOG_TAG, of which nothing is left to run.
  expect(rewritten).toEqual({ ...plain, statements: plain.statements.slice(1) });
});

test("with Babel 8, an inline snapshot leaves the macros in a test's source", (context) => {
  const call = 'expect(typeof MLOG_INFO("In a test")).toMatchInlineSnapshot(';
  const { app, jest } = setUp(
    context,
    {
      "package.json": manifest(),
      ...babelJest({}),
      // Jest's own babel-jest comes with Babel 7.
      "jest.config.json": json({
        ...JEST,
        prettierPath: null,
        transform: { "\\.js$": "babel-jest" },
      }),
      "a.test.js": `import { MLOG_INFO } from "mlog-ts";\ntest("a", () => { ${call}); });`,
    },
    "babel-8",
  );
  jest("--ci=false");
  expect(app.read("a.test.js")).toContain(`{ ${call}\`"undefined"\`); });`);
  expect(app.read("mlog.map.json")).toContain("In a test");
});

test("a package's options count when Jest starts above it, and elsewhere there is a warning", (context) => {
  const files = { ...FILES, ...babelJest({}) };
  const { app, attempt, jest, log } = setUp(context, {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`shop/${name}`, text])),
    "package.json": json({ name: "all", jest: { projects: ["<rootDir>/shop"] } }),
    "other/package.json": json({ name: "other" }),
  });
  jest("login");
  app.write({ "shop/package.json": manifest({ redact: ["pin"] }) });
  jest("login");
  expect(log("shop/login", "shop/mlog.map.json")).toContain("Logged in pin=[Redacted]");

  const { stderr } = attempt(["--config", "../shop/jest.config.json", "login"], app.path("other"));
  expect(stderr).toContain(`Start Jest in ${app.path("shop")}.`);
});

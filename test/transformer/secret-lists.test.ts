// Where the lists of `redact` come from, and how they add up.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DUMP } from "../commands/support.js";
import { MLOG, Scratch } from "../support/project.js";

const manifest = (name, redact) =>
  JSON.stringify({ name, type: "module", main: "index.js", mlog: { redact } });
const NAMES = ["pin", "ssn", "iban", "token", "password"];

/** Logs each name as a variable, and then as the key of an object. */
const LOG_ALL = `import { MLOG_INFO } from "mlog-ts";
  const ${NAMES.map((name) => `${name} = "hunter2"`)}, all = { ${NAMES} };
  MLOG_INFO("Variables", { ${NAMES} });
  MLOG_INFO("Keys", { ...all });`;

/** For each record, the names whose values are in clear. */
function shownIn(app, ...args) {
  const { records } = app.records("dump.bin", ...args);
  return records.map(({ fields }) => NAMES.filter((name) => fields[name] === "hunter2").join(" "));
}

async function run(app, options, esbuildOptions) {
  await app.build("main.js", options, esbuildOptions);
  expect(app.node(["out/main.js"])).toMatchObject({ status: 0, stderr: "" });
  return app;
}

test.for([
  [undefined, undefined, "pin ssn iban"],
  [true, undefined, "pin ssn iban"],
  [["pin"], ["ssn"], "iban"],
  [["pin", "!token"], undefined, "ssn iban token"],
  [["pin", "!token"], ["!pin", "token"], "pin ssn iban"],
  [false, undefined, "pin ssn iban token password"],
  [["pin"], false, "pin ssn iban token password"],
  [false, ["pin"], "ssn iban"],
])("%j in package.json and %j in the plugin show %s", async ([own, redact, shown]) => {
  const app = new Scratch({ "package.json": manifest("app", own), "main.js": LOG_ALL + DUMP });
  expect(shownIn(await run(app, { redact }))).toEqual([shown, shown]);
});

test("a flag adds to the list in package.json", () => {
  const app = new Scratch({ "package.json": manifest("app", ["pin"]), "main.ts": LOG_ALL + DUMP });
  app.node([
    MLOG,
    "tsc",
    "main.ts",
    "--module",
    "nodenext",
    "--noCheck",
    "--lib",
    "es5",
    "--redact",
    "ssn,!token",
  ]);
  app.node(["main.js"]);
  expect(shownIn(app)).toEqual(["iban token", "iban token"]);
});

test("the lists of a workspace's root and of a bundled package apply, also after a change", async () => {
  const app = new Scratch({
    "package.json": manifest("root", ["pin"]),
    "apps/shop/package.json": manifest("shop", ["ssn"]),
    "apps/shop/main.js": `import "../../libs/bank/index.js"; ${DUMP}`,
    "libs/bank/package.json": manifest("bank", ["iban"]),
    "libs/bank/index.js": LOG_ALL,
  });
  const inShop = { absWorkingDir: app.path("apps/shop"), outdir: app.path("out") };
  const shown = async () => shownIn(await run(app, {}, inShop), "--map", "apps/shop/mlog.map.json");
  expect(await shown()).toEqual(["", ""]);
  app.write({ "libs/bank/package.json": manifest("bank") });
  expect(await shown()).toEqual(["iban", "iban"]);
  app.write({ "package.json": manifest("root") });
  expect(await shown()).toEqual(["pin iban", "pin iban"]);
});

test.for([[false], [["!password"]]])(
  "a library that was built with %j does not uncover the program's secrets",
  async ([redact]) => {
    const library = new Scratch({ "package.json": manifest("lexer", redact), "main.js": LOG_ALL });
    await library.build("main.js");
    const app = new Scratch({
      "node_modules/lexer/package.json": manifest("lexer", redact),
      "node_modules/lexer/index.js": library.read("out/main.js"),
      "node_modules/lexer/mlog.map.json": library.read("mlog.map.json"),
      "package.json": JSON.stringify({ type: "module", dependencies: { lexer: "1" } }),
      "main.js": `import "lexer"; ${LOG_ALL} ${DUMP}`,
    });
    const [variables, ...others] = shownIn(await run(app));
    expect(variables).toContain("password");
    expect(others).toEqual(Array(3).fill("pin ssn iban"));
  },
);

const EARLY = {
  "package.json": manifest("app", ["pin"]),
  "node_modules/bank/package.json": '{ "name": "bank", "type": "module", "main": "index.js" }',
  "node_modules/bank/index.js": `import { createLogger } from "mlog-ts";
    const secret = ["hunter", 2].join("");
    createLogger().child({ card: { pin: secret } }).info({ pin: secret, password: secret }, "Loaded");`,
};

test.for([
  ["a bundler", (app) => app.build("main.js").then(() => ["out/main.js"])],
  ["register", () => ["--import", "mlog-ts/register", "main.js"]],
])("under %s, what a library logs as it is imported is hidden", async ([, build]) => {
  const app = new Scratch({
    ...EARLY,
    "main.js": `import "bank"; import { dumpOnCrash } from "mlog-ts/node";
      dumpOnCrash("crash.bin");
      throw Object.assign(new Error("no"), { pin: process.argv[2] });`,
  });
  expect(app.node([...(await build(app)), "hunter2"]).status).toBe(1);
  expect(readFileSync(app.path("crash.bin")).includes("hunter2")).toBe(false);
  expect(app.records("crash.bin").records).toMatchObject([
    { msg: "Loaded", fields: { pin: "[Redacted]", password: "[Redacted]" } },
    { level: "fatal" },
  ]);
});

test("outside Node, such a record is erased, and counted", async () => {
  const app = new Scratch({
    ...EARLY,
    "main.js": `import "bank"; import { MLOG_INFO } from "mlog-ts"; MLOG_INFO("Started"); ${DUMP}`,
  });
  await app.build("main.js");
  // The runtime that a page gets.
  const page = { platform: "browser", packages: "bundle", external: ["node:fs"], plugins: [] };
  await app.build("out/main.js", {}, { ...page, outdir: "page" });
  app.node(["page/main.js"]);
  expect(readFileSync(app.path("dump.bin")).includes("hunter2")).toBe(false);
  expect(app.records("dump.bin")).toMatchObject({
    messages: ["Started"],
    stderr: expect.stringContaining("1 earlier record"),
  });
});

test.for(["mlog-ts", "mlog-ts/micro"])(
  "%s hides values by the names in the source",
  async (runtime) => {
    const app = new Scratch({
      "main.js": `import { MLOG_INFO } from "mlog-ts";
      const env = { DB_PASSWORD: "hunter2", DB_URL: "pg://a:hunter2@db" }, maxTokens = 5;
      const failure = new Error(\`no \${env.DB_URL}\`), getAuthToken = () => "hunter2";
      MLOG_INFO(\`\${env.DB_PASSWORD} \${getAuthToken()} \${maxTokens} \${env.DB_URL} \${failure.message}\`);
      MLOG_INFO("", { target: String(failure), ...{ password: env.DB_PASSWORD } });
      ${DUMP}`.replaceAll('"mlog-ts"', `"${runtime}"`),
    });
    expect((await run(app)).decode(["dump.bin", "--format", "{msg}{fields}"]).stdout).toBe(
      `[Redacted] [Redacted] 5 pg://[Redacted]@db no pg://[Redacted]@db
target="Error: no pg://[Redacted]@db" password=[Redacted]\n`,
    );
  },
);

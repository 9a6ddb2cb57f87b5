// The option `redact`, from the build to the ring's own bytes.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { MLOG, Scratch } from "../support/project.js";
import { freshRuntime } from "../support/runtime.js";

const holdsSecret = (bytes) =>
  ["latin1", "utf16le"].some((encoding) => Buffer.from(bytes).includes("hunter2", 0, encoding));

/** Each statement, with what it must decode to. */
const CASES = [
  ['MLOG_INFO("a", { password, id })', "a password=[Redacted] id=7"],
  ['MLOG_INFO("a", { PassWord: secret })', "a PassWord=[Redacted]"],
  ['MLOG_INFO("a", { "x-api-key": secret })', "a x-api-key=[Redacted]"],
  ['MLOG_INFO("a", { pw: user.password })', "a pw=[Redacted]"],
  ['MLOG_INFO("a", { id, ...user })', "a id=7 name=ann password=[Redacted]"],
  [
    'MLOG_INFO("a", { ["pass" + "word"]: secret, pw: password, id })',
    "a password=[Redacted] pw=[Redacted] id=7",
  ],
  ['MLOG_INFO("a", { id, ...credentials })', "a id=7 …=[Redacted]"],
  [
    'MLOG_INFO("a", { id, ...(password && { password, b: 1 }), ...(id ? credentials : {}) })',
    "a id=7 password=[Redacted] b=1 …=[Redacted]",
  ],
  [
    'MLOG_INFO("a", { id, ["b" + id]: password, c: password && "set" })',
    "a id=7 b7=[Redacted] c=set",
  ],
  ['MLOG_INFO("a", { id, [password]: 1 })', "a …=[Redacted]"],
  [
    "MLOG_INFO(`${password} ${user.password} ${user?.['password']!} ${user.name}`)",
    "[Redacted] [Redacted] [Redacted] ann",
  ],
  ["MLOG_INFO(`${credentials.pin} ${credentials}`)", "[Redacted] [Redacted]"],
  [
    "MLOG_INFO(`${password.trim()} ${'Bearer ' + password} ${`<${password}>`}`)",
    "[Redacted] [Redacted] [Redacted]",
  ],
  [
    "MLOG_INFO(`${undefined ?? password} ${id ? password : 0} ${id, password}`)",
    "[Redacted] [Redacted] [Redacted]",
  ],
  [
    "MLOG_INFO(`${JSON.stringify({ password: secret })} ${table.get('Password')}`)",
    "[Redacted] [Redacted]",
  ],
  ["MLOG_INFO(`${[user].map((each) => each.password)}`)", "[Redacted]"],
  [
    "MLOG_INFO(`${!password} ${password.length} ${password === ''} ${password ? 'set' : ''} ${id as Password}`)",
    "false 9 false set 7",
  ],
  [
    'MLOG_INFO("%o %j %H %d", password, password, password, password)',
    '[Redacted] "[Redacted]" [Redacted] [Redacted]',
  ],
  [
    "MLOG_INFO_VALUE(A, { id, deep: [id, password], password }, [...password])",
    "A { id: 7, deep: [ 7, [Redacted] ], password: [Redacted] } [Redacted]",
  ],
  ["MLOG_ENSURE(false, `${password}`, { password })", "ENSURE [Redacted] password=[Redacted]"],
  [
    "new (class { #password = secret; constructor() { MLOG_INFO(`${this.#password}`); } })()",
    "[Redacted]",
  ],
  [
    "MLOG_INFO(`${[{ deep: new Set([user]) }]}`)",
    "[ { deep: Set(1) { { name: 'ann', password: [Redacted] } } } ]",
  ],
  ["MLOG_INFO(`${table}`)", "Map(2) { 'Password' => [Redacted], 1 => 2 }"],
  ["MLOG_INFO(`${{ toJSON: () => user }}`)", "{ name: 'ann', password: [Redacted] }"],
  [
    "MLOG_INFO(`${new URLSearchParams(user)}`)",
    "URLSearchParams { name: 'ann', password: [Redacted] }",
  ],
  [
    "MLOG_INFO(`${Object.assign(new Error('no', { cause: user }), user, { name: 'E' })}`)",
    "E: no { cause: { name: 'ann', password: [Redacted] }, password: [Redacted] }",
  ],
  ["MLOG_INFO(`${{ ПАРОЛЬ: secret }}`)", "{ 'ПАРОЛЬ': [Redacted] }"],
  ["MLOG_INFO(`${{ passwordAge: 1, assword: 2 }}`)", "{ passwordAge: 1, assword: 2 }"],
  ["MLOG_INFO(`${(count++, password)} ${count}`)", "[Redacted] 1"],
];

const app = new Scratch({
  "main.ts": `import { writeFileSync } from "node:fs";
    import { init, MLOG_ENSURE, MLOG_INFO, MLOG_INFO_VALUE } from "mlog-ts";
    import { dumpOnCrash, fileSink } from "mlog-ts/node";
    const buffer = new Uint8Array(65536);
    init({ buffer, sink: fileSink("sink.mlog") });
    dumpOnCrash("crash.bin");
    process.on("exit", () => writeFileSync("ring.bin", buffer));
    type Password = number;
    const secret = process.argv[2], password = secret, id = 7, user = { name: "ann", password };
    const credentials = { pin: secret }, table = new Map<unknown, unknown>([["Password", secret], [1, 2]]);
    let count = 0;
    ${CASES.map(([code]) => `${code};`).join("\n")}
    throw Object.assign(new Error("crashed"), { password });`,
});
const redact = ["password", "X-API-Key", "credentials", "пароль"];
const FILES = ["ring.bin", "sink.mlog", "crash.bin"];

let messages;
beforeAll(async () => {
  await app.build("main.ts", { redact });
  expect(app.node(["out/main.js", "hunter2é€"]).status).toBe(1);
  messages = app.decode(["ring.bin", "--format", "{msg} {fields}"]).stdout.split("\n");
});

test.for(CASES.map(([code, text], i) => [code, text, i]))("%s", ([, text, i]) => {
  expect(messages[i].trim()).toBe(text);
});

test("the secret is not in the ring's bytes, a sink or a crash dump, as it is with redaction off", async () => {
  expect(messages[CASES.length]).toContain("Error: crashed { password: [Redacted] }");
  expect(FILES.filter((file) => holdsSecret(readFileSync(app.path(file))))).toEqual([]);

  const plain = new Scratch({ "main.ts": app.read("main.ts") });
  await plain.build("main.ts", { redact: false });
  plain.node(["out/main.js", "hunter2é€"]);
  expect(FILES.filter((file) => holdsSecret(readFileSync(plain.path(file))))).toEqual(FILES);
  expect(plain.read("mlog.map.json")).toBe(app.read("mlog.map.json"));
});

test("under a listed key, no secret reaches a ring of any size, however deep it is or is cut", () => {
  const listed = fc.mixedCase(fc.constantFrom("password", "x-api-key"));
  const secret = fc.constantFrom(
    "hunter2",
    "€hunter2",
    ["hunter2"],
    "hunter2".repeat(99),
    Buffer.from("hunter2"),
  );
  const holders = [
    Object.fromEntries,
    (pairs) => new Map(pairs),
    (pairs) => Object.assign(new Error("no"), Object.fromEntries(pairs)),
    (pairs) => Object.assign(new (class Row {})(), Object.fromEntries(pairs)),
    (pairs) => ({ toJSON: () => Object.fromEntries(pairs) }),
    (pairs) => [new Set([Object.fromEntries(pairs)])],
  ];
  const { holder } = fc.letrec((tie) => {
    const other = fc.oneof({ maxDepth: 3 }, fc.string({ maxLength: 300 }), tie("holder"));
    const pair = fc.oneof(
      fc.tuple(listed, secret),
      fc.tuple(fc.constantFrom("a", "b", "cause"), other),
    );
    const pairs = fc.array(pair, { minLength: 1, maxLength: 4 });
    return { holder: fc.tuple(fc.constantFrom(...holders), pairs).map(([make, all]) => make(all)) };
  });
  let marks = 0;
  const property = fc.property(
    fc.integer({ min: 256, max: 9000 }),
    fc.array(holder),
    (size, values) => {
      const buffer = new Uint8Array(size);
      const mlog = freshRuntime({ buffer });
      mlog.$redact(["password"]);
      mlog.$redact(["x-api-key"]);
      for (const value of values) {
        mlog.log(value);
        expect(holdsSecret(buffer)).toBe(false);
      }
      marks += mlog.read().messages.filter((text) => text.includes("[Redacted]")).length;
    },
  );
  fc.assert(property, { seed: 7, numRuns: 200 });
  expect(marks).toBeGreaterThan(200);
});

test("a redacted getter does not run, and a redacted message leaves with its stack", () => {
  const mlog = freshRuntime({});
  mlog.$redact(["token", "message"]);
  mlog.log(
    {
      get token() {
        return mlog.log("ran");
      },
    },
    new Error("hunter2"),
  );
  expect(mlog.read().messages).toEqual(["s0 { token: [Redacted] } Error: [Redacted]"]);
  expect(holdsSecret(mlog.dump())).toBe(false);
});

const MACROS = 'import { MLOG_DEBUG, MLOG_INFO } from "mlog-ts";';
const SAVE =
  'import { dump } from "mlog-ts"; process.on("exit", () => process.stdout.write(dump()));';

test.for([
  [
    "a function that an import cycle calls before its file has started",
    {
      "main.js": `${MACROS} import "./other.js"; export function log(value) { MLOG_INFO(\`\${value}\`); }`,
      "other.js": `${SAVE} import { log } from "./main.js"; log({ pin: "hunter2" });`,
    },
  ],
  [
    "a library's record, where the program's own statements are compiled out",
    {
      "main.js": `${MACROS} import { log } from "./other.js"; MLOG_DEBUG("Up"); log({ pin: "hunter2" });`,
      "other.js": `${SAVE} import { $1 } from "mlog-ts"; export const log = (value) => $1(1, 2, value);`,
    },
  ],
])("it covers %s", ([, files]) => {
  const manifest = { type: "module", mlog: { redact: ["pin"], level: "info" } };
  const project = new Scratch({ ...files, "package.json": JSON.stringify(manifest) });
  const { stdout } = project.node(["--import", "mlog-ts/register", "main.js"], {
    encoding: "buffer",
  });
  expect(project.decode([], { input: stdout }).stdout).toContain("{ pin: [Redacted] }");
});

test.for([
  ["password", 'must be a list of names, such as ["pin"], or false'],
  [{ paths: ["password"] }, "must be a list of names"],
  [null, "must be a list of names"],
  [["user.password"], 'there are no paths or wildcards: write "password"'],
  [["*.token"], 'write "token"'],
  [['headers["set-cookie"]'], 'write "set-cookie"'],
  [["headers[0]"], 'write "headers"'],
  [["password, token"], "Give each name as a string of its own"],
  [[""], '"" in "redact"'],
  [[" token"], "is not a valid name"],
  [["!"], "is not a valid name"],
  [["_"], "is not a valid name"],
  [[7], '7 in "redact"'],
  [[/token/], '/token/ in "redact"'],
])("the setting %j is a build error", async ([setting, message]) => {
  await expect(async () =>
    new Scratch({ "main.ts": "" }).build("main.ts", { redact: setting }),
  ).rejects.toThrow(message);
});

test("a wrong flag is an error too", () => {
  const { status, stderr } = app.node([MLOG, "tsc", "main.ts", "--redact", "a,,b"]);
  expect([status > 0, stderr]).toEqual([
    true,
    expect.stringContaining('"" in "redact" of the command line'),
  ]);
});

test("mlog tsc adds up repeated flags, and emits nothing under a wrong setting", () => {
  const project = new Scratch({
    "main.ts": `${MACROS} const pin = 1, token = 2, id = 3; MLOG_INFO(\`\${pin} \${token} \${id}\`); ${SAVE}`,
  });
  const compile = (...flags) =>
    project.node([
      MLOG,
      "tsc",
      "main.ts",
      "--module",
      "nodenext",
      "--noCheck",
      "--lib",
      "es5",
      ...flags,
    ]);
  expect(compile("--redact", "pin", "--redact", "true").status).toBe(0);
  const built = project.read("main.js");
  const { stdout } = project.node(["main.js"], { encoding: "buffer" });
  expect(project.decode([], { input: stdout }).stdout).toContain("[Redacted] [Redacted] 3");

  project.write({ "package.json": '{ "type": "module", "mlog": { "redact": ["a.pin"] } }' });
  expect(compile()).toMatchObject({ status: 1, stdout: expect.stringContaining('write "pin"') });
  expect(project.read("main.js")).toBe(built);
});

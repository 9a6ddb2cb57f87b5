// What the tests of the bundlers and of `register` share.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { installed, Scratch } from "./project.js";

const { NODE_ENV, VITEST, TEST, ...cleanEnv } = process.env;
export const env = { ...cleanEnv, NO_COLOR: "1" };

export const ROLLUP = installed("rollup/dist/bin/rollup");
export const VITE = installed("vite/bin/vite.js");
export const WEBPACK = installed("webpack-cli/bin/cli.js");

/** TypeScript whose lines move when it is compiled, and whose equal sites change their order. */
export const APP = {
  "src/main.ts": `import { writeFileSync } from "node:fs";
import { dump, MLOG_DEBUG, MLOG_INFO } from "mlog-ts";
import { Link } from "./secret-link.js";

interface Unused {
  field: number;
}

const onlyLogged = 7;
if (process.pid) MLOG_DEBUG(\`Detail number \${onlyLogged}\`);
new Link().open(3);
MLOG_INFO(
  "Spans %d %s",
  3,
  "lines",
);
console.log(new Error("here").stack);
writeFileSync("dump.bin", dump());
export type { Unused };
`,
  "src/secret-link.ts": `import { MLOG_DEBUG, MLOG_INFO, MLOG_TAG } from "mlog-ts";

MLOG_TAG(Radio);

export class Link {
  constructor() {
    MLOG_INFO(Link_made);
  }
  early = MLOG_INFO(Link_made);

  open(tries: number): void {
    MLOG_DEBUG(\`Opened after \${tries} tries\`);
  }
}
`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      ...{ target: "es2020", module: "preserve", lib: ["es2020"], types: ["node"] },
      ...{ strict: true, noUnusedLocals: true, skipLibCheck: true, sourceMap: true },
      moduleResolution: "bundler",
      rootDir: "src",
    },
    include: ["src"],
  }),
};

export const APP_LOG = [
  "src/main.ts:10 Detail number 7",
  "src/secret-link.ts:9 Link made",
  "src/secret-link.ts:7 Link made",
  "src/secret-link.ts:12 Opened after 3 tries",
  "src/main.ts:12 Spans 3 lines",
];
export const APP_STACK = /src\/main\.ts:17:13\b/;
export const APP_WORDS = /Detail|Link.made|Opened|Spans|Radio|secret-link|MLOG_INFO\(/;

export const MISUSE = `import { MLOG_INFO } from "mlog-ts";
const message = "text";
MLOG_INFO(message);
`;

export const SIDE_EFFECT = `import { MLOG_DEBUG } from "mlog-ts";
let i = 0;
MLOG_DEBUG(\`\${i++}\`);
`;

export const logging = (symbol) => `import { MLOG_INFO } from "mlog-ts";\nMLOG_INFO(${symbol});\n`;

export function appWith(files, ...packages) {
  const app = new Scratch(files);
  for (const name of packages) app.link(name);
  return app;
}

/** Runs Node, which must succeed, and gives all that it printed. */
export function succeed(app, args, node = process.execPath) {
  const { status, stdout, stderr } = app.run(node, args, { env });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Runs a build of `MISUSE`, which must fail with the diagnostic and no stack through our code. */
export function expectMisuse(app, args, node = process.execPath) {
  const { status, stdout, stderr } = app.run(node, args, { env });
  expect(stdout + stderr).toMatch(/main\.js:3:11: error: `message` is a variable/);
  expect(stdout + stderr).toMatch(/3 \| MLOG_INFO\(message\);\n.*\| {11}\^{7}\n/);
  expect(stdout + stderr).not.toMatch(/^\s+at .*transformer/m);
  expect(status).not.toBe(0);
}

/** Each record of a dump that decodes without a remark, as `file:line message`. */
export function logOf(app, dump = "dump.bin") {
  const { records, status, stderr } = app.records(dump, "--map", "mlog.map.json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return records.map(({ file, line, msg }) => `${file}:${line} ${msg}`);
}

/** Each site in the map, as `file:line text`. */
export function sitesOf(app, map = "mlog.map.json") {
  const { sites } = JSON.parse(app.read(map));
  return Object.values(sites)
    .map(({ file, line, text }) => `${file}:${line} ${text}`)
    .sort();
}

/** The map that esbuild, which always sees the original text, gives for the same files. */
export async function referenceMap(files, entry = "src/main.ts") {
  const app = new Scratch(files);
  await app.build(entry);
  return app.read("mlog.map.json");
}

/** The names and the text of everything in a folder. */
export function everythingIn(app, folder) {
  return readdirSync(app.path(folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${name}\n${readFileSync(join(parentPath, name), "utf8")}`)
    .join("\n");
}

/** For a state that a watcher reaches in its own time. */
export const eventually = (read) => expect.poll(read, { timeout: 150_000, interval: 50 });

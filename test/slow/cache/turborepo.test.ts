// Turborepo restores a program from its cache, so no build runs that would write the map.
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { codeBlocks, filesOf } from "../../support/manual.js";
import { MLOG, Scratch } from "../../support/project.js";
import { tsconfig } from "../../tsc/app.js";
import { installToolchain, userEnvironment } from "../toolchains/toolchains.js";

const RECIPE = filesOf(codeBlocks("docs/building/watchers-and-caches.md"))["turbo.json"];
const USUAL = JSON.stringify({ tasks: { build: { outputs: ["dist/**"] } } });
const ROOT = { name: "root", packageManager: "npm@10.0.0", workspaces: ["shop"] };

/** Two branches have the same message, and name its values the other way round. */
const source = (first, second) => `import { writeFileSync } from "node:fs";
  import { dump, MLOG_INFO, MLOG_TAG } from "mlog-ts";
  MLOG_TAG(Shop);
  const from = "ann", to = "bob", locker = 4711;
  MLOG_INFO(\`Paid \${${first}} \${${second}}\`, { locker });
  writeFileSync("dump.bin", dump());`;
const MAIN = { "shop/src/main.ts": source("from", "to") };
const BRANCH = { "shop/src/main.ts": source("to", "from") };
const FIELDS = { from: "ann", to: "bob", locker: 4711 };

class Workspace extends Scratch {
  constructor(context, settings) {
    super({
      "package.json": JSON.stringify(ROOT),
      // Without a lock file, Turborepo would hash the root's package.json of its own accord.
      "package-lock.json": JSON.stringify({
        lockfileVersion: 3,
        packages: { "": ROOT, shop: {}, "node_modules/shop": { resolved: "shop", link: true } },
      }),
      ".gitignore": "node_modules\n.turbo\ndist\ndump.bin\nmlog.map.json\nmlog-symbols.d.ts\n",
      "turbo.json": settings,
      "shop/package.json":
        '{ "name": "shop", "type": "module", "scripts": { "build": "mlog tsc" } }',
      "shop/tsconfig.json": tsconfig({ noCheck: true }),
      ...MAIN,
    });
    installToolchain(context, this, "turborepo");
    symlinkSync(MLOG, this.path("node_modules/.bin/mlog"));
    this.env = { ...userEnvironment(context, this), npm_config_update_notifier: "false" };
    this.inShop = { cwd: this.path("shop") };
  }

  /** Returns "hit" or "miss". */
  turbo(MLOG_RELEASE = "1.0") {
    const env = { ...this.env, MLOG_RELEASE };
    const { status, stdout, stderr } = this.run("turbo", ["run", "build"], { env });
    expect(status, stdout + stderr).toBe(0);
    return /cache (hit|miss)/.exec(stdout)[1];
  }

  /** Leaves what a fresh checkout has, and Turborepo's cache. */
  clean() {
    for (const name of ["dist", "mlog.map.json", "src/mlog-symbols.d.ts"])
      rmSync(this.path(`shop/${name}`), { recursive: true });
  }

  log() {
    expect(this.node(["dist/main.js"], this.inShop).stderr).toBe("");
    const result = this.decode(["dump.bin", "--format", "json"], this.inShop);
    return { ...result, record: result.stdout && JSON.parse(result.stdout) };
  }
}

test("with the manual's settings, a cache hit has its own map and release", (context) => {
  const app = new Workspace(context, RECIPE);
  const right = { status: 0, stderr: "", record: { fields: FIELDS, release: "1.0" } };
  expect(app.turbo()).toBe("miss");
  app.clean();
  expect(app.turbo()).toBe("hit");
  expect(app.log()).toMatchObject(right);
  expect(existsSync(app.path("shop/src/mlog-symbols.d.ts"))).toBe(true);

  app.write(BRANCH);
  expect(app.turbo("2.0")).toBe("miss");
  app.write(MAIN);
  expect(app.turbo()).toBe("hit");
  expect(app.log()).toMatchObject(right);

  expect(app.turbo("1.1")).toBe("miss");
  expect(app.log().record.release).toBe("1.1");
});

test("with the manual's settings, a new secret in the root's package.json is hidden", (context) => {
  const app = new Workspace(context, RECIPE);
  app.turbo();
  app.write({ "package.json": JSON.stringify({ ...ROOT, mlog: { redact: ["locker"] } }) });
  expect(app.turbo()).toBe("miss");
  expect(app.log().record.fields).toEqual({ ...FIELDS, locker: "[Redacted]" });
});

test("without them, no name is wrong, and the decoder's advice brings the map back", (context) => {
  const app = new Workspace(context, USUAL);
  function restoreAfterBranch() {
    app.write(BRANCH);
    app.turbo();
    app.write(MAIN);
    expect(app.turbo()).toBe("hit");
  }
  function followAdvice() {
    const { status, stdout, stderr } = app.log();
    expect(status).not.toBe(0);
    expect(stdout).not.toMatch(/"(from|to)"/);
    expect(stderr).toContain("mlog extract");
    expect(app.node([MLOG, "extract"], app.inShop).status).toBe(0);
    expect(app.log()).toMatchObject({ status: 0, record: { fields: FIELDS } });
  }

  // The other branch's map has kept the sites of the first build.
  app.turbo();
  restoreAfterBranch();
  expect(app.log()).toMatchObject({ status: 0, record: { fields: FIELDS } });

  // There is no map.
  app.clean();
  expect(app.turbo()).toBe("hit");
  followAdvice();

  // The map has only ever seen the other branch.
  app.clean();
  app.write(BRANCH);
  app.node([MLOG, "extract"], app.inShop);
  app.write(MAIN);
  expect(app.turbo()).toBe("hit");
  followAdvice();
});

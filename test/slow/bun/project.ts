// A scratch project whose commands find Bun.
import { expect } from "vitest";
import { Scratch } from "../../support/project.js";
import { BUN, userEnvironment } from "../toolchains/toolchains.js";

export const PRELOAD = 'preload = ["mlog-ts/bun"]\n';

export class BunProject extends Scratch {
  constructor(context, files) {
    super(files);
    const own = { NO_COLOR: "1", BUN_RUNTIME_TRANSPILER_CACHE_PATH: this.path(".cache") };
    this.env = { ...userEnvironment(context, this, [BUN]), ...own };
  }

  tryBun(...args) {
    return this.run("bun", args, { env: this.env });
  }

  /** Runs Bun, which must succeed, and gives all that it printed. */
  bun(...args) {
    const { status, stdout, stderr } = this.tryBun(...args);
    expect(status, stdout + stderr).toBe(0);
    return stdout + stderr;
  }

  startBun(...args) {
    return this.start(args, { env: this.env }, "bun");
  }
}

/** The end of a program that saves its log. */
export const DUMP = `require("node:fs").writeFileSync("dump.bin", require("mlog-ts").dump());\n`;

export function expectMisuse({ status, stderr }) {
  expect(stderr).toMatch(/main\.js:3:11: error: `message` is a variable/);
  expect(stderr).toMatch(/3 \| MLOG_INFO\(message\);\n.*\| {11}\^{7}\n/);
  expect(stderr).not.toMatch(/transformer|throw /);
  expect(status).toBe(1);
}

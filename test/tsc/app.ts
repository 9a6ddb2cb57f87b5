// A scratch project for classic TypeScript. Its library is the smallest, so that tsc starts quickly.
import { join } from "node:path";
import { expect } from "vitest";
import { MLOG, root, Scratch } from "../support/project.js";

export const PLAIN_TSC = join(root, "test/node_modules/typescript/lib/tsc.js");

export function tsconfig(options = {}, others = {}) {
  const compilerOptions = {
    module: "nodenext",
    target: "es2020",
    lib: ["es5"],
    types: [],
    strict: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
    ...options,
  };
  return JSON.stringify({ compilerOptions, include: ["src"], ...others });
}

/** A file whose second line is `body`. */
export const logging = (body) =>
  `import { MLOG_DEBUG, MLOG_ENSURE, MLOG_INFO, MLOG_TAG } from "mlog-ts";\n${body}\n`;

export class App extends Scratch {
  constructor(files, options = {}) {
    super({ "tsconfig.json": tsconfig(options), ...files });
  }

  tsc(...args) {
    return this.node([MLOG, "tsc", ...args]);
  }

  /** Runs `mlog tsc`, which must succeed and say nothing. */
  compile(...args) {
    expect(this.tsc(...args)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  }

  /** The texts of a map's present sites, in the order of the source. */
  texts(map = "mlog.map.json") {
    const [present] = this.read(map).split('"retired"');
    return [...present.matchAll(/"text":"([^"]*)"/g)].map(([, text]) => text);
  }

  /** Runs the output, and gives the decoded messages. Nothing may be left untransformed. */
  log(entry = "dist/main.js", map = "mlog.map.json") {
    const script = `await import("./${entry}");
      (await import("node:fs")).writeFileSync("dump.bin", (await import("mlog-ts")).dump());`;
    expect(this.node(["--input-type=module", "-e", script])).toMatchObject({
      status: 0,
      stderr: "",
    });
    const { messages, status, stderr } = this.records("dump.bin", "--map", map);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return messages;
  }
}

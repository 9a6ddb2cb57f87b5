// Scratch projects that have this checkout's build installed as `mlog-ts`.
import { spawn, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const MLOG = join(root, "packages/transformer/dist/esm/cli.js");
export const MLOG_DECODE = join(root, "packages/decoder-cli/dist/esm/cli.js");

/** A path within one of the tests' packages, which the slow tests have more of. */
export function installed(path) {
  const quick = join(root, "test/node_modules", path);
  return existsSync(quick) ? quick : join(root, "test/slow/node_modules", path);
}

const folders = [];
const children = [];
afterAll(() => {
  for (const child of children) child.kill("SIGKILL");
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "mlog-test-")));
  folders.push(folder);
  return folder;
}

export class Scratch {
  folder = scratchFolder();

  constructor(files = {}) {
    this.write({ "package.json": '{ "name": "app", "type": "module" }', ...files });
    this.link("mlog-ts", root);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), contents);
    }
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  /** Installs a package by a link: by default, the tests' own copy of it. */
  link(name, target = installed(name)) {
    const link = this.path(join("node_modules", name));
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, "junction");
  }

  /** Builds into out/ with the esbuild plugin. The runtime stays outside the bundle. */
  build(entries = "main.ts", options = {}, esbuildOptions = {}) {
    return build({
      absWorkingDir: this.folder,
      entryPoints: [entries].flat(),
      outdir: "out",
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
      logLevel: "silent",
      plugins: [mlog(options)],
      ...esbuildOptions,
    });
  }

  run(command, args, options = {}) {
    const defaults = { cwd: this.folder, encoding: "utf8", maxBuffer: 2 ** 30, timeout: 170_000 };
    const result = spawnSync(command, args, { ...defaults, ...options });
    if (result.error) throw result.error;
    return result;
  }

  node(args, options = {}) {
    return this.run(process.execPath, args, options);
  }

  /** Starts Node and collects its output. `waitFor` resolves once stdout or stderr matches. */
  start(args, options = {}, command = process.execPath) {
    const child = spawn(command, args, { cwd: this.folder, ...options });
    children.push(child);
    const output = { stdout: "", stderr: "" };
    const checks = new Set();
    for (const name of ["stdout", "stderr"]) {
      child[name]?.setEncoding("utf8").on("data", (text) => {
        output[name] += text;
        for (const check of checks) check();
      });
    }
    const ended = new Promise((resolve) => {
      child.on("close", (status, signal) => resolve({ status, signal, ...output }));
    });
    const waitFor = (pattern) =>
      new Promise((resolve, reject) => {
        const check = () => {
          const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
          if (match && checks.delete(check)) resolve(match);
        };
        checks.add(check);
        check();
        ended.then(() => reject(new Error(`ended without ${pattern}: ${output.stderr}`)));
      });
    return { child, output, ended, waitFor };
  }

  decode(args, options = {}) {
    return this.node([MLOG_DECODE, ...args], options);
  }

  /** Runs `mlog-decode --format json`, and adds the parsed `records` and their `messages`. */
  records(...args) {
    const result = this.decode([...args, "--format", "json"]);
    const records = result.stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    return { ...result, records, messages: records.map((record) => record.msg) };
  }
}

// Bun's runtime and its bundler take the same kind of plugin. Under Bun, loading this file registers
// it with the runtime, since a preloaded module cannot tell that it is one.

import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { BuildError } from "../common/diagnostic.js";
import { manifestsAbove } from "../files/packages.js";
import { readText } from "../files/sources.js";
import type { Options } from "../project/options.js";
import { mayUseMacros, RUNTIME_MODULES } from "../sites/macros.js";
import type { Build } from "./build.js";
import { fail, isAtLeast, tooOld } from "./failures.js";
import { explainMissed, mayNeedRewrite } from "./missed.js";
import { rewriteToRun, writeMapOrWarn } from "./running.js";
import { buildFor } from "./transform.js";

/** The first whose runtime lets a plugin pass a file by, and runs a plugin's CommonJS as such. */
const OLDEST_BUN = "1.5";
/** A script's path, its loader and its query. With `?raw`, Bun gives a file as text. */
const SCRIPT = /^(.*\.[cm]?([jt]sx?))(\?(?!raw$).*)?$/;
const RUNTIME = new RegExp(`^(${RUNTIME_MODULES.join("|")})$`);

interface Plugin {
  name: string;
  setup(builder: unknown): void;
}

/** The runtime gives only `path`. */
interface Request {
  path: string;
  loader?: string;
  with?: { type?: string };
}

interface Loaded {
  contents: string;
  loader?: string;
}

interface Builder {
  /** The runtime has none, and the one of `Bun.serve` has no entry points. */
  config?: { entrypoints?: string[]; files?: Record<string, string | Blob> };
  onStart(start: () => void): void;
  onResolve(which: { filter: RegExp }, resolve: (request: { importer: string }) => undefined): void;
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (request: Request) => Loaded | undefined | Promise<Loaded | undefined>,
  ): void;
}

declare const Bun: { plugin(plugin: Plugin): void };

/** The runtime asks the earliest plugin first, so a later one hands its options to that one. */
let runtimeOptions: Options | undefined;
const loadedToRun = new Set<string>();

/**
 * The plugin for Bun. List it before any other plugin that loads scripts. For `bun run` and
 * `bun test`, name `mlog-ts/bun` under `preload` in bunfig.toml.
 *
 * @example
 * await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", plugins: [mlog()] });
 */
export default function mlog(options?: Options): Plugin {
  return {
    name: "mlog",
    setup(builder: Builder): void {
      if (!("module" in builder))
        fail('"mlog-ts/bun" is a plugin for Bun. For esbuild and tsup, import "mlog-ts/esbuild".');
      if (builder.config) setUpBundler(builder, builder.config, options);
      else setUpRuntime(builder, options);
    },
  };
}

// `[serve.static]` in bunfig.toml takes a module's default export for the plugin itself.
Object.assign(mlog, { setup: mlog().setup });

function setUpRuntime(builder: Builder, options: Options | undefined): void {
  const root = process.cwd();
  runtimeOptions = { ...options, runsAtOnce: true };
  refuseMissed(builder, loadedToRun, () => buildFor(root, runtimeOptions));
  builder.onLoad({ filter: SCRIPT, namespace: "file" }, (request) => {
    const [, path, loader, query] = SCRIPT.exec(request.path) as RegExpExecArray;
    loadedToRun.add(path);
    const code = readText(path);
    if (!mayUseMacros(code)) return undefined;
    keepWatched(path);
    for (const each of new Set([root, dirname(path)].flatMap(manifestsAbove))) keepWatched(each);
    const contents = plainly(() =>
      rewrite(buildFor(root, runtimeOptions), path, code, writeMapOrWarn),
    );
    // Left to itself, Bun follows bunfig.toml's `loader`, but takes a name with a query for JavaScript.
    return contents === undefined ? undefined : { contents, loader: query && loader };
  });
}

function setUpBundler(
  builder: Builder,
  { entrypoints, files = {} }: NonNullable<Builder["config"]>,
  options: Options | undefined,
): void {
  const root = process.cwd();
  const inMemory = new Map(Object.entries(files).map(([name, file]) => [resolve(name), file]));
  const isServing = !entrypoints;
  const writeMap = isServing ? writeMapOrWarn : (build: Build): void => build.writeMapIfStale();
  // One process may build many times, and files that a build does not use change too.
  if (!isServing) builder.onStart(() => plainly(() => buildFor(root, options).refresh()));
  const loaded = new Set<string>();
  refuseMissed(builder, loaded, () => buildFor(root, options));
  builder.onLoad({ filter: SCRIPT, namespace: "file" }, async (request) => {
    if (request.with?.type || !/^[jt]sx?$/.test(request.loader ?? "")) return undefined;
    const path = resolve(request.path);
    loaded.add(path);
    const given = inMemory.get(path);
    const code = given === undefined ? readText(path) : await new Blob([given]).text();
    if (!mayUseMacros(code)) return undefined;
    const contents = plainly(() => rewrite(buildFor(root, options), path, code, writeMap));
    return contents === undefined ? undefined : { contents };
  });
}

/** A file that imports the runtime and is not among the `loaded` ones was loaded by another plugin. */
function refuseMissed(builder: Builder, loaded: Set<string>, getBuild: () => Build): void {
  builder.onResolve({ filter: RUNTIME }, ({ importer }) => {
    const path = resolve(importer.replace(/\?.*/s, ""));
    if (loaded.has(path)) return;
    plainly(() => {
      if (mayNeedRewrite(getBuild().project, path, readText(path))) fail(explainMissed(path));
    });
  });
}

function rewrite(
  build: Build,
  path: string,
  code: string,
  writeMap: (build: Build) => void,
): string | undefined {
  // Bun reads no source map from a plugin, and needs none for the lines.
  const text = rewriteToRun(build, path, code, "bun", String);
  if (text) writeMap(build);
  return text;
}

/**
 * `--watch` and `--hot` see only the files that Bun has read itself, so have it read this one as
 * text. Nothing tells a plugin that `bun test` is watching.
 */
function keepWatched(path: string): void {
  const load = createRequire(path);
  load(`${path}?raw`);
  delete load.cache[`${path}?raw`];
}

/** Whatever its `stack` says, Bun prints an error with the lines of our code that made it. */
function plainly<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    const plain = new BuildError(error.message);
    Error.stackTraceLimit = limit;
    throw plain;
  }
}

const version = process.versions.bun;
if (version && !isAtLeast(version, OLDEST_BUN))
  plainly(() => fail(tooOld("Bun", OLDEST_BUN, version)));
if (version) Bun.plugin(mlog());

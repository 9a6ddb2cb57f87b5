import { basename, dirname } from "node:path";
import type TS from "typescript";
import { BuildError } from "../common/diagnostic.js";
import { manifestsAbove } from "../files/packages.js";
import { Manifests } from "../plugins/manifests.js";
import type { Options } from "../project/options.js";
import { SYMBOLS_FILE } from "../symbols/homes.js";
import { BuildInfos, type Stamp } from "./build-info.js";
import { Compilation } from "./compilation.js";
import { loadCompiler } from "./compiler.js";
import { AdoptedProgram } from "./program.js";
import { ManifestWatcher } from "./watch-manifests.js";

/** Runs tsc's command line. It ends the process, unless it watches. */
export function runTsc(args: string[], options: Options): void {
  const symbols = new WeakSet<TS.Node>();
  const { ts, executeCommandLine } = loadCompiler({ symbols, onProgram, onProject });
  const buildInfos = new BuildInfos(ts.sys);
  const watcher = new ManifestWatcher(ts);
  const isBuild =
    /^--?b(uild)?$/i.test(args[0]) && !args.some((arg) => /^--?(clean|dry|d)$/i.test(arg));
  /** The projects that `-b` has looked at in this round. Undefined once the map is seen to. */
  const projects = new Map<unknown, TS.CompilerOptions | undefined>();
  let latest: AdoptedProgram | undefined;
  let hasFailed = false;

  function onProgram(program: TS.Program): void {
    const adopted = AdoptedProgram.adopt(ts, program, options);
    if (!adopted) return;
    latest = adopted;
    projects.set(program.getCompilerOptions().configFilePath, undefined);
    writeSkippedMaps();
    for (const analysis of adopted.analyses.values()) {
      for (const symbol of analysis.symbols) symbols.add(symbol);
    }
    adopted.startBuild();
    watchManifests(program.getCompilerOptions());
  }

  /** Under `noEmitOnError` the map waits for the first output, and there may have been none to make. */
  function afterProgram(program: TS.Program | TS.BuilderProgram): void {
    const { noEmit, noEmitOnError, listFilesOnly } = program.getCompilerOptions();
    if (!noEmitOnError || noEmit || listFilesOnly || hasErrors(program)) return;
    for (const { messageText } of latest?.writeMap() ?? []) fail(String(messageText));
  }

  function onProject(project: TS.CompilerOptions, buildInfo: string | undefined): void {
    const config = project.configFilePath as string;
    buildInfos.add(config, buildInfo, () => stampOf(project));
    if (!isBuild || project.noEmit || projects.has(config)) return;
    projects.set(config, project);
    watchManifests(project);
    setImmediate(() => {
      writeSkippedMaps();
      projects.clear();
    });
  }

  function compilationOf(project: TS.CompilerOptions): Compilation | undefined {
    try {
      return Compilation.of(project, options);
    } catch {
      // The project is then built, and its program reports the cause.
      return undefined;
    }
  }

  function stampOf(project: TS.CompilerOptions): Stamp {
    const compilation = compilationOf(project);
    if (!compilation) return { text: "", others: [] };
    const own = new Manifests(compilation.project).paths;
    const others = compilation.manifests.paths.filter((path) => !own.includes(path));
    return { text: compilation.stamp, others };
  }

  function watchManifests(project: TS.CompilerOptions): void {
    const config = project.configFilePath;
    if (typeof config !== "string") return;
    watcher.add(config, compilationOf(project)?.manifests.paths ?? manifestsAbove(dirname(config)));
  }

  /**
   * Writes the maps of the projects that were up to date, in build order, so a library's comes
   * first.
   */
  function writeSkippedMaps(): void {
    for (const [config, project] of projects) {
      projects.set(config, undefined);
      try {
        if (project) Compilation.of(project, options).writeMap(ts, project);
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        fail(error.message);
      }
    }
  }

  function fail(message: string): void {
    process.stderr.write(`mlog: ${message}\n`);
    hasFailed = true;
  }

  const system = ts.sys as TS.System & { setBlocking(): void };
  const { exit } = system;
  system.exit = (status) => {
    writeSkippedMaps();
    exit(status || Number(hasFailed));
  };
  ignoreSymbolsFiles(system);
  system.setBlocking();
  executeCommandLine(system, afterProgram, args);
}

function hasErrors(program: TS.Program | TS.BuilderProgram): boolean {
  return (
    program.getSyntacticDiagnostics().length > 0 ||
    program.getOptionsDiagnostics().length > 0 ||
    program.getSemanticDiagnostics().length > 0
  );
}

/** They declare globals, so each new symbol would have every file checked and written again. */
function ignoreSymbolsFiles(system: TS.System): void {
  const { readFile, watchFile } = system as Required<TS.System>;
  system.readFile = (path, encoding) =>
    basename(path) === SYMBOLS_FILE ? "" : readFile(path, encoding);
  system.watchFile = (path, ...more) =>
    basename(path) === SYMBOLS_FILE ? { close: () => undefined } : watchFile(path, ...more);
}

// The classic `before` transformer, for hosts that show us one file at a time and never say which
// is the last. So the map is made whole at the first file, and written again if a file differs.

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type TS from "typescript";
import { BuildError, isError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import type { Options } from "../project/options.js";
import { rewriteTree } from "../rewrite/tree.js";
import { Compilation } from "./compilation.js";

/** `program` only saves parsing its files again for the map. */
export function createFactory(
  options: Options,
  program?: TS.Program,
  given?: TypeScript,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => {
    const ts = given ?? hostOf(context);
    const compilation = Compilation.of(context.getCompilerOptions(), options);
    const { project } = compilation;
    const sitesOf = ({ fileName }: TS.SourceFile): string =>
      JSON.stringify([...(project.seen(fileName) ?? [])]);

    return (file) => {
      if (!project.isComplete) {
        for (const each of program?.getSourceFiles() ?? []) compilation.analyze(ts, each);
      }
      const before = sitesOf(file);
      const analysis = compilation.analyze(ts, ts.getOriginalNode(file) as TS.SourceFile);
      // TypeScript gives a transformer of JavaScript output no way to report.
      const errors = analysis?.source.diagnostics.filter(isError) ?? [];
      if (errors.length)
        throw new BuildError(errors.map((each) => project.format(each)).join("\n"));
      if (!project.isComplete || sitesOf(file) !== before || !existsSync(project.mapFile)) {
        compilation.writeMap(ts, context.getCompilerOptions());
      }
      if (!analysis) return file;
      compilation.printWarnings(analysis);
      return rewriteTree(analysis, project.plan(analysis), context, file);
    };
  };
}

const hosts = new WeakMap<TS.NodeFactory, TypeScript>();

/** A context does not name its TypeScript, but it holds that copy's one node factory. */
function hostOf({ factory }: TS.TransformationContext): TypeScript {
  const host =
    hosts.get(factory) ??
    Object.entries(createRequire(import.meta.url).cache).find(
      ([path, module]) => /typescript|tsserver/.test(path) && isHost(module?.exports, factory),
    )?.[1]?.exports;
  if (!host) {
    throw new BuildError(
      "mlog-ts/transformer cannot find the TypeScript that runs it, which may be bundled into the tool; run `mlog transform` on the tool's output instead",
    );
  }
  hosts.set(factory, host);
  return host;
}

/** By `in`, since reading a missing export of a module that is still loading prints a warning. */
function isHost(exports: unknown, factory: TS.NodeFactory): boolean {
  const candidate = Object(exports);
  return "SyntaxKind" in candidate && candidate.factory === factory;
}

// The classic `before` transformer, for hosts that show us one file at a time and never say which
// is the last. So the map is made whole at the first file, and written again if a file differs.

import { existsSync } from "node:fs";
import type TS from "typescript";
import { BuildError, isError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";
import type { Options } from "../project/options.js";
import { rewriteTree } from "../rewrite/tree.js";
import { Compilation } from "./compilation.js";
import { hostOfContext } from "./host.js";

/** `program` only saves parsing its files again for the map. */
export function createFactory(
  options: Options,
  program?: TS.Program,
  given?: TypeScript,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => {
    const ts = given ?? hostOfContext(context);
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

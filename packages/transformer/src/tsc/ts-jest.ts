// What ts-jest looks for in a module of its `astTransformers`.

import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { cacheKey, checkCacheKey } from "../plugins/cache-key.js";
import { fail, isAtLeast, tooOld } from "../plugins/failures.js";
import { checkOptions } from "../project/options.js";
import { Compilation } from "./compilation.js";
import { withoutSymbolErrors } from "./diagnostics.js";
import { createFactory } from "./factory.js";

declare const PACKAGE_VERSION: string;

interface TsJestCompiler {
  configSet: { compilerModule: TypeScript };
  /** Missing with `isolatedModules`, where nothing checks types. */
  _languageService?: TS.LanguageService;
}

const OLDEST_TYPESCRIPT = "5";

const filtered = new WeakSet<TS.LanguageService>();

/** ts-jest puts this into its cache key, and reads it even when every file is cached. */
export function version(): string {
  // To any other reader it is a plain property, and must not write a map.
  return process.env.TS_JEST ? `${PACKAGE_VERSION}+${cacheKey()}` : PACKAGE_VERSION;
}

/** ts-jest calls this for each file that it compiles. */
export function factory(
  compiler: TsJestCompiler,
  given: unknown = {},
): TS.TransformerFactory<TS.SourceFile> {
  const ts = compiler?.configSet?.compilerModule ?? fail(tooOld("ts-jest", "29"));
  if (!isAtLeast(ts.version, OLDEST_TYPESCRIPT))
    fail(tooOld("TypeScript", OLDEST_TYPESCRIPT, ts.version));
  const options = {
    ...checkOptions(given, "the options of mlog-ts/transformer"),
    runsAtOnce: true,
  };
  const transformer = createFactory(options, undefined, ts);
  return (context) => {
    const compilation = Compilation.of(context.getCompilerOptions(), options);
    const advice = 'Name "mlog-ts/transformer" itself in `astTransformers`.';
    checkCacheKey(compilation.project.root.folder, "Jest", advice);
    if (compiler._languageService) acceptSymbols(ts, compiler._languageService, compilation);
    return transformer(context);
  };
}

/**
 * ts-jest lists the project's files before it loads us, so it misses a new mlog-symbols.d.ts. But it
 * asks for a file's errors only after it has compiled the file.
 */
function acceptSymbols(
  ts: TypeScript,
  service: TS.LanguageService,
  compilation: Compilation,
): void {
  if (filtered.has(service)) return;
  filtered.add(service);
  const { getSemanticDiagnostics } = service;
  service.getSemanticDiagnostics = (name) => {
    const found = getSemanticDiagnostics(name);
    const file = found[0]?.file;
    return withoutSymbolErrors(file && compilation.analyze(ts, file), found);
  };
}

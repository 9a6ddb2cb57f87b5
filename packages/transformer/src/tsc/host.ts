// Finds the copy of TypeScript that a tool runs us with, among the modules that Node has loaded.

import { createRequire } from "node:module";
import type TS from "typescript";
import { BuildError } from "../common/diagnostic.js";
import type { TypeScript } from "../common/typescript.js";

type Candidate = TypeScript & { objectAllocator?: { getSourceFileConstructor(): unknown } };

const hosts = new WeakMap<object, TypeScript>();

/** A context does not name its TypeScript, but it holds that copy's one node factory. */
export function hostOfContext({ factory }: TS.TransformationContext): TypeScript {
  return findHost(factory, (ts) => ts.factory === factory);
}

/** Each copy has a class of its own for source files. */
export function hostOfFile({ constructor: made }: TS.SourceFile): TypeScript {
  return findHost(made, (ts) => ts.objectAllocator?.getSourceFileConstructor() === made);
}

function findHost(mark: object, isHost: (ts: Candidate) => boolean): TypeScript {
  const host =
    hosts.get(mark) ??
    Object.entries(createRequire(import.meta.url).cache).find(
      ([path, module]) =>
        /typescript|tsserver/.test(path) &&
        // By `in`, since reading a missing export of a module that is still loading prints a warning.
        "SyntaxKind" in Object(module?.exports) &&
        isHost(module?.exports),
    )?.[1]?.exports;
  if (!host) {
    throw new BuildError(
      "mlog-ts/transformer cannot find the TypeScript that runs it, which may be bundled into the tool; run `mlog transform` on the tool's output instead",
    );
  }
  hosts.set(mark, host);
  return host;
}

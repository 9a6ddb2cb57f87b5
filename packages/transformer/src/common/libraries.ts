// Each is loaded when it is first used. A start that finds everything in the cache then needs none.

import { createRequire } from "node:module";
import type Remapping from "@jridgewell/remapping";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type Ignore from "ignore";
import type MagicString from "magic-string";

function lazy<T>(name: string): () => T {
  let library: T | undefined;
  return () => {
    library ??= createRequire(import.meta.url)(name);
    return library as T;
  };
}

export const magicString = lazy<typeof MagicString>("magic-string");
export const remapping = lazy<typeof Remapping>("@jridgewell/remapping");
export const traceMapping = lazy<typeof TraceMapping>("@jridgewell/trace-mapping");
export const gitIgnore = lazy<typeof Ignore>("ignore");

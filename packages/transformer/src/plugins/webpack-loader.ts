// webpack takes a loader only as a file. The plugin hands this one its work through the options.

import type { LoaderContext } from "webpack";

export type GivenMap = Parameters<LoaderContext<unknown>["callback"]>[2];

export interface LoaderOptions {
  /** Undefined if the module stays as it is. */
  rewrite(
    loader: LoaderContext<unknown>,
    code: string,
    map: GivenMap,
  ): { code: string; map: GivenMap } | undefined;
}

/** As bytes, an asset that is named like a script passes through unchanged. */
export const raw = true;

export default function load(
  this: LoaderContext<LoaderOptions>,
  source: Buffer,
  map: GivenMap,
): void {
  const result = this.getOptions().rewrite(this, source.toString(), map);
  this.callback(null, result?.code ?? source, result ? result.map : map);
}

import { createReadStream, readFileSync } from "node:fs";
import { parseMap } from "@mlog/runtime/format";
import type { Command } from "commander";
import { Catalog } from "../decode/catalog.js";
import { Decoder } from "../decode/decoder.js";
import { type Entry, InputError } from "../decode/entries.js";

export interface InputFlags {
  map?: string;
}

export interface Input {
  catalog: Catalog;
  /** Whether records of several sources are merged, so that each should show its writer. */
  merged: boolean;
  /** Whether it goes on until it is stopped, so that nothing may wait for its end. */
  live: boolean;
  /** Bytes read so far, and in all if that is known. */
  progress: { done: number; total: number | undefined };
  /** Ends early once the signal given to `openInput` is aborted. */
  batches: AsyncIterable<Entry[]>;
}

export function addInputFlags(command: Command): void {
  command
    .argument("[input...]", "a dump, or - for stdin")
    .option("-m, --map <file>", "the build's map");
}

export async function openInput(
  paths: string[],
  flags: InputFlags,
  signal: AbortSignal,
  /** Gets each valid block, in the order of decoding, to keep. */
  onBlock?: (bytes: Uint8Array) => void,
): Promise<Input> {
  const name = flags.map ?? "mlog.map.json";
  let catalog: Catalog;
  try {
    catalog = new Catalog([{ name, map: parseMap(readFileSync(name), name) }]);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
  const [path = "-"] = paths;
  const progress = { done: 0, total: undefined };
  async function* batches(): AsyncIterable<Entry[]> {
    const decoder = new Decoder(catalog, onBlock);
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      progress.done += chunk.length;
      yield decoder.push(chunk);
      if (signal.aborted) break;
    }
    yield decoder.end();
  }
  return { catalog, merged: false, live: false, progress, batches: batches() };
}

// For hosts that rewrite files while the program runs, where MLOG must stay out of its way.

import { writeSync } from "node:fs";
import type MagicString from "magic-string";
import { BuildError } from "../common/diagnostic.js";
import { attachedMap } from "../compiled/source-map.js";
import { digestOf } from "../files/digests.js";
import type { Build } from "./build.js";
import { DeniedError } from "./failures.js";

const said = new Set<string>();
let hasWriteFailed = false;

/**
 * The file's new text, from the cache if it can be, or undefined if it stays as it is. It prints
 * the warnings. `host` names the form that `render` gives the text.
 */
export function rewriteToRun(
  build: Build,
  path: string,
  code: string,
  host: string,
  render: (edits: MagicString) => string,
): string | undefined {
  const { text, warnings } = build.cached(path, `${host} ${digestOf(code)}`, () => {
    const warnings: string[] = [];
    const input = { code, sourceMap: () => attachedMap(path, code) };
    const edits = build.rewrite(path, input, (text) => warnings.push(text));
    return { text: edits && render(edits), warnings };
  });
  for (const warning of warnings) say(warning);
  return text;
}

/** A folder that is read-only must not stop the program: `mlog extract` gives the same map. */
export function writeMapOrWarn(build: Build): void {
  try {
    build.writeMapIfStale();
  } catch (error) {
    const text = explainWriteFailure(error as NodeJS.ErrnoException);
    if (!text) throw error;
    if (!hasWriteFailed) say(`mlog: ${text}`);
    hasWriteFailed = true;
  }
}

/** Undefined for a fault of the project, such as two sites with one ID. */
function explainWriteFailure(error: NodeJS.ErrnoException): string | undefined {
  const { message, syscall } = error;
  if (error instanceof DeniedError) return message;
  if (error instanceof BuildError && message.startsWith("cannot write"))
    return `${message}; \`mlog extract\` makes it from the sources`;
  // The program can do without mlog-symbols.d.ts too.
  return syscall && `${message}; \`mlog extract\` brings the project's files up to date`;
}

/** Straight to the descriptor, since the program may end before a thread's stream is drained. */
export function say(text: string): void {
  if (said.has(text)) return;
  said.add(text);
  const line = Buffer.from(`${text}\n`);
  let written = 0;
  try {
    written = writeSync(2, line);
  } catch {
    // The pipe is full or closed. The console queues for the one, and puts up with the other.
  }
  if (written < line.length) console.error(line.subarray(written, -1).toString());
}

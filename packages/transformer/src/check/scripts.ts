import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type TS from "typescript";
import { BuildError } from "../common/diagnostic.js";
import { parse, type TypeScript } from "../common/typescript.js";
import { realPath } from "../files/packages.js";

/**
 * This includes React Native's bundles, and its bytecode, so that bytecode is refused and not
 * skipped.
 */
export const SCRIPT = /\.([cm]?jsx?|bundle|jsbundle|hbc)$/;
const HERMES_MAGIC = Buffer.from("c61fbc03c103191f", "hex");
/** TypeScript's complaints about octal numbers and escapes, which scripts may have. */
const LEGAL_IN_SCRIPTS = [1121, 1487, 1488, 1489];

/** The scripts that a path on the command line stands for. */
export function findScripts(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new BuildError(`${path} does not exist; build first`);
  const files = stats.isDirectory() ? filesBelow(path, new Set()) : [path];
  const scripts = files.filter((file) => SCRIPT.test(file));
  if (scripts.length === 0) {
    throw new BuildError(`there is no JavaScript in ${path}; name the build's output`);
  }
  return scripts.sort().map(realPath);
}

function filesBelow(folder: string, seen: Set<string>): string[] {
  if (seen.has(realPath(folder))) return [];
  seen.add(realPath(folder));
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return name === "node_modules" ? [] : filesBelow(path, seen);
    return stats?.isFile() ? [path] : [];
  });
}

/** Errors from here on say only what is wrong. The caller knows how to name the file. */
export function readScript(path: string): string {
  const bytes = readFileSync(path);
  if (bytes.subarray(0, HERMES_MAGIC.length).equals(HERMES_MAGIC)) {
    throw new BuildError("it is Hermes bytecode. Check the bundle before Hermes compiles it");
  }
  return bytes.toString().replace(/^\uFEFF/, "");
}

export function parseScript(ts: TypeScript, code: string): TS.SourceFile {
  const file = parse(ts, "script.js", code);
  // The public way to these needs a whole program.
  const { parseDiagnostics } = file as unknown as { parseDiagnostics: TS.DiagnosticWithLocation[] };
  const error = parseDiagnostics.find((each) => !LEGAL_IN_SCRIPTS.includes(each.code));
  if (!error) return file;
  const { line, character } = file.getLineAndCharacterOfPosition(error.start);
  const cause = ts.flattenDiagnosticMessageText(error.messageText, " ").replace(/\.$/, "");
  throw new BuildError(
    `it is not valid JavaScript at ${line + 1}:${character + 1} (${cause}). Build again, or leave it out`,
  );
}

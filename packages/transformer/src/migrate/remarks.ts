// How the command gives up on a call, and how its remarks name files and code.

import type TS from "typescript";
import { posixRelative } from "../files/packages.js";

/** Thrown to give up on one call or one file. Its message tells the user why. */
export class LeftAlone extends Error {}

export function shown(path: string): string {
  return posixRelative(process.cwd(), path);
}

/** Returns a place such as `src/log.ts:3`. A component is parsed under its name plus its language's. */
export function placeOf(node: TS.Node): string {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${shown(file.fileName.replace(/(?<=\.(vue|svelte))\.\w+$/, ""))}:${line + 1}`;
}

export function excerpt(node: TS.Node): string {
  const code = node.getText().replace(/\s+/g, " ");
  return code.length > 40 ? `${code.slice(0, 39)}…` : code;
}

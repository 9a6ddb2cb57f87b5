// Reads the manual's code blocks. ```js file=app.js is a file, ```console is a transcript, and
// ```js route=vite/vite.config.js quotes fixtures/routes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

export function codeBlocks(page) {
  const text = readFileSync(join(root, page), "utf8");
  return [...text.matchAll(/^```(\w+)(?: file=(\S+))?(?: route=(\S+))?\n(.*?)^```$/gms)].map(
    ([, language, file, route, code]) => ({ language, file, route, code }),
  );
}

export function filesOf(blocks) {
  return Object.fromEntries(
    blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]),
  );
}

/** Each `$ command` of a transcript, with the lines that follow it. */
export function commandsOf({ code }) {
  return [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => ({
    command,
    output,
  }));
}

// Reads the manual's code blocks. ```js file=app.js is a file, ```console is a transcript, and
// ```js route=vite/vite.config.js quotes fixtures/routes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

/** The paths of all the pages under docs/. */
export const PAGES = readdirSync(join(root, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);

export const withoutTimes = (text) =>
  text.replace(/\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}/g, "<time>");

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

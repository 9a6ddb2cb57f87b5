import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { BuildError } from "../common/diagnostic.js";
import { writeAtomically } from "../files/atomic.js";
import { readText } from "../files/sources.js";
import { configsIn, globalsAmong } from "./configs.js";
import { comingHome, findHomes, type Home, placesFor, SYMBOLS_FILE } from "./homes.js";

const MARK = "// Written by MLOG";
const HEADER = `${MARK}, so that tsc and editors accept bare symbols. \`mlog extract\` renews it.
/* eslint-disable */
// biome-ignore-all lint: generated
`;

/** The names in one symbols file. True means declared, and false that it is a global already. */
export type Declarations = Map<string, boolean>;

/** How much of the files on disk still holds. */
export type Reuse =
  /** The build has seen only some sources, so every name stays. */
  | "names"
  /** Which names are globals, since that is slow to find out. */
  | "globals"
  | "nothing";

/** What each symbols file should hold, given the symbols of each source by its path. */
export function planSymbolsFiles(
  root: string,
  symbols: ReadonlyMap<string, readonly string[]>,
  reuse: Reuse,
): Map<string, Declarations> {
  const byFolder = new Map<string, string[]>();
  for (const source of [...symbols.keys()].sort()) {
    const folder = dirname(source);
    if (!byFolder.has(folder)) byFolder.set(folder, []);
    byFolder.get(folder)?.push(...(symbols.get(source) ?? []));
  }
  const users = [...byFolder.keys()].filter((folder) => byFolder.get(folder)?.length);
  const wanted = new Map<string, { config: string; names: string[] }>();
  const homes = users.length ? findHomes(root, users) : new Map<string, Home>();
  const fallback = homes.size < users.length ? comingHome(root, [...symbols.keys()]) : undefined;
  for (const folder of users) {
    const home = homes.get(folder) ?? fallback;
    if (!home) continue;
    const { config, names } = wanted.get(home.path) ?? { config: home.config, names: [] };
    wanted.set(home.path, { config, names: [...names, ...(byFolder.get(folder) ?? [])] });
  }

  const plan = new Map<string, Declarations>();
  if (reuse !== "names") {
    const places = new Set([...byFolder.keys()].flatMap((folder) => placesFor(root, folder)));
    for (const path of places) if (readText(path).startsWith(MARK)) plan.set(path, new Map());
  }
  for (const [path, { config, names }] of wanted) {
    const earlier: Declarations = reuse === "nothing" ? new Map() : readDeclarations(path);
    // No platform has a global of several words, so most new symbols need no look at the types.
    const doubtful = names.filter((name) => !earlier.has(name) && !/[^_]_[^_]/.test(name));
    const globals = doubtful.length ? globalsAmong(config, doubtful, SYMBOLS_FILE) : [];
    const declarations = new Map(reuse === "names" ? earlier : []);
    for (const name of names) declarations.set(name, earlier.get(name) ?? !globals.includes(name));
    plan.set(path, declarations);
  }
  return plan;
}

export function readDeclarations(path: string): Declarations {
  const declarations: Declarations = new Map();
  const pattern = /^declare var (\S+):|^\/\/ (\S+) is a global already/gm;
  for (const line of readText(path).matchAll(pattern))
    declarations.set(line[1] ?? line[2], !line[2]);
  return declarations;
}

/** Leaves alone a file that differs only in the line endings that git gave it. */
export function writeSymbolsFile(path: string, declarations: Declarations): void {
  const earlier = readText(path);
  if (earlier.trim() && !earlier.startsWith(MARK)) {
    throw new BuildError(`${path} was not written by MLOG, which needs that name; rename the file`);
  }
  if (declarations.size === 0 && !isListed(path)) {
    rmSync(path, { force: true });
    return;
  }
  const text = toText(declarations);
  if (earlier.replaceAll("\r\n", "\n") !== text) writeAtomically(path, text);
}

/** `var`, unlike `const`, may be declared again by another package's symbols file. */
function toText(declarations: Declarations): string {
  const lines = [...declarations.keys()]
    .sort()
    .map((name) =>
      declarations.get(name)
        ? `declare var ${name}: unknown;\n`
        : `// ${name} is a global already.\n`,
    );
  return HEADER + lines.join("");
}

/** The compiler fails if a file that its configuration lists is missing. */
function isListed(path: string): boolean {
  const folder = dirname(path);
  if (folder === path) return false;
  return (
    configsIn(folder).some((each) => readText(each).includes(SYMBOLS_FILE)) || isListed(folder)
  );
}

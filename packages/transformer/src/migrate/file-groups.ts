// Chooses the files to parse. A logger may be made or changed in a file that the user did not name,
// so a package that has a logging library is read whole.

import { dirname } from "node:path";
import type { Package, Packages } from "../files/packages.js";
import { findSources, readText } from "../files/sources.js";
import type { TextFile } from "./files.js";

const LIBRARY =
  /["'](fastify|bunyan|loglevel|log4js|tslog|roarr|consola|signale|@logtape\/logtape|[\w@/-]*(pino|winston)[\w-]*)["'/]/;
const OWN_LOGGER = /\bcreateLogger\b[^;]*["'](mlog-ts|@mlog\/runtime)["'/]/;
const LOGGER_CALL = /log(ger)?[?!]?\.(trace|debug|info|warn|error|fatal)\b/i;
/** A file without any of these words neither uses a logger nor changes one. */
const MAY_MATTER =
  /console|log|level|pino|fastify|winston|bunyan|child|setBindings|redact|serializers|trace|debug|info|warn|error|fatal|silly|verbose|http/i;

export interface Group {
  /** The files to convert. */
  files: TextFile[];
  /** The other files of their package, which are only read. */
  others: TextFile[];
  /** Whether the package depends on a logging library, or imports one. */
  hasLibrary: boolean;
}

export function groupFiles(
  files: readonly TextFile[],
  packages: Packages,
  names: readonly string[],
): Group[] {
  const byPackage = new Map<Package | undefined, TextFile[]>();
  for (const file of files) {
    const owner = packages.above(dirname(file.path));
    if (!byPackage.has(owner)) byPackage.set(owner, []);
    byPackage.get(owner)?.push(file);
  }
  const words = ["console", ...names.map((name) => name.slice(name.lastIndexOf(".") + 1))];
  const hasWord = ({ text }: TextFile): boolean => words.some((word) => text.includes(word));
  const mayMatter = (file: TextFile): boolean => MAY_MATTER.test(file.text) || hasWord(file);
  const plain: Group = { files: [], others: [], hasLibrary: false };
  const groups = [plain];
  for (const [owner, given] of byPackage) {
    const others = owner ? otherFiles(owner, given, packages) : [];
    const { dependencies, peerDependencies } = owner?.manifest ?? {};
    const declared = JSON.stringify([dependencies, peerDependencies]);
    const texts = [declared, ...[...given, ...others].map(({ text }) => text)];
    if (texts.some((text) => LIBRARY.test(text) || OWN_LOGGER.test(text)))
      groups.push({
        files: given.filter(mayMatter),
        others: others.filter(mayMatter),
        hasLibrary: true,
      });
    else plain.files.push(...given.filter((file) => hasWord(file) || LOGGER_CALL.test(file.text)));
  }
  return groups;
}

function otherFiles(owner: Package, given: readonly TextFile[], packages: Packages): TextFile[] {
  const paths = new Set(given.map(({ path }) => path));
  return findSources(owner.folder, (folder) => packages.above(folder)?.folder === owner.folder)
    .filter((path) => !paths.has(path))
    .map((path) => ({ path, text: readText(path), encoding: "utf-8", bom: "" }));
}

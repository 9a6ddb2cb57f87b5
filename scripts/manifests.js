// Writes the entry points into the four manifests. They are committed, because npm reads them
// before any script has run.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtNames, COMMAND_NAME, ES5_FILE, PACKAGES } from "./entries.js";
import { root } from "./pnpm.js";

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
}

/** What a manifest needs for one package, which lies at `prefix` and has its main module at `main`. */
function entriesOf(packageName, prefix, main) {
  const { modules, commands = {}, files = [] } = PACKAGES[packageName];
  const dist = `./${prefix}dist`;
  const exports = {};
  const typesVersions = {};
  for (const [path, { source, forNode, es5 }] of Object.entries(modules)) {
    const { name, nodeName } = builtNames(path);
    const typesFor = (format) =>
      `${dist}/${format}/types/${packageName}/src/${source.replace(/\.ts$/, ".d.ts")}`;
    const target = (format) => ({
      types: typesFor(format),
      ...(forNode && { node: `${dist}/${format}/${nodeName}.js` }),
      default: `${dist}/${format}/${name}.js`,
    });
    const exported = path === "." ? main : path;
    exports[exported] = es5
      ? { types: typesFor("cjs"), default: `${dist}/${ES5_FILE}` }
      : { import: target("esm"), require: target("cjs") };
    // For TypeScript's older resolution, which does not read `exports`.
    if (exported !== ".") typesVersions[exported.slice(2)] = [typesFor("cjs")];
  }
  for (const file of files) {
    exports[`./${file}`] = `./${prefix}${file}`;
    typesVersions[file] = [`./${prefix}${file}`];
  }
  const bin = Object.keys(commands).map((name) => [name, `${prefix}dist/esm/${COMMAND_NAME}.js`]);
  return { exports, typesVersions, bin: Object.fromEntries(bin) };
}

function update(folder, parts) {
  const all = (field) => Object.assign({}, ...parts.map((part) => part[field]));
  const before = readManifest(folder);
  const after = {
    ...before,
    bin: Object.keys(all("bin")).length ? all("bin") : undefined,
    exports: { ...all("exports"), "./package.json": "./package.json" },
    typesVersions: { "*": all("typesVersions") },
  };
  if (JSON.stringify(after) === JSON.stringify(before)) return;
  writeFileSync(join(root, folder, "package.json"), `${JSON.stringify(after, null, 2)}\n`);
  console.error(`${join(folder, "package.json")} has new entry points; commit it`);
}

export function writeManifests() {
  const names = Object.keys(PACKAGES);
  for (const name of names) update(`packages/${name}`, [entriesOf(name, "", ".")]);
  update(
    ".",
    names.map((name) => entriesOf(name, `packages/${name}/`, PACKAGES[name].inRoot)),
  );
}

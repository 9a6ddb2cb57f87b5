// Finds all that the built packages offer, as one line for each thing.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { serve } from "mlog-ts/node";
import ts from "typescript";
import { FOLDERS, manifestIn } from "../support/packages.js";
import { MLOG, MLOG_DECODE, root, Scratch } from "../support/project.js";

const app = new Scratch();
const { exports } = manifestIn(root);
const modules = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `mlog-ts${path.slice(1)}`);

function entryPoints() {
  return Object.entries(FOLDERS).flatMap(([name, folder]) => {
    const { exports, bin = {} } = manifestIn(root, folder);
    return [
      ...Object.keys(exports).map((path) => `entry ${name}${path.slice(1)}`),
      ...Object.keys(bin).map((command) => `command ${name} ${command}`),
    ];
  });
}

/** As Node loads them, and as a bundler for the browser does. */
function values() {
  app.write({
    "values.js": `import { createRequire } from "node:module";
      for (const name of ${JSON.stringify(modules)}) {
        const [imported, required] = [await import(name), createRequire(import.meta.url)(name)];
        const names = Object.keys(name.endsWith("es5") ? required : imported);
        for (const key of names) if (key in required) console.log("export " + name + " " + key);
      }`,
  });
  const require = createRequire(import.meta.url);
  const outsideNode = Object.entries(exports).flatMap(([path, target]) =>
    Object.keys(target.require?.node ? require(join(root, target.require.default)) : {}).map(
      (key) => `export mlog-ts${path.slice(1)} ${key}, outside Node`,
    ),
  );
  return [...app.node(["values.js"]).stdout.trim().split("\n"), ...outsideNode];
}

/** The exported types with their members, and the members of each function's parameters. */
function types() {
  const typed = modules.filter((name) => !name.endsWith("es5"));
  app.write({ "types.ts": typed.map((name) => `import "${name}";`).join("\n") });
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([app.path("types.ts")], options);
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations }) =>
    declarations?.[0].getSourceFile().fileName.includes("/dist/esm/types/");

  function membersOf(type) {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (type.isStringLiteral()) return [`"${type.value}"`];
    return type
      .getProperties()
      .filter(isOurs)
      .map(({ name }) => name);
  }

  return program.getSourceFile(app.path("types.ts")).statements.flatMap(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${moduleSpecifier.text} ${exported.name}`;
      if (symbol.flags & ts.SymbolFlags.Type) {
        const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
        return [`type ${name}`, ...members.map((member) => `type ${name}: ${member}`)];
      }
      return checker
        .getTypeOfSymbol(symbol)
        .getCallSignatures()
        .flatMap(({ parameters }) => parameters)
        .flatMap((parameter) => membersOf(checker.getTypeOfSymbol(parameter)))
        .map((member) => `option ${name}: ${member}`);
    }),
  );
}

function flags() {
  const helpOf = (...args) => app.node(args).stdout;
  const commands = helpOf(MLOG, "--help").match(/(?<=^ {2})(?!help|mlog)[a-z]+(?= \[)/gm);
  const helps = [
    ["mlog-decode", helpOf(MLOG_DECODE, "--help")],
    ["mlog", helpOf(MLOG, "--help")],
    ...commands.map((command) => [`mlog ${command}`, helpOf(MLOG, "help", command)]),
  ];
  return helps.flatMap(([command, help]) =>
    help
      .match(/(?<=^ {2})(-\w, )?--[\w-]+/gm)
      .flatMap((names) => names.split(", "))
      .map((flag) => `flag ${command} ${flag}`),
  );
}

/** The keys and the fixed values that the schemas allow. */
function schemas() {
  function namesIn(schema) {
    if (typeof schema !== "object" || !schema) return [];
    const own = [
      ...Object.keys(schema.properties ?? {}),
      ...(schema.enum ?? []).map((each) => `"${each}"`),
    ];
    return [...own, ...Object.values(schema).flatMap(namesIn)];
  }
  const require = createRequire(import.meta.url);
  return ["map", "rules"].flatMap((name) =>
    namesIn(require(`mlog-ts/${name}.schema.json`)).map((key) => `schema ${name}: ${key}`),
  );
}

/** The routes that `serve` names when it is asked for another, if it does answer them. */
async function httpRoutes() {
  const server = await serve({ port: 0 });
  function ask(route) {
    const [method, path] = route.split(" ");
    const headers = { authorization: `Bearer ${server.token}` };
    return fetch(new URL(path, server.url), {
      method,
      headers,
      body: method === "GET" ? null : "{}",
    });
  }
  try {
    const listed = (await (await ask("GET /unknown")).text()).match(/[A-Z]+ \/\w+/g);
    const answered = listed.map(async (route) => ((await ask(route)).ok ? [`route ${route}`] : []));
    return (await Promise.all(answered)).flat();
  } finally {
    await server.close();
  }
}

export async function surface() {
  const builds = readdirSync(join(root, "fixtures/routes")).map((name) => `route by ${name}`);
  const all = [entryPoints(), values(), types(), flags(), schemas(), builds, await httpRoutes()];
  return [...new Set(all.flat())].sort();
}

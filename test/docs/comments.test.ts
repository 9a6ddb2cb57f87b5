// What an editor shows for the built package's exports.

import ts from "typescript";
import { expect, test } from "vitest";
import { manifestIn } from "../support/packages.js";
import { root, Scratch } from "../support/project.js";

const CANNOT_FIND_NAME = [2304, 2552, 2581, 2591, 2868, 18004];
// Their comments lead to MLOG_INFO, or they are never called by the user.
const NEEDS_NO_EXAMPLE = / MLOG_(?!INFO$)|language-service/;

const modules = Object.keys(manifestIn(root).exports)
  .filter((path) => !/\.json$|es5/.test(path))
  .map((path) => `mlog-ts${path.slice(1)}`);
const app = new Scratch({ "all.ts": modules.map((name) => `import "${name}";`).join("\n") });
const options = { module: ts.ModuleKind.NodeNext, strict: true, types: [] };
const program = ts.createProgram([app.path("all.ts")], options);
const checker = program.getTypeChecker();

const exported = program.getSourceFile(app.path("all.ts")).statements.flatMap((statement) => {
  const from = statement.moduleSpecifier.text;
  const all = checker.getExportsOfModule(checker.getSymbolAtLocation(statement.moduleSpecifier));
  return all.map((each) => ({
    from,
    name: each.name,
    symbol: each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
  }));
});
const label = ({ from, name }) => `${from} ${name}`;
const hasComment = (symbol) => symbol.getDocumentationComment(checker).length > 0;
const exampleOf = ({ symbol }) =>
  ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === "example")?.text);

test("every export has a doc comment, and so has each member of an interface", () => {
  const members = exported
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Interface)
    .flatMap(({ from, name, symbol }) =>
      checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .map((member) => ({ from, name: `${name}.${member.name}`, symbol: member })),
    );
  expect(members.length).toBeGreaterThan(100);
  expect([...exported, ...members].filter(({ symbol }) => !hasComment(symbol)).map(label)).toEqual(
    [],
  );
});

test("every function that users call has an example", () => {
  const functions = exported.filter(
    (each) =>
      each.symbol.flags & ts.SymbolFlags.Value &&
      checker.getTypeOfSymbol(each.symbol).getCallSignatures().length &&
      !NEEDS_NO_EXAMPLE.test(label(each)),
  );
  expect(functions.length).toBeGreaterThan(30);
  expect(functions.filter((each) => !exampleOf(each)).map(label)).toEqual([]);
});

test("the examples pass the type check, apart from the variables that they leave undeclared", () => {
  const importOf = ({ from, name }) =>
    `import ${name === "default" ? "mlog" : `{ ${name} }`} from "${from}";`;
  // Those that start with a brace are a part of a configuration.
  const files = exported
    .filter((each) => /^[^{]/.test(exampleOf(each)))
    .map((each, i) => {
      const example = exampleOf(each);
      const others = exported.filter(
        ({ from, name }) => /^mlog-ts(\/node)?$/.test(from) && name !== each.name,
      );
      app.write({ [`${i}.ts`]: [...[each, ...others].map(importOf), example].join("\n") });
      return app.path(`${i}.ts`);
    });
  const errors = ts
    .getPreEmitDiagnostics(ts.createProgram(files, { ...options, skipLibCheck: true }))
    .filter(({ code }) => !CANNOT_FIND_NAME.includes(code))
    .map(({ file, start, messageText }) => [file.text.slice(start), messageText]);
  expect(files.length).toBeGreaterThan(30);
  expect(errors).toEqual([]);
});

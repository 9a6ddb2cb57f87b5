// Makes one declaration file of those that an entry reaches, with only what its exports need.
import { createRequire } from "node:module";

const ts = createRequire(import.meta.url)("typescript");

export function joinTypes(entry) {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const statements = new Set();
  const imports = new Set();
  const symbols = new Map();

  /** Adds the declarations of what goes by this name, if they stand at the top of a file. */
  function need(symbol) {
    const from = ts.findAncestor(symbol?.declarations?.[0], ts.isImportDeclaration);
    if (from && !from.moduleSpecifier.text.startsWith(".")) {
      imports.add(from.getText());
      return;
    }
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      if (!statement.parent || !ts.isSourceFile(statement.parent)) continue;
      if (symbol.name !== target.name || (symbols.get(symbol.name) ?? target) !== target) {
        throw new Error(`${entry} needs ${symbol.name}, which is renamed or names two things`);
      }
      symbols.set(symbol.name, target);
      statements.add(statement);
    }
  }

  function visit(node) {
    if (ts.isImportTypeNode(node) && node.argument.literal.text.startsWith(".")) {
      throw new Error(`${entry} needs ${node.getText()}; annotate that type in the source`);
    }
    if (ts.isIdentifier(node)) need(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  }

  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  exported.forEach(need);
  // The set grows during the loop.
  for (const statement of statements) visit(statement);

  const texts = [...statements].map((each) =>
    each
      .getFullText()
      .trim()
      .replace(/^export /m, ""),
  );
  const names = exported.map(({ name }) => name).join(", ");
  return `${[...imports, ...texts, `export { ${names} };`].join("\n")}\n`;
}

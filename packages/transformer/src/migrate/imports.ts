import type MagicString from "magic-string";
import type TS from "typescript";
import { RUNTIME_MODULES } from "../sites/macros.js";
import type { Scopes } from "../sites/scopes.js";
import { isComponent } from "../sites/sections.js";
import type { Source } from "../sites/source.js";
import { ancestorsOf } from "./calls.js";
import type { TextFile } from "./files.js";
import { isAmongImports, linesOf, placeImport, type Style } from "./layout.js";
import type { PackageFacts } from "./package-facts.js";

type ImportedNames = TS.NamedImports | TS.ObjectBindingPattern;

/** Gives each of the runtime's exports a local name that nothing hides, and imports those that are new. */
export class Imports {
  /** The braces of the file's own imports from the runtime. */
  private readonly existing: ImportedNames[] = [];
  private module: string | undefined;
  private readonly added = new Map<string, string>();

  constructor(
    private readonly source: Source,
    private readonly scopes: Scopes,
  ) {
    for (const statement of source.file.statements) this.readStatement(statement);
  }

  nameFor(macro: string, call: TS.Node): string {
    const ancestors = ancestorsOf(call);
    for (const { name, propertyName } of this.existing.flatMap(({ elements }) => [...elements])) {
      const local = name.getText();
      const isMacro = (propertyName ?? name).getText() === macro;
      if (isMacro && this.scopes.resolve(local, ancestors) === name) return local;
    }
    let name = this.added.get(macro);
    if (!name) {
      name = macro;
      for (let n = 2; this.isTaken(name, this.source.file); n++) name = `${macro}_${n}`;
      this.added.set(macro, name);
    }
    return name;
  }

  /** `vacated` is imports to remove, and `tag` a statement to put after the imports. */
  addTo(
    edits: MagicString,
    file: TextFile,
    facts: PackageFacts,
    style: Style,
    { vacated, tag }: { vacated: readonly TS.Statement[]; tag: string | undefined },
  ): void {
    const { source } = this;
    const code = this.addNames(edits, file, facts, style);
    const reused = code ? vacated.find((each) => isAmongImports(source, each)) : undefined;
    for (const statement of vacated) {
      if (statement !== reused) edits.remove(...linesOf(statement));
    }
    if (reused) edits.update(reused.getStart(), reused.end, code + style.semicolon);
    const statements = [reused ? undefined : code, tag].filter(Boolean);
    const between = style.semicolon + style.newline + style.newline;
    if (statements.length === 0) return;
    const [at, text] = placeImport(source, file, statements.join(between), style);
    const isTagAlone = tag && statements.length === 1;
    edits.appendLeft(at, (isTagAlone ? style.newline : "") + text);
  }

  /** Adds to an import that is there, or else returns the statement to add. */
  private addNames(
    edits: MagicString,
    file: TextFile,
    facts: PackageFacts,
    style: Style,
  ): string | undefined {
    if (this.added.size === 0) return undefined;
    const { ts } = this.source;
    const names = this.existing.find(({ elements }) => elements.length);
    const usesImport = names ? ts.isNamedImports(names) : this.usesImport(file.path, facts);
    const specifiers = [...this.added.keys()].sort().map((macro) => {
      const local = this.added.get(macro);
      return local === macro ? macro : `${macro}${usesImport ? " as" : ":"} ${local}`;
    });
    if (names) {
      const at = names.elements[0].getStart();
      const indent = /\r?\n[ \t]*$/.exec(file.text.slice(names.getStart(), at))?.[0] ?? " ";
      edits.appendLeft(at, specifiers.map((each) => `${each},${indent}`).join(""));
      return undefined;
    }
    const module = style.quote + (this.module ?? facts.module) + style.quote;
    const list = `{ ${specifiers.join(", ")} }`;
    return usesImport ? `import ${list} from ${module}` : `const ${list} = require(${module})`;
  }

  private readStatement(node: TS.Statement): void {
    const { ts } = this.source;
    if (ts.isImportDeclaration(node) && this.isRuntime(node.moduleSpecifier)) {
      const names = node.importClause?.isTypeOnly ? undefined : node.importClause?.namedBindings;
      if (names && ts.isNamedImports(names)) this.existing.push(names);
    } else if (ts.isVariableStatement(node) && !node.modifiers) {
      for (const { name, initializer } of node.declarationList.declarations) {
        const isRuntime = this.isRequire(initializer) && this.isRuntime(initializer.arguments[0]);
        if (isRuntime && ts.isObjectBindingPattern(name)) this.existing.push(name);
      }
    }
  }

  private isRuntime(node: TS.Expression | undefined): boolean {
    if (!node || !this.source.ts.isStringLiteralLike(node)) return false;
    if (RUNTIME_MODULES.includes(node.text)) this.module = node.text;
    return this.module === node.text;
  }

  private isRequire(node: TS.Node | undefined): node is TS.CallExpression {
    const { source } = this;
    return !!node && source.ts.isCallExpression(node) && node.expression.getText() === "require";
  }

  private isTaken(name: string, node: TS.Node): boolean {
    const { ts } = this.source;
    if (ts.isIdentifier(node)) return node.text === name;
    if (ts.isPropertyAccessExpression(node)) return this.isTaken(name, node.expression);
    return !!ts.forEachChild(node, (child) => this.isTaken(name, child));
  }

  /** As the file does; or, if it imports and exports nothing, as Node would run it. */
  private usesImport(path: string, { isModulePackage }: PackageFacts): boolean {
    const { ts, file } = this.source;
    const isEsSyntax = (node: TS.Statement): boolean =>
      ts.isImportDeclaration(node) || /^export\b(?!\s*=)/.test(node.getText());
    const isCommonJs = (node: TS.Node): boolean =>
      this.isRequire(node) ||
      (ts.isPropertyAccessExpression(node) &&
        /^(module\.exports|exports\.)/.test(node.getText())) ||
      !!ts.forEachChild(node, isCommonJs);
    if (/\.m[jt]s$/.test(path) || isComponent(path) || file.statements.some(isEsSyntax))
      return true;
    if (/\.cjs$/.test(path) || isCommonJs(file)) return false;
    return isModulePackage || !path.endsWith(".js");
  }
}

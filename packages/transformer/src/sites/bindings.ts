import type TS from "typescript";
import { MACROS, type Macro, mayMakeLogger, RUNTIME_MODULES } from "./macros.js";
import { MICRO_MODULES } from "./micro.js";
import { Scopes } from "./scopes.js";
import type { Source } from "./source.js";

/** What compilers wrap around `require` when they turn `import * as` into CommonJS. */
const INTEROP = /importStar$|interop_?require_?wildcard|interopNamespace\w*$|toESM$/i;

const IMPORT_DIRECTLY = "Import the macros by name in each file that calls them.";

/** Which names in a file stand for macros, or for the runtime's module as a whole. */
export class Bindings {
  readonly scopes: Scopes;
  /** The specifier that the file reaches the runtime by. If it has several, the micro runtime's counts. */
  module = RUNTIME_MODULES[0];
  /** The `import` statements that name a macro. */
  readonly imports: TS.ImportDeclaration[] = [];
  private importsRuntime = false;
  private readonly meanings = new Map<TS.Identifier, Macro | "module">();
  private readonly names = new Set<string>();

  constructor(protected readonly source: Source) {
    const { ts, file } = source;
    this.scopes = new Scopes(ts);
    const ancestors: TS.Node[] = [];
    // Only these can bind a macro anywhere but in a statement of the top level.
    const deep = /\b(require|import)\s*\(|import\s*\*/.test(file.text);
    const visit = (node: TS.Node): void => {
      if (ts.isImportDeclaration(node)) this.readImport(node);
      else if (ts.isExportDeclaration(node)) this.checkExport(node);
      else if (ts.isImportEqualsDeclaration(node)) this.readImportEquals(node);
      else if (deep || node === file) {
        if (ts.isVariableDeclaration(node)) this.readVariable(node, ancestors);
        ancestors.push(node);
        ts.forEachChild(node, visit);
        ancestors.pop();
      }
    };
    visit(file);
  }

  get makesLogger(): boolean {
    return this.importsRuntime && mayMakeLogger(this.source.file.text);
  }

  /** The macro that this name or member access refers to, if any. */
  macroOf(node: TS.Node, ancestors: readonly TS.Node[]): Macro | undefined {
    const { ts } = this.source;
    if (ts.isIdentifier(node)) {
      const meaning = this.meaningOf(node, ancestors);
      return meaning === "module" ? undefined : meaning;
    }
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      return undefined;
    const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
    const isName = ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(key);
    const macro = isName ? MACROS.get((key as TS.Identifier).text) : undefined;
    return macro && this.isModule(node.expression, ancestors) ? macro : undefined;
  }

  private meaningOf(
    name: TS.Identifier,
    ancestors: readonly TS.Node[],
  ): Macro | "module" | undefined {
    const declaration = this.names.has(name.text) && this.scopes.resolve(name.text, ancestors);
    return declaration ? this.meanings.get(declaration) : undefined;
  }

  private isModule(expression: TS.Expression, ancestors: readonly TS.Node[]): boolean {
    const { ts } = this.source;
    const node = this.source.unwrap(expression);
    if (ts.isIdentifier(node)) return this.meaningOf(node, ancestors) === "module";
    if (ts.isAwaitExpression(node)) return this.isModule(node.expression, ancestors);
    if (!ts.isCallExpression(node) || node.arguments.length === 0) return false;
    const callee = this.source.textOf(node.expression);
    if (/^(_*require|import)$/.test(callee)) return this.isRuntime(node.arguments[0]);
    return INTEROP.test(callee) && this.isModule(node.arguments[0], ancestors);
  }

  private isRuntime(specifier: TS.Expression | undefined): boolean {
    if (!specifier || !this.source.ts.isStringLiteralLike(specifier)) return false;
    if (!RUNTIME_MODULES.includes(specifier.text)) return false;
    if (!MICRO_MODULES.includes(this.module)) this.module = specifier.text;
    this.importsRuntime = true;
    return true;
  }

  private bind(name: TS.Identifier, meaning: Macro | "module"): void {
    this.meanings.set(name, meaning);
    this.names.add(name.text);
  }

  private readImport(node: TS.ImportDeclaration): void {
    const { ts } = this.source;
    const clause = node.importClause;
    if (!clause || clause.isTypeOnly || !this.isRuntime(node.moduleSpecifier)) return;
    if (clause.name) this.bind(clause.name, "module");
    const bindings = clause.namedBindings;
    if (!bindings) return;
    if (ts.isNamespaceImport(bindings)) {
      this.bind(bindings.name, "module");
      return;
    }
    for (const element of bindings.elements) {
      const macro = importedMacro(element);
      if (!macro) continue;
      this.bind(element.name, macro);
      if (!this.imports.includes(node)) this.imports.push(node);
    }
  }

  private readImportEquals({ name, moduleReference }: TS.ImportEqualsDeclaration): void {
    const { ts } = this.source;
    if (
      ts.isExternalModuleReference(moduleReference) &&
      this.isRuntime(moduleReference.expression)
    ) {
      this.bind(name, "module");
    }
  }

  private readVariable({ name, initializer }: TS.VariableDeclaration, ancestors: TS.Node[]): void {
    const { ts } = this.source;
    if (!initializer || !this.isModule(initializer, ancestors)) return;
    if (ts.isIdentifier(name)) this.bind(name, "module");
    if (!ts.isObjectBindingPattern(name)) return;
    const { modifiers } = ancestors[ancestors.length - 2] as TS.VariableStatement;
    const isExported = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    for (const element of name.elements) {
      if (!ts.isIdentifier(element.name)) continue;
      const key = (element.propertyName ?? element.name) as TS.Identifier;
      const meaning = element.dotDotDotToken ? "module" : MACROS.get(key.text);
      if (meaning) this.bind(element.name, meaning);
      if (typeof meaning === "object" && isExported) this.reportExport(element, meaning);
    }
  }

  /** Each file is analysed alone, so a file that imported a macro from a barrel would be missed. */
  private checkExport(node: TS.ExportDeclaration): void {
    const { source } = this;
    if (node.isTypeOnly || !this.isRuntime(node.moduleSpecifier)) return;
    const clause = node.exportClause;
    if (!clause || source.ts.isNamespaceExport(clause)) {
      const advice = `Export the functions by name. ${IMPORT_DIRECTLY}`;
      source.error(node, "this re-exports the macros, whose calls would not be found", advice);
      return;
    }
    for (const element of clause.elements) {
      const macro = importedMacro(element);
      if (macro) this.reportExport(element, macro);
    }
  }

  private reportExport(node: TS.Node, macro: Macro): void {
    this.source.error(node, `\`${macro.name}\` cannot be re-exported`, IMPORT_DIRECTLY);
  }
}

export function importedMacro(element: TS.ImportSpecifier | TS.ExportSpecifier): Macro | undefined {
  return element.isTypeOnly ? undefined : MACROS.get((element.propertyName ?? element.name).text);
}

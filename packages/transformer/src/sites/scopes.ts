import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";

/** Each name that a scope declares as a value, with the identifier that declares it. */
type Names = Map<string, TS.Identifier>;

/** Resolves names by syntax alone, so that it works on one file without a type checker. */
export class Scopes {
  private readonly cache = new Map<TS.Node, Names>();

  constructor(private readonly ts: TypeScript) {}

  /** The declaration that `name` refers to below these ancestors, unless it is a global. */
  resolve(name: string, ancestors: readonly TS.Node[]): TS.Identifier | undefined {
    for (let i = ancestors.length - 1; i >= 0; i--) {
      const found = this.namesOf(ancestors[i])?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  private namesOf(node: TS.Node): Names | undefined {
    const { ts } = this;
    if (ts.isCallExpression(node) || ts.isBinaryExpression(node) || ts.isExpressionStatement(node))
      return undefined;
    let names = this.cache.get(node);
    if (names) return names;
    names = new Map();
    this.cache.set(node, names);

    if (ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isBlock(node)) {
      for (const statement of node.statements) this.addStatement(statement, names);
      if (!ts.isBlock(node)) this.addHoisted(node, names);
    } else if (ts.isCaseBlock(node)) {
      for (const statement of node.clauses.flatMap((clause) => clause.statements)) {
        this.addStatement(statement, names);
      }
    } else if (ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node)) {
      if (ts.isFunctionExpression(node)) this.add(node.name, names);
      if (ts.isFunctionLike(node)) for (const { name } of node.parameters) this.add(name, names);
      this.addHoisted(node, names);
    } else if (ts.isForStatement(node) || ts.isForInStatement(node) || ts.isForOfStatement(node)) {
      if (node.initializer && ts.isVariableDeclarationList(node.initializer)) {
        for (const { name } of node.initializer.declarations) this.add(name, names);
      }
    } else if (ts.isCatchClause(node)) {
      this.add(node.variableDeclaration?.name, names);
    } else if (ts.isClassExpression(node)) {
      this.add(node.name, names);
    }
    return names;
  }

  private addStatement(node: TS.Statement, names: Names): void {
    const { ts } = this;
    // `declare const Link_is_up` is one way to make an editor accept a symbol; it is not a variable.
    if (this.isAmbient(node)) return;
    if (ts.isVariableStatement(node)) {
      for (const { name } of node.declarationList.declarations) this.add(name, names);
    } else if (ts.isImportDeclaration(node)) {
      const clause = node.importClause;
      if (!clause || clause.isTypeOnly) return;
      this.add(clause.name, names);
      const bindings = clause.namedBindings;
      if (bindings && ts.isNamespaceImport(bindings)) this.add(bindings.name, names);
      else
        for (const each of bindings?.elements ?? [])
          if (!each.isTypeOnly) this.add(each.name, names);
    } else if (
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isImportEqualsDeclaration(node)
    ) {
      this.add(node.name, names);
    }
  }

  /** Adds each `var` at any depth of blocks below a function or module. */
  private addHoisted(scope: TS.Node, names: Names): void {
    const { ts } = this;
    const visit = (node: TS.Node): void => {
      if (ts.isVariableDeclarationList(node)) {
        if (node.flags & ts.NodeFlags.BlockScoped) return;
        for (const { name } of node.declarations) this.add(name, names);
      } else if (
        !ts.isExpression(node) &&
        !ts.isFunctionLike(node) &&
        !ts.isClassLike(node) &&
        !ts.isModuleDeclaration(node) &&
        !this.isAmbient(node)
      ) {
        ts.forEachChild(node, visit);
      }
    };
    ts.forEachChild(scope, visit);
  }

  private isAmbient(node: TS.Node): boolean {
    const { ts } = this;
    return (
      ts.isVariableStatement(node) &&
      !!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
    );
  }

  private add(name: TS.BindingName | TS.ModuleName | undefined, names: Names): void {
    const { ts } = this;
    if (!name || ts.isStringLiteral(name)) return;
    if (ts.isIdentifier(name)) names.set(name.text, name);
    else
      for (const each of name.elements) if (ts.isBindingElement(each)) this.add(each.name, names);
  }
}

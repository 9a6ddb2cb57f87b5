import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { Scopes } from "../sites/scopes.js";

/** The start of the warning in each macro's body. No minifier changes a string. */
const WARNING = "a macro ran untransformed, so its text goes into the ring";

interface Scope {
  node: TS.Node;
  outer: Scope | undefined;
  /** The nearest function, which may be `node` itself. */
  owner: TS.Node;
}

/** The parts of a built script that the check looks at, from one walk over it. */
export class ScriptIndex {
  readonly calls: TS.CallExpression[] = [];
  readonly assignments: TS.BinaryExpression[] = [];
  /** Object literals, classes and arrays, any of which may be a table of exports. */
  readonly tables: (
    | TS.ObjectLiteralExpression
    | TS.ClassLikeDeclaration
    | TS.ArrayLiteralExpression
  )[] = [];
  /** The strings by which the runtime's macros are known once their names are gone. */
  readonly warnings: TS.Node[] = [];
  readonly ensurePrefixes: TS.Node[] = [];
  /** What each function returns. */
  readonly results = new Map<TS.Node, TS.Expression>();
  /** Each name that is not a property's, and the scope in which it stands. */
  readonly names = new Map<TS.Identifier, Scope>();
  private readonly scopes: Scopes;
  /** The function around each comma, which saves climbing a chain of thousands. */
  private readonly owners = new Map<TS.Node, TS.Node>();

  constructor(
    readonly ts: TypeScript,
    readonly file: TS.SourceFile,
  ) {
    this.scopes = new Scopes(ts);
    // Minifiers join thousands of statements with commas, which is too deep for recursion.
    const stack: [TS.Node, Scope | undefined][] = [[file, undefined]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [node, outer] = next;
      const scope = outer && !this.isScope(node) ? outer : this.open(node, outer);
      this.note(node, scope);
      ts.forEachChild(node, (child) => {
        (child as { parent: TS.Node }).parent = node;
        stack.push([child, scope]);
      });
    }
  }

  /** The identifier that declares this name, unless it is a global. */
  declarationOf(name: TS.Identifier): TS.Identifier | undefined {
    for (let scope = this.names.get(name); scope; scope = scope.outer) {
      const found = this.scopes.resolve(name.text, [scope.node]);
      if (found) return found;
    }
    return undefined;
  }

  /** The functions around a node, from the inside out. */
  functionsAround(node: TS.Node): TS.SignatureDeclaration[] {
    const functions: TS.SignatureDeclaration[] = [];
    for (let each = node.parent; each; each = this.owners.get(each) ?? each.parent) {
      if (this.ts.isFunctionLike(each)) functions.push(each);
    }
    return functions;
  }

  /** Looks through parentheses and `(0, x)`. */
  unwrap(expression: TS.Node): TS.Node {
    const { ts } = this;
    for (let node = expression; ; ) {
      if (ts.isParenthesizedExpression(node)) node = node.expression;
      else if (this.isOperation(node, ts.SyntaxKind.CommaToken)) node = node.right;
      else return node;
    }
  }

  isOperation<Kind extends TS.BinaryOperator>(
    node: TS.Node,
    operator: Kind,
  ): node is TS.BinaryExpression & { operatorToken: TS.Token<Kind> } {
    return this.ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
  }

  /** The text of a string or a number. */
  literalOf(node: TS.Node | undefined): string | undefined {
    const { ts } = this;
    return node && (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node))
      ? node.text
      : undefined;
  }

  /** The key in `x.key`, `x["key"]`, `{ key: x }` or `{ key() {} }`. */
  keyOf(node: TS.Node): string | undefined {
    const { ts } = this;
    if (ts.isElementAccessExpression(node)) return this.literalOf(node.argumentExpression);
    const { name, propertyName = name } = node as { name?: TS.Node; propertyName?: TS.Node };
    return propertyName && ts.isIdentifier(propertyName)
      ? propertyName.text
      : this.literalOf(propertyName);
  }

  isAccess(node: TS.Node): node is TS.AccessExpression {
    return this.ts.isPropertyAccessExpression(node) || this.ts.isElementAccessExpression(node);
  }

  private isScope(node: TS.Node): boolean {
    const { ts } = this;
    return (
      ts.isBlock(node) ||
      ts.isFunctionLike(node) ||
      ts.isIterationStatement(node, false) ||
      ts.isCaseBlock(node) ||
      ts.isCatchClause(node) ||
      ts.isClassExpression(node) ||
      ts.isClassStaticBlockDeclaration(node)
    );
  }

  private open(node: TS.Node, outer: Scope | undefined): Scope {
    return { node, outer, owner: outer && !this.ts.isFunctionLike(node) ? outer.owner : node };
  }

  private note(node: TS.Node, scope: Scope): void {
    const { ts } = this;
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) return;
      // In `function e(e) {}`, the first name belongs to the scope around the function.
      this.names.set(node, (ts.isFunctionDeclaration(parent) && scope.outer) || scope);
    } else if (ts.isCallExpression(node)) this.calls.push(node);
    else if (this.isOperation(node, ts.SyntaxKind.EqualsToken)) this.assignments.push(node);
    else if (this.isOperation(node, ts.SyntaxKind.CommaToken)) this.owners.set(node, scope.owner);
    else if (ts.isStringLiteralLike(node) || ts.isTemplateHead(node)) {
      if (node.text.includes(WARNING)) this.warnings.push(node);
      if (node.text === "ENSURE ") this.ensurePrefixes.push(node);
    } else if (ts.isReturnStatement(node)) {
      if (node.expression) this.results.set(scope.owner, node.expression);
    } else if (ts.isArrowFunction(node)) {
      if (!ts.isBlock(node.body)) this.results.set(node, node.body);
    } else if (
      ts.isObjectLiteralExpression(node) ||
      ts.isClassLike(node) ||
      ts.isArrayLiteralExpression(node)
    ) {
      this.tables.push(node);
    }
  }
}

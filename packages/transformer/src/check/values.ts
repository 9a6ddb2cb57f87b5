import type TS from "typescript";
import { MACROS } from "../sites/macros.js";
import { isTagMacro, type MacroBodies } from "./macro-bodies.js";
import type { Modules } from "./modules.js";
import type { ScriptIndex } from "./script-index.js";

/** What can be said of a value without the script's tree. */
export type Reference =
  | { kind: "macro"; name: string | undefined }
  /** A property of a module, or of an object that could not be followed. */
  | { kind: "member"; module: string | undefined; key: string }
  /** `isEmpty` is for a function that does nothing, as `MLOG_TAG` does. */
  | { kind: "other"; isEmpty?: boolean };

export type Value =
  | Reference
  | { kind: "module"; id: string }
  | { kind: "function"; node: TS.Node }
  | { kind: "object"; node: TS.ObjectLiteralExpression };

export const OTHER: Reference = { kind: "other" };

/** If a variable is given several values, the one whose kind comes first here counts. */
const RANKS: Value["kind"][] = ["macro", "member", "module", "function", "object", "other"];

/** Follows an expression back to where its value comes from, without regard to the order of statements. */
export class ValueTracer {
  private readonly known = new Map<TS.Node, Value>();
  /** The places that assign to each variable, by its declaration. */
  private readonly targets = new Map<TS.Node, TS.Node[]>();

  constructor(
    private readonly script: ScriptIndex,
    private readonly modules: Modules,
    private readonly bodies: MacroBodies,
  ) {
    const { ts } = script;
    const add = (name: TS.Node, target: TS.Node): void => {
      const declaration = ts.isIdentifier(name) && script.declarationOf(name);
      if (!declaration) return;
      if (!this.targets.has(declaration)) this.targets.set(declaration, []);
      this.targets.get(declaration)?.push(target);
    };
    for (const assignment of script.assignments) {
      const { left } = assignment;
      if (!ts.isObjectLiteralExpression(left)) add(left, assignment);
      else for (const each of left.properties) add(this.contentOf(each), each);
    }
  }

  of(expression: TS.Node): Value {
    const node = this.script.unwrap(expression);
    return this.remember(node, () => this.evaluate(node));
  }

  /** The same, but it takes a function without parameters for a getter, as tables of exports do. */
  behindGetter(node: TS.Node): Value {
    const value = this.of(node);
    if (value.kind !== "function" || (value.node as TS.FunctionExpression).parameters.length) {
      return value;
    }
    const result = this.script.results.get(value.node);
    return result && !this.script.ts.isCallExpression(result) ? this.of(result) : value;
  }

  /** The function that a call runs, also through `call` and `apply`. */
  calleeOf(call: TS.CallExpression): Value {
    const { script } = this;
    const callee = script.unwrap(call.expression);
    const isIndirect = script.isAccess(callee) && /^(call|apply)$/.test(script.keyOf(callee) ?? "");
    return this.of(isIndirect ? callee.expression : callee);
  }

  /** The node that gives a property of an object or a class its value. */
  contentOf(property: TS.Node): TS.Node {
    const { initializer, name } = property as TS.PropertyAssignment;
    return this.script.ts.isShorthandPropertyAssignment(property)
      ? name
      : (initializer ?? property);
  }

  private remember(node: TS.Node, find: () => Value): Value {
    let value = this.known.get(node);
    if (value) return value;
    // Ends a cycle.
    this.known.set(node, OTHER);
    value = find();
    this.known.set(node, value);
    return value;
  }

  private evaluate(node: TS.Node): Value {
    const { script, bodies } = this;
    const { ts } = script;
    if (ts.isIdentifier(node)) {
      const declaration = script.declarationOf(node);
      if (declaration !== node) return declaration ? this.of(declaration) : OTHER;
      const values = [node.parent, ...(this.targets.get(node) ?? [])].map((each) =>
        this.given(each),
      );
      return values.reduce((a, b) => (RANKS.indexOf(b.kind) < RANKS.indexOf(a.kind) ? b : a));
    }
    if (bodies.macros.has(node)) return { kind: "macro", name: bodies.macros.get(node) };
    if (isTagMacro(script, node)) return { kind: "macro", name: "MLOG_TAG" };
    if (ts.isFunctionLike(node)) return { kind: "function", node };
    if (ts.isObjectLiteralExpression(node)) return { kind: "object", node };
    if (ts.isCallExpression(node)) return this.resultOf(node);
    if (script.isAccess(node)) return this.member(this.of(node.expression), script.keyOf(node));
    if (script.isOperation(node, ts.SyntaxKind.EqualsToken)) return this.of(node.right);
    // A promise stands for what it gives.
    return ts.isAwaitExpression(node) ? this.of(node.expression) : OTHER;
  }

  /** The value that a declaration or an assignment gives to its name or pattern. */
  private given(node: TS.Node): Value {
    const { script } = this;
    const { ts } = script;
    if (ts.isVariableDeclaration(node)) return node.initializer ? this.of(node.initializer) : OTHER;
    if (ts.isParameter(node)) return this.passedTo(node);
    if (ts.isBindingElement(node) || ts.isObjectLiteralExpression(node.parent)) {
      if (ts.isArrayBindingPattern(node.parent)) return OTHER;
      return this.member(this.given(node.parent.parent), script.keyOf(node));
    }
    const from =
      ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node);
    const specifier = from && ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
    if (!specifier) return this.of(node);
    const module: Value = {
      kind: "module",
      id: this.modules.named(script.literalOf(specifier) ?? ""),
    };
    return ts.isImportSpecifier(node) ? this.member(module, script.keyOf(node)) : module;
  }

  /** Known for a function that is called where it stands, and for a promise's callback. */
  private passedTo(parameter: TS.ParameterDeclaration): Value {
    const { script } = this;
    const { ts } = script;
    const owner = parameter.parent;
    let call: TS.Node = owner.parent;
    while (ts.isParenthesizedExpression(call)) call = call.parent;
    if (!ts.isCallExpression(call)) return OTHER;
    const callee = script.unwrap(call.expression);
    const argument = callee === owner && call.arguments[owner.parameters.indexOf(parameter)];
    if (argument) return this.of(argument);
    const isCallback = script.isAccess(callee) && script.keyOf(callee) === "then";
    return isCallback ? this.of(callee.expression) : OTHER;
  }

  private member(object: Value, key: string | undefined): Value {
    if (key === undefined) return OTHER;
    if (object.kind === "module") {
      return key === "default" ? object : { kind: "member", module: object.id, key };
    }
    if (!MACROS.has(key)) return OTHER;
    const properties = object.kind === "object" ? object.node.properties : [];
    const property = properties.find((each) => this.script.keyOf(each) === key);
    const value = property && this.behindGetter(this.contentOf(property));
    return value && value.kind !== "other" ? value : { kind: "member", module: undefined, key };
  }

  private resultOf(call: TS.CallExpression): Value {
    const { script } = this;
    const callee = script.unwrap(call.expression);
    const first = call.arguments[0] ? this.of(call.arguments[0]) : OTHER;
    const isThen = script.isAccess(callee) && script.keyOf(callee) === "then";
    const run = isThen ? first : this.calleeOf(call);
    const returned = run.kind === "function" && script.results.get(run.node);
    const result = returned ? this.of(returned) : OTHER;
    if (result.kind === "macro") return result;
    const id = this.modules.loadedBy(call);
    if (id !== undefined) return { kind: "module", id };
    // Helpers such as `__toESM`, `__importStar` and `__name` give back what they get.
    if (first.kind === "module" || first.kind === "macro") return first;
    return result.kind === "module" ? result : OTHER;
  }
}

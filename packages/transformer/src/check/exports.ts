import type TS from "typescript";
import { MACROS } from "../sites/macros.js";
import { isEmptyFunction } from "./macro-bodies.js";
import type { Modules } from "./modules.js";
import type { ScriptIndex } from "./script-index.js";
import { OTHER, type Reference, type Value, type ValueTracer } from "./values.js";

/** The key of an export that stands for all those of another module. */
export const ALL = "*";

export interface Export {
  modules: string[];
  key: string;
  value: Reference;
}

/**
 * Every bundler has its own way to write a table of exports. So each key that is given a value
 * counts as an export of the modules around it. Kept are those that are or may be macros, that
 * may lead to one, or that have the name of one.
 */
export function findExports(script: ScriptIndex, modules: Modules, values: ValueTracer): Export[] {
  const { ts } = script;
  const found: Export[] = [];

  function keep(node: TS.Node, key: string, value: Value, ids?: string[]): void {
    const hasRuntime = script.warnings.length > 0;
    const isEmpty = value.kind === "function" && isEmptyFunction(script, value.node);
    let reference = OTHER;
    if (key === "MLOG_TAG" && hasRuntime && isEmpty) reference = { kind: "macro", name: key };
    else if (value.kind === "macro" || value.kind === "member") reference = value;
    else if (isEmpty) reference = { kind: "other", isEmpty };
    else if (!MACROS.has(key)) return;
    found.push({ modules: ids ?? modules.around(node), key, value: reference });
  }

  function add(key: string | undefined, node: TS.Node | undefined, ids?: string[]): void {
    if (key === undefined || !node || isPlaceholder(node)) return;
    keep(node, key, values.behindGetter(node), ids);
  }

  /** TypeScript starts with `exports.a = exports.b = void 0`, and a string cannot be called. */
  function isPlaceholder(node: TS.Node): boolean {
    let last = node;
    while (script.isOperation(last, ts.SyntaxKind.EqualsToken)) last = last.right;
    if (ts.isIdentifier(last)) return last.text === "undefined";
    return ts.isVoidExpression(last) || script.literalOf(last) !== undefined;
  }

  function addAll(node: TS.Node, value: Value): void {
    if (value.kind === "module") keep(node, ALL, { kind: "member", module: value.id, key: ALL });
  }

  /** Turbopack's `context.s(["a", () => a, "b", 0, b], id)`, and the same list of webpack's. */
  function addList({ elements, parent }: TS.ArrayLiteralExpression): void {
    if (!ts.isCallExpression(parent)) return;
    const id = script.literalOf(parent.arguments[1]);
    elements.forEach((key, index) => {
      if (!ts.isStringLiteralLike(key)) return;
      const value = elements[index + (script.literalOf(elements[index + 1]) === "0" ? 2 : 1)];
      add(key.text, value, id === undefined ? undefined : [`#${id}`]);
    });
  }

  function addStatement(node: TS.Statement): void {
    if (ts.isExportDeclaration(node)) {
      const specifier = script.literalOf(node.moduleSpecifier);
      const module = specifier && modules.named(specifier);
      if (!node.exportClause && module) addAll(node, { kind: "module", id: module });
      if (!node.exportClause || !ts.isNamedExports(node.exportClause)) return;
      for (const { name, propertyName = name } of node.exportClause.elements) {
        const value: Value = module
          ? { kind: "member", module, key: propertyName.text }
          : values.of(propertyName);
        keep(node, name.text, value);
      }
    } else if (ts.canHaveModifiers(node)) {
      if (!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return;
      const parts = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
      for (const { name } of parts as readonly TS.NamedDeclaration[]) {
        if (name && ts.isIdentifier(name)) keep(node, name.text, values.of(name));
      }
    }
  }

  script.file.statements.forEach(addStatement);
  for (const table of script.tables) {
    if (ts.isArrayLiteralExpression(table)) addList(table);
    else {
      // On the left of `=`, it is a pattern.
      if (ts.isBinaryExpression(table.parent) && table.parent.left === table) continue;
      for (const each of ts.isClassLike(table) ? table.members : table.properties) {
        add(script.keyOf(each), values.contentOf(each));
      }
    }
  }
  for (const { left, right } of script.assignments) {
    if (!script.isAccess(left)) continue;
    if (script.keyOf(left) === "exports") addAll(right, values.of(right));
    else add(script.keyOf(left), right);
  }
  for (const { arguments: args } of script.calls) {
    // `Object.defineProperty(exports, "a", { get: () => a })`
    if (args.length !== 3 || !ts.isObjectLiteralExpression(args[2])) continue;
    const part = args[2].properties.find((each) => /^(get|value)$/.test(script.keyOf(each) ?? ""));
    add(script.literalOf(args[1]), part && values.contentOf(part));
  }
  return found;
}

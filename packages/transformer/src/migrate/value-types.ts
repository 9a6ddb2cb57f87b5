import type TS from "typescript";
import type { Source } from "../sites/source.js";

export type ValueType = "string" | "number" | "bigint" | "primitive" | "object" | "unknown";

// What these members give is plain from their names, even where their owner has no type.
const NUMBER_PROPERTY = /^(length|byteLength)$/;
const PRIMITIVE_PROPERTY = /^(message|stack)$/;
const STRING_METHOD =
  /^(join|trim\w*|pad(Start|End)|repeat|substr(ing)?|to(\w*String|Fixed|Precision|\w+Case)|basename|dirname|extname)$/;
/** The functions of chalk, picocolors and their like, which only wrap their text. */
const STYLE =
  /^(bg)?(black|red|green|yellow|blue|magenta|cyan|white|gr[ae]y|bold|dim|italic|underline|inverse)(bright)?$/i;

/** What is known of a value before the program runs. */
export class ValueTypes {
  constructor(
    private readonly source: Source,
    private readonly checker: TS.TypeChecker,
  ) {}

  of(expression: TS.Expression): ValueType {
    // An assertion says what its author wished for, so only what lies inside it counts.
    const node = this.source.unwrap(expression);
    const checked = this.checked(node);
    return checked === "unknown" ? this.evident(node) : checked;
  }

  /** Judges by the type alone. What a name suggests is not enough where a secret is at stake. */
  isSurelyPrimitive(expression: TS.Expression): boolean {
    const node = this.source.unwrap(expression);
    return isPrimitive(this.checked(node)) || /^(null|undefined)$/.test(this.source.textOf(node));
  }

  /** An error by its type, or what a `catch` has caught. */
  isError(expression: TS.Expression): boolean {
    const { ts } = this.source;
    const node = this.source.unwrap(expression);
    if (this.of(node) === "object")
      return this.members(node).every((type) => type.getProperty("stack"));
    const declaration = this.checker.getSymbolAtLocation(node)?.valueDeclaration;
    return this.of(node) === "unknown" && !!declaration && ts.isCatchClause(declaration.parent);
  }

  /** An object that holds only data, so that a spread of it loses nothing. */
  isRecord(node: TS.Expression): boolean {
    const { checker } = this;
    const isData = (property: TS.Symbol): boolean =>
      checker.getTypeOfSymbol(property).getCallSignatures().length === 0;
    return (
      this.of(node) === "object" &&
      this.members(node).every(
        (type) =>
          type.flags & this.source.ts.TypeFlags.Object &&
          type.getCallSignatures().length === 0 &&
          type.getProperties().every(isData),
      )
    );
  }

  /** Whether `String` may give `[object Object]`, which linters refuse. */
  hasNoText(node: TS.Expression): boolean {
    const { checker } = this;
    const lacksText = (type: TS.Type, depth: number): boolean => {
      if (type.isUnion()) return type.types.some((each) => lacksText(each, depth));
      if (checker.isArrayType(type) || checker.isTupleType(type)) {
        const items = checker.getTypeArguments(type as TS.TypeReference);
        return depth > 4 || items.some((each) => lacksText(each, depth + 1));
      }
      const { Object: object, NonPrimitive } = this.source.ts.TypeFlags;
      const names = type.getProperties().map(({ name }) => name);
      const hasText = names.includes("toString") || names.includes("stack");
      return !!(type.flags & (object | NonPrimitive)) && !hasText;
    };
    return this.members(node).some((type) => lacksText(type, 0));
  }

  /** Every text that the expression can give, if its type lists them. */
  textsOf(node: TS.Expression): string[] | undefined {
    const members = this.members(node);
    return members.every((type) => type.isStringLiteral())
      ? members.map(({ value }) => value)
      : undefined;
  }

  /** The arguments of a call such as `chalk.red("Failed")`. */
  styledBy(node: TS.Expression): readonly TS.Expression[] | undefined {
    const { ts } = this.source;
    if (!ts.isCallExpression(node)) return undefined;
    return STYLE.test(calledName(this.source, node)) ? node.arguments : undefined;
  }

  /** Whether `"" + value` may differ from `String(value)`. For a date it does not. */
  hasOwnValueOf(node: TS.Expression): boolean {
    return this.members(node).some(
      (type) =>
        !!(type.flags & this.source.ts.TypeFlags.Object) &&
        type.getSymbol()?.name !== "Date" &&
        type.getProperties().some(({ name }) => name === "valueOf"),
    );
  }

  private members(node: TS.Expression): TS.Type[] {
    const own = this.checker.getTypeAtLocation(node);
    const type = this.checker.getBaseConstraintOfType(own) ?? own;
    return type.isUnion() ? type.types : [type];
  }

  private checked(node: TS.Expression): ValueType {
    const { TypeFlags } = this.source.ts;
    const flags = this.members(node).map((type) => {
      // A branded string is a string.
      const parts = type.isIntersection() ? type.types : [type];
      return parts.reduce((all, part) => all | part.flags, 0);
    });
    const areAll = (mask: number): boolean => flags.every((each) => each & mask);
    const nothing = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
    const { StringLike, NumberLike, BigIntLike, BooleanLike } = TypeFlags;
    // In JavaScript, that is the type of whatever was declared as null and is set elsewhere.
    if (areAll(nothing)) return "unknown";
    if (areAll(StringLike)) return "string";
    if (areAll(NumberLike)) return "number";
    if (areAll(BigIntLike)) return "bigint";
    if (areAll(StringLike | NumberLike | BigIntLike | BooleanLike | nothing)) return "primitive";
    return areAll(TypeFlags.Object | TypeFlags.NonPrimitive | nothing) ? "object" : "unknown";
  }

  private evident(node: TS.Expression): ValueType {
    const { ts } = this.source;
    if (/^(null|undefined)$/.test(this.source.textOf(node))) return "primitive";
    if (ts.isConditionalExpression(node)) return this.either(node.whenTrue, node.whenFalse);
    if (ts.isBinaryExpression(node)) {
      const operator = this.source.textOf(node.operatorToken);
      if (operator === "+") return "primitive";
      return ["||", "&&", "??"].includes(operator) ? this.either(node.left, node.right) : "unknown";
    }
    if (ts.isPropertyAccessExpression(node)) {
      if (NUMBER_PROPERTY.test(node.name.text) && !ts.isOptionalChain(node)) return "number";
      if (PRIMITIVE_PROPERTY.test(node.name.text)) return "primitive";
    }
    const isText =
      ts.isCallExpression(node) &&
      (STRING_METHOD.test(calledName(this.source, node)) || this.styledBy(node));
    return isText ? "string" : "unknown";
  }

  private either(...nodes: TS.Expression[]): ValueType {
    return nodes.every((node) => isPrimitive(this.of(node))) ? "primitive" : "unknown";
  }
}

export function isPrimitive(type: ValueType): boolean {
  return type !== "object" && type !== "unknown";
}

/** The name of the method that a call calls, or nothing. */
export function calledName(source: Source, call: TS.CallExpression): string {
  const callee = source.unwrap(call.expression);
  return source.ts.isPropertyAccessExpression(callee) ? callee.name.text : "";
}

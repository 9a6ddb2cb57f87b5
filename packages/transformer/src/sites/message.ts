import { CONVERSIONS, type ParsedText, parseText } from "@mlog/format";
import type TS from "typescript";
import { type Fields, readFields } from "./fields.js";
import type { MacroCall } from "./find-calls.js";
import type { Scopes } from "./scopes.js";
import type { Source } from "./source.js";

/** What the arguments of a logging macro mean. */
export interface Message {
  /** The text as the map has it: literal if it holds no value, and otherwise with one hint for each. */
  text: string;
  /** The values in the text, followed by those of the named fields. */
  values: TS.Expression[];
  keys: Fields["keys"] | undefined;
  condition: TS.Expression | undefined;
}

/** Static text with one value between each two parts. */
export interface Template {
  parts: string[];
  values: TS.Expression[];
}

/** Returns undefined after reporting an error. */
export function readMessage(source: Source, scopes: Scopes, call: MacroCall): Message | undefined {
  const { ts } = source;
  const { node, macro } = call;
  const spread = node.arguments.find(ts.isSpreadElement);
  if (spread) {
    const advice = "Pass each value by itself, or the whole array as one value.";
    return source.error(spread, "a spread hides the number of values from the build", advice);
  }
  const isEnsure = macro.form === "ensure";
  const [argument, ...extra] = node.arguments.slice(isEnsure ? 1 : 0);
  if (!argument) {
    const example = `${macro.name}(${isEnsure ? "port > 0, Port_must_be_set" : "Link_is_up"})`;
    return source.error(node, `\`${macro.name}\` has no message`, `Give it one, as in ${example}.`);
  }

  const inner = source.unwrap(argument);
  const symbol = isSymbol(source, scopes, inner, call.ancestors) ? inner : undefined;
  if (symbol) warnIfLikeVariable(source, call, symbol);
  const template = symbol
    ? { parts: [symbol.text.replaceAll("_", " ")], values: [] }
    : readTemplate(source, inner);
  if (!template) return reportNotStatic(source, call, inner);

  const isPlainText = !symbol && template.values.length === 0;
  const printf = isPlainText && extra.length ? parseText(template.parts[0]) : undefined;
  const hasFields = macro.form !== "value" && extra.length === (printf?.hints.length ?? 0) + 1;
  const fields = hasFields ? readFields(source, extra[extra.length - 1]) : undefined;
  const foreignHint = fields && printf && findForeignHint(printf, template.parts[0]);
  if (foreignHint) return reportNotAHint(source, argument, foreignHint);
  if (fields) extra.pop();
  else if (printf && macro.form !== "value") warnIfHintByAccident(source, printf, extra);

  let text: string | undefined;
  if (macro.form === "value" && extra.length === 0) {
    const advice = `Pass a value after the message, or use ${macro.name.replace("_VALUE", "")}.`;
    source.error(node, `\`${macro.name}\` has no value`, advice);
  } else if (extra.length === 0) {
    // Beside named fields, `%%` is the way to write a percent sign that would start a hint.
    const literal = printf && !printf.stray ? printf.parts[0] : template.parts[0];
    text = template.values.length ? withHints(template) : literal;
  } else if (macro.form === "value") {
    text = withHints(template) + " %s".repeat(extra.length);
  } else if (!isPlainText) {
    const other = isEnsure
      ? "use a template literal that holds every value"
      : `use ${macro.name}_VALUE, which prints values after the message`;
    const advice = `Give it a name in braces at the end, as in { count: n }, or ${other}.`;
    source.error(
      extra[0],
      `the ${symbol ? "symbol" : "template"} has no place for this value`,
      advice,
    );
  } else if (checkHints(source, argument, template.parts[0], extra.length)) {
    text = template.parts[0];
  }
  if (text === undefined) return undefined;
  return {
    text: isEnsure ? `ENSURE ${text}` : text,
    values: [...template.values, ...extra, ...(fields?.values ?? [])],
    keys: fields?.keys,
    condition: isEnsure ? node.arguments[0] : undefined,
  };
}

/** Whether this is a bare symbol: a name that nothing in the file declares. */
export function isSymbol(
  { ts }: Source,
  scopes: Scopes,
  node: TS.Expression,
  ancestors: readonly TS.Node[],
): node is TS.Identifier {
  return (
    ts.isIdentifier(node) &&
    node.text !== "undefined" &&
    node.text !== "arguments" &&
    !scopes.resolve(node.text, ancestors)
  );
}

/** A misspelt variable is a name that nothing declares too, and would be logged as text. */
function warnIfLikeVariable(source: Source, { macro }: MacroCall, symbol: TS.Identifier): void {
  const name = symbol.text;
  // Words that are joined by underscores, or that start with a capital, read as a message.
  if (!/^[_$]*\p{Ll}[^_]*$|^[_$]+$/u.test(name)) return;
  const before = `${macro.name}(${macro.form === "ensure" ? "…, " : ""}`;
  source.warn(
    symbol,
    `\`${name}\` looks like a variable, but this file declares none, so it is logged as text`,
    `To log a value, check its name and write ${before}\`\${${name}}\`). To log the text, write "${name}".`,
  );
}

/** In `"50% done", { id }`, the hint `% d` takes the object, which was meant as named fields. */
function warnIfHintByAccident(source: Source, { hints }: ParsedText, extra: TS.Expression[]): void {
  const hint = hints[extra.length - 1];
  const last = extra[extra.length - 1];
  if (hint?.flags !== " " || hints.length !== extra.length || !readFields(source, last)) return;
  source.warn(
    last,
    `the text's \`% ${hint.conversion}\` is a hint, which takes this object as its value`,
    "To log named fields, write the percent sign as %%.",
  );
}

/** Reads a string, a template literal, or several of them joined by `+`. */
export function readTemplate(source: Source, expression: TS.Expression): Template | undefined {
  const { ts } = source;
  const template: Template = { parts: [""], values: [] };
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = source.unwrap(next);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      pending.push(node.right, node.left);
      continue;
    }
    if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return undefined;
    const { parts, values } = template;
    parts[parts.length - 1] += ts.isTemplateExpression(node) ? node.head.text : node.text;
    for (const span of ts.isTemplateExpression(node) ? node.templateSpans : []) {
      values.push(span.expression);
      parts.push(span.literal.text);
    }
  }
  return template;
}

function withHints({ parts }: Template): string {
  return parts.map((part) => part.replaceAll("%", "%%")).join("%s");
}

function checkHints(source: Source, node: TS.Node, text: string, values: number): boolean {
  const { hints, stray } = parseText(text);
  if (stray !== undefined) reportNotAHint(source, node, stray);
  else if (hints.length !== values) {
    source.error(
      node,
      `the text has ${count(hints.length, "hint")} for ${count(values, "value")}`,
      "Give each value one hint, such as %s, or a name in braces at the end, as in { count: n }.",
    );
  }
  return stray === undefined && hints.length === values;
}

/** A hint of C or of the console, such as `%lu` or `%c`. It would be printed, and its value taken for fields. */
function findForeignHint({ stray }: ParsedText, text: string): string | undefined {
  const hint = /%[-+#\d.]*([cegp]|(hh?|ll?|z)[diufxX])\b/;
  return stray && hint.exec(text.replaceAll("%%", ""))?.[0];
}

function reportNotAHint(source: Source, node: TS.Node, stray: string): undefined {
  const known = [...CONVERSIONS].map((conversion) => `%${conversion}`).join(" ");
  const advice = `Use one of ${known}, or %% for a percent sign.`;
  return source.error(node, `\`${stray}\` is not a hint`, advice);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function reportNotStatic(source: Source, { macro }: MacroCall, node: TS.Expression): undefined {
  const { ts } = source;
  const before = `${macro.name}(${macro.form === "ensure" ? "…, " : ""}`;
  if (ts.isIdentifier(node)) {
    return source.error(
      node,
      `\`${node.text}\` is a variable, so its text is not known at build time`,
      `To log its value, write ${before}\`\${${node.text}}\`).`,
    );
  }
  return source.error(
    node,
    "the text of this message is not known at build time",
    `Put what varies into a template literal, as in ${before}\`Opened \${path}\`).`,
  );
}

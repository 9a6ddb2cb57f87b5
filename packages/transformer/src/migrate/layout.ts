// How a file is written, and where in it an import belongs.

import type TS from "typescript";
import { findSections, isComponent } from "../components/sections.js";
import type { Source } from "../sites/source.js";
import type { TextFile } from "./files.js";

/** Comments that speak of the whole file, and may work only before its first statement. */
const HEADER =
  /^\/\*!|^\/\/\/\s*<|licen[cs]e|copyright|©|SPDX|@(file|module|preserve|ts-nocheck|ts-check|flow|jsx|\w+-environment)|eslint-(env|disable(?!-))|^\/\*\s*(eslint|globals?|jshint)\s|biome-ignore-all/i;

export interface Style {
  quote: string;
  semicolon: string;
  newline: string;
}

export function styleOf({ ts, file }: Source): Style {
  // Votes for single quotes and for semicolons.
  let single = 0;
  let semicolons = 0;
  function visit(node: TS.Node): void {
    const last = file.text[node.end - 1];
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent))
      single += last === "'" ? 1 : -1;
    if (
      ts.isExpressionStatement(node) ||
      ts.isVariableStatement(node) ||
      ts.isImportDeclaration(node)
    )
      semicolons += last === ";" ? 1 : -1;
    ts.forEachChild(node, visit);
  }
  visit(file);
  return {
    quote: single > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? "" : ";",
    newline: /\r?\n/.exec(file.text)?.[0] ?? "\n",
  };
}

/** The offset at which to add an import, and the text to add there. */
export function placeImport(
  source: Source,
  { path, text }: TextFile,
  statement: string,
  { newline }: Style,
): [at: number, code: string] {
  const { ts, file } = source;
  const { start, statements } = outermostScript(source, path, text);
  const indentAt = (at: number): string => /(?<=^|\n)[ \t]*$/.exec(text.slice(0, at))?.[0] ?? "";

  const isDirective = (node: TS.Statement): boolean =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const end = statements.findIndex((node) => !isDirective(node) && !isImport(source, node));
  const last = statements[(end < 0 ? statements.length : end) - 1];
  if (last) {
    const at = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
    const lines = newline.repeat(isDirective(last) ? 2 : 1);
    const endsLine = /^[ \t]*(\r?\n|$)/.test(text.slice(at));
    const code = lines + indentAt(last.getStart(file)) + statement;
    return [at, endsLine || code.endsWith(";") ? code : `${code};`];
  }

  // A comment that touches the first statement describes it, and stays with it.
  const first = statements[0].getStart(file);
  const starts = [...(ts.getLeadingCommentRanges(text, start) ?? []), { pos: first, end: first }];
  const header = starts.findLastIndex(
    ({ pos, end }, i) =>
      HEADER.test(text.slice(pos, end)) ||
      /\n\s*\n/.test(text.slice(end, starts[i + 1]?.pos ?? end)),
  );
  let below = header + 1;
  const isLine = (i: number): boolean => text.startsWith("//", starts[i]?.pos ?? first);
  // A licence in `//` lines runs on past the line that names it.
  while (
    header >= 0 &&
    isLine(below - 1) &&
    isLine(below) &&
    /^\r?\n$/.test(text.slice(starts[below - 1].end, starts[below].pos)) &&
    !/-next-line|@ts-(ignore|expect)/.test(text.slice(starts[below].pos, starts[below].end))
  )
    below++;
  const at = starts[below].pos;
  const guard = /[([`+\-/]/.test(text[first]) && !statement.endsWith(";") ? ";" : "";
  return [at, statement + guard + newline + newline + indentAt(at)];
}

/** In a component, the script whose imports the other one sees too. */
function outermostScript(
  { file }: Source,
  path: string,
  text: string,
): { start: number; statements: readonly TS.Statement[] } {
  if (!isComponent(path)) return { start: 0, statements: file.statements };
  const scripts = findSections(path, text)
    .scripts.map(({ start, end, isShared }) => ({
      start,
      isShared,
      statements: file.statements.filter((node) => node.end > start && node.end <= end),
    }))
    .filter(({ statements }) => statements.length);
  return scripts.find(({ isShared }) => isShared) ?? scripts[0];
}

function isImport(source: Source, node: TS.Statement): boolean {
  const { ts } = source;
  if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) return true;
  const values = ts.isVariableStatement(node)
    ? node.declarationList.declarations.map(({ initializer }) => initializer)
    : [ts.isExpressionStatement(node) ? node.expression : undefined];
  return values.every((value) => value && /^require\([^()]*\)[.\w]*$/.test(source.textOf(value)));
}

// How a file is written, and where in it an import belongs.

import type TS from "typescript";
import { findSections, isComponent } from "../sites/sections.js";
import type { Source } from "../sites/source.js";
import type { TextFile } from "./files.js";
import { COMMENT } from "./pieces.js";

/** Comments that speak of the whole file, and may work only before its first statement. */
const HEADER =
  /^\/\*!|^\/\/\/\s*<|licen[cs]e|copyright|©|SPDX|@(file|module|preserve|ts-nocheck|ts-check|flow|jsx|\w+-environment)|eslint-(env|disable(?!-))|^\/\*\s*(eslint|globals?|jshint)\s|biome-ignore-all/i;

/** A line that starts so continues one that has no semicolon. */
const CONTINUES = /^\s*[([`+\-/]/;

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
  style: Style,
): [at: number, code: string] {
  const { ts } = source;
  const { newline, semicolon } = style;
  const { start, statements } = outermostScript(source, path, text);

  // After the other imports, some of which may have to run first.
  const end = statements.findIndex((node) => !isOpening(source, node));
  const last = statements[(end < 0 ? statements.length : end) - 1];
  if (last) {
    const [at, code] = placeAfter(source, last, statement, style);
    return [at, (isDirective(source, last) ? newline : "") + code];
  }
  const first = statements[0].getStart();
  const at = belowHeader(text, ts.getLeadingCommentRanges(text, start) ?? [], first);
  const ending = CONTINUES.test(text[first]) ? ";" : semicolon;
  return [at, statement + ending + newline + newline + indentAt(text, at)];
}

/** The offset and the text for a statement that follows another, on a line of its own. */
export function placeAfter(
  source: Source,
  node: TS.Statement,
  statement: string,
  { newline, semicolon }: Style,
): [at: number, code: string] {
  const at = endOf(source, node);
  const after = source.file.text.slice(at);
  const runsOn = !/^[ \t]*(\r?\n|$)/.test(after) || CONTINUES.test(after.replace(COMMENT, ""));
  const indent = indentAt(source.file.text, node.getStart());
  return [at, newline + indent + statement + (runsOn ? ";" : semicolon)];
}

/** Whether only imports and directives come before a statement. */
export function isAmongImports(source: Source, node: TS.Statement): boolean {
  return source.file.statements.every((each) => each.pos > node.pos || isOpening(source, each));
}

/** A statement, with the line break before it, or else that after it. */
export function linesOf(node: TS.Statement): [start: number, end: number] {
  const { text } = node.getSourceFile();
  const before = /\r?\n[ \t]*$/.exec(text.slice(node.pos, node.getStart()))?.[0] ?? "";
  const after = /^\r?\n/.exec(text.slice(node.end, node.end + 2))?.[0] ?? "";
  if (before && after) return [node.getStart() - before.length, node.end];
  return [node.getStart(), node.end + after.length];
}

function indentAt(text: string, at: number): string {
  return /^[ \t]*$/.exec(text.slice(text.lastIndexOf("\n", at) + 1, at))?.[0] ?? "";
}

/** Where a statement ends: after its comments, but before a semicolon that opens the next line. */
function endOf({ ts, file }: Source, node: TS.Statement): number {
  const token = node.getLastToken();
  const end = token && /\n\s*;$/.test(token.getFullText()) ? token.pos : node.end;
  return ts.getTrailingCommentRanges(file.text, end)?.at(-1)?.end ?? end;
}

/** Other comments that touch the first statement describe it, and stay with it. */
function belowHeader(text: string, comments: readonly TS.CommentRange[], first: number): number {
  let below = 0;
  for (const [i, { pos, end }] of comments.entries()) {
    const comment = text.slice(pos, end);
    const isDetached = /\n\s*\n/.test(text.slice(end, comments[i + 1]?.pos ?? first));
    // A licence in `//` lines runs on past the line that names it.
    const runsOn =
      i > 0 &&
      below === i &&
      /^\/\/.*\r?\n\/\/(?!.*(-next-line|@ts-(ignore|expect))).*$/.test(
        text.slice(comments[i - 1].pos, end),
      );
    if (isDetached || runsOn || HEADER.test(comment)) below = i + 1;
  }
  return comments[below]?.pos ?? first;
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

function isOpening(source: Source, node: TS.Statement): boolean {
  return isDirective(source, node) || isImport(source, node);
}

function isDirective({ ts }: Source, node: TS.Statement): boolean {
  return ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
}

function isImport(source: Source, node: TS.Statement): boolean {
  const { ts } = source;
  if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) return true;
  const values = ts.isVariableStatement(node)
    ? node.declarationList.declarations.map(({ initializer }) => initializer)
    : [ts.isExpressionStatement(node) ? node.expression : undefined];
  return values.every((value) => value && /^require\([^()]*\)[.\w]*$/.test(source.textOf(value)));
}

// What the plugin uses of Babel, whose own types we do not depend on.

import { sourceMapUrlIn } from "@mlog/format/source-map-url";
import { MACROS, RUNTIME_MODULES } from "../sites/macros.js";

export interface Position {
  line: number;
  column: number;
  index: number;
}

/** A node or a comment. */
export interface Node {
  type: string;
  start?: number;
  end?: number;
  loc?: { start: Position; end: Position };
  name?: unknown;
  value?: unknown;
  operator?: string;
  leadingComments?: Node[] | null;
  innerComments?: Node[] | null;
  trailingComments?: Node[] | null;
}

interface Statement extends Node {
  source?: { value: string } | null;
  specifiers?: { imported?: { name?: string } }[];
}

export interface Tree extends Node {
  program: Node & { body: Statement[] };
  comments?: Node[];
}

export interface BabelFile {
  code: string;
  ast: Tree;
  metadata: Record<string, unknown>;
  scope: { crawl(): void };
  opts: {
    filename?: string;
    root: string;
    caller?: { name: string };
    inputSourceMap?: unknown;
    parserOpts: object;
    plugins: { parserOverride?: unknown }[];
  };
}

export interface BabelApi {
  version: string;
  cache: { invalidate(read: () => string): void };
  addExternalDependency(path: string): void;
  parseSync(code: string, options: object): Tree;
  types: { traverseFast(node: Node, visit: (node: Node) => void): void };
}

const COMMENT_LISTS = ["leadingComments", "innerComments", "trailingComments"] as const;

/** Parses other text with the file's syntax, and with another plugin's parser if that wants it. */
export function parseLike(api: BabelApi, { opts }: BabelFile, code: string): Tree {
  return api.parseSync(code, {
    filename: opts.filename,
    parserOpts: opts.parserOpts,
    plugins: opts.plugins.filter((plugin) => plugin.parserOverride),
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
  });
}

/** Whether the file's tree still says what its text says. */
export function isAsWritten(api: BabelApi, file: BabelFile): boolean {
  function fingerprint(tree: Tree): string {
    const parts: unknown[] = [];
    api.types.traverseFast(tree, ({ type, name, value, operator }) => {
      parts.push(type, ...[name, value, operator].filter((each) => typeof each !== "object"));
    });
    return parts.join();
  }
  return fingerprint(file.ast) === fingerprint(parseLike(api, file, file.code));
}

export function importsMacros({ program }: Tree): boolean {
  return program.body.some(
    ({ source, specifiers = [] }) =>
      RUNTIME_MODULES.includes(source?.value ?? "") &&
      specifiers.some(({ imported }) => MACROS.has(imported?.name ?? "")),
  );
}

export function replaceTree(api: BabelApi, file: BabelFile, tree: Tree): void {
  // Babel has read the comment that names a source map, and taken it out of the first tree.
  if (file.opts.inputSourceMap !== false && file.code.includes("sourceMappingURL=")) {
    api.types.traverseFast(tree, (node) => {
      for (const list of COMMENT_LISTS)
        node[list] &&= node[list].filter(({ value }) => !sourceMapUrlIn(`//${value}`));
    });
  }
  // Babel's paths hold on to the program's node, so that one stays.
  Object.assign(file.ast.program, tree.program);
  file.ast.comments = tree.comments;
  file.scope.crawl();
}

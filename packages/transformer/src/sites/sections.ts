// Finds the code in a Vue or Svelte file without either compiler, which a project may not have.

export interface Range {
  start: number;
  end: number;
}

export interface Script extends Range {
  lang: string;
  /** Whether it runs once for the module, and not once for each instance of the component. */
  isShared: boolean;
}

export interface Sections {
  scripts: Script[];
  /** The expressions in the markup. */
  expressions: Range[];
}

const COMMENT = /<!--[\s\S]*?-->/.source;
/** A quoted value may hold `>`, as in `generic="T extends Set<U>"`. */
const ATTRIBUTES = /(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?/.source;
const MUSTACHE = /\{\{(?<mustache>[\s\S]*?)\}\}/.source;
const DIRECTIVE = /[\s(](?:v-|[@:#])[^\s=<>]*\s*=\s*(?<quote>["'])(?<value>[\s\S]*?)\k<quote>/
  .source;
/** Matched only to step over it, since `title="<template>"` opens nothing. */
const PLAIN_VALUE = /="[^"\n]*"|='[^'\n]*'/.source;
const TEMPLATE_TAG = `<template(?=[\\s>])(?=${ATTRIBUTES}(?<!/)>)|</template\\s*>`;

/** An element, up to the first end tag of its name. */
function element(name: string): string {
  return `<(?<name>${name})(?<attributes>${ATTRIBUTES})(?<!/)>(?<body>[\\s\\S]*?)</\\k<name>\\s*>`;
}

/** At the top of a Vue file, anything but the template is plain text: `<docs>` may show a script. */
const VUE_TOP = [COMMENT, TEMPLATE_TAG, element("[\\w-]+")].join("|");
/** Vue evaluates nothing in an element with `v-pre`. */
const VUE_PRE = element("(?!template\\b)[\\w-]+(?=[^<>]*\\sv-pre\\b)");
const VUE_TEMPLATE = [COMMENT, TEMPLATE_TAG, VUE_PRE, MUSTACHE, DIRECTIVE, PLAIN_VALUE].join("|");
const SVELTE = [COMMENT, element("script|style"), "</?svelte:head\\b", "\\{"].join("|");

export const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

export function isComponent(path: string): boolean {
  return /\.(vue|svelte)$/.test(path);
}

export function findSections(path: string, code: string): Sections {
  return path.endsWith(".vue") ? vueSections(code) : svelteSections(code);
}

function vueSections(code: string): Sections {
  const sections: Sections = { scripts: [], expressions: [] };
  const [top, template] = [VUE_TOP, VUE_TEMPLATE].map((source) => new RegExp(source, "gd"));
  let depth = 0;
  for (let at = 0; ; ) {
    const token = depth ? template : top;
    token.lastIndex = at;
    const match = token.exec(code);
    if (!match) return sections;
    at = token.lastIndex;
    const { mustache, value } = match.indices?.groups ?? {};
    const expression = mustache ?? value;
    if (expression) sections.expressions.push({ start: expression[0], end: expression[1] });
    else if (match[0] === "<template") depth++;
    else if (match[0].startsWith("</")) depth = Math.max(0, depth - 1);
    else if (depth === 0 && match.groups?.name === "script") {
      sections.scripts.push(readScript(match, (words) => !/\bsetup\b/.test(words)));
    }
  }
}

function svelteSections(code: string): Sections {
  const sections: Sections = { scripts: [], expressions: [] };
  const token = new RegExp(SVELTE, "gd");
  // A script in the head is an element of the page, which no bundler sees.
  let isInHead = false;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    if (match.groups?.name === "script") {
      if (!isInHead) sections.scripts.push(readScript(match, (words) => /\bmodule\b/.test(words)));
    } else if (match[0] === "{") {
      const start = token.lastIndex;
      token.lastIndex = closingBrace(code, start);
      sections.expressions.push({ start, end: token.lastIndex });
    } else if (match[0].endsWith("svelte:head")) {
      isInHead = !match[0].startsWith("</");
    }
  }
  return sections;
}

function readScript(match: RegExpExecArray, isShared: (words: string) => boolean): Script {
  const [start, end] = match.indices?.groups?.body ?? [0, 0];
  const attributes = match.groups?.attributes ?? "";
  const lang = /\slang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? "js";
  const words = attributes.replace(/\sgenerics?\s*=\s*("[^"]*"|'[^']*')/, "");
  return { start, end, lang: lang === "typescript" ? "ts" : lang, isShared: isShared(words) };
}

/** Gives `start` itself for a brace that nothing closes, so that the rest is still read. */
function closingBrace(code: string, start: number): number {
  const token = new RegExp(`${STRING.source}|[{}]`, "g");
  token.lastIndex = start;
  let depth = 1;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    if (match[0] === "{") depth++;
    else if (match[0] === "}" && --depth === 0) return match.index;
  }
  return start;
}

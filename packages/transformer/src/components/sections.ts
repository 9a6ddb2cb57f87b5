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
const ELEMENT = `<(?<name>script|style)(?<attributes>${ATTRIBUTES})(?<!/)>(?<body>[\\s\\S]*?)</\\k<name>\\s*>`;
const MUSTACHE = /\{\{(?<mustache>[\s\S]*?)\}\}/.source;
const DIRECTIVE = /[\s(](?:v-|[@:#])[^\s=<>]*\s*=\s*(?<quote>["'])(?<value>[\s\S]*?)\k<quote>/
  .source;
const VUE = [COMMENT, ELEMENT, MUSTACHE, DIRECTIVE].join("|");
const SVELTE = [COMMENT, ELEMENT, "</?svelte:head\\b", "\\{"].join("|");

export const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

export function isComponent(path: string): boolean {
  return /\.(vue|svelte)$/.test(path);
}

export function findSections(path: string, code: string): Sections {
  const isVue = path.endsWith(".vue");
  const token = new RegExp(isVue ? VUE : SVELTE, "gd");
  const scripts: Script[] = [];
  const expressions: Range[] = [];
  // A script in the head is an element of the page, which no bundler sees.
  let isInHead = false;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    const { body, mustache, value } = match.indices?.groups ?? {};
    const { name, attributes = "" } = match.groups ?? {};
    const [start, end] = body ?? mustache ?? value ?? [token.lastIndex, token.lastIndex];
    if (name === "script" && !isInHead) {
      const lang = /\slang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? "js";
      const words = attributes.replace(/\sgenerics?\s*=\s*("[^"]*"|'[^']*')/, "");
      const isShared = isVue ? !/\bsetup\b/.test(words) : /\bmodule\b/.test(words);
      scripts.push({ start, end, lang: lang === "typescript" ? "ts" : lang, isShared });
    } else if (mustache || value) {
      expressions.push({ start, end });
    } else if (match[0] === "{") {
      token.lastIndex = closingBrace(code, start);
      expressions.push({ start, end: token.lastIndex });
    } else if (!name && match[0].endsWith("svelte:head")) {
      isInHead = !match[0].startsWith("</");
    }
  }
  return { scripts, expressions };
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

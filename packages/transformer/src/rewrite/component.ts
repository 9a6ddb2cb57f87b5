import type MagicString from "magic-string";
import type TS from "typescript";
import { magicString } from "../common/libraries.js";
import { parse, type TypeScript } from "../common/typescript.js";
import type { Analysis } from "../sites/analyze.js";
import { importedMacro } from "../sites/bindings.js";
import { MACROS } from "../sites/macros.js";
import { findSections, type Sections, STRING } from "../sites/sections.js";
import { Source } from "../sites/source.js";
import type { Plan } from "./plan.js";
import { rewriteText } from "./text.js";

/** A Vue or Svelte file. Its scripts share their imports, so they are analysed as one module. */
export class Component {
  /** The scripts at their own offsets, with everything else blank. */
  readonly file: TS.SourceFile;
  private readonly sections: Sections;

  constructor(
    private readonly ts: TypeScript,
    path: string,
    private readonly code: string,
  ) {
    this.sections = findSections(path, code);
    const { scripts } = this.sections;
    let text = "";
    for (const { start, end } of scripts) {
      // The semicolon keeps one script's last statement from running on into the next script.
      text += blank(code.slice(text.length, start)).replace(/^ /, text ? ";" : " ");
      text += code.slice(start, end);
    }
    text += blank(code.slice(text.length));
    const lang = ["tsx", "ts"].find((each) => scripts.some((script) => script.lang === each));
    this.file = parse(ts, `component.${lang ?? "jsx"}`, text);
    this.file.fileName = path;
  }

  /** Adds the errors that only a component can have, and shows each line as it was written. */
  check(analysis: Analysis): void {
    this.checkMarkup(analysis);
    if (this.file.fileName.endsWith(".svelte")) this.checkImplicitVariables(analysis);
    for (const each of analysis.source.diagnostics) {
      const start = each.start - each.column + 1;
      each.lineText = this.code.slice(start, start + each.lineText.length);
    }
  }

  rewrite(analysis: Analysis, plan: Plan): MagicString {
    // What the rewrite declares goes before the first statement. The shared script cannot see the
    // other one's variables, so its statements count as first wherever it stands.
    const shared = this.sections.scripts.find((script) => script.isShared);
    const statements = this.file.statements.filter(
      ({ end }) => shared && end > shared.start && end <= shared.end,
    );
    const file = statements.length
      ? this.ts.factory.updateSourceFile(this.file, statements)
      : this.file;
    const source = new Source(this.ts, file);
    return rewriteText({ ...analysis, source }, plan, new (magicString())(this.code));
  }

  private checkMarkup({ source, imports }: Analysis): void {
    const aliases = imports
      .flatMap(
        (node) => (node.importClause?.namedBindings as TS.NamedImports | undefined)?.elements ?? [],
      )
      .filter(importedMacro)
      .map((element) => element.name.text);
    for (const { start, end } of this.sections.expressions) {
      const expression = this.code.slice(start, end).replace(STRING, blank);
      for (const { 1: dot, 2: name, 3: call, index } of expression.matchAll(
        /(\.?)([\p{ID_Continue}$]+)(?=(\s*\()?)/gu,
      )) {
        if (!MACROS.has(name) && !(call && !dot && aliases.includes(name))) continue;
        const at = start + index + dot.length;
        source.error(
          { getStart: () => at, end: at + name.length } as TS.Node,
          `\`${name}\` is a macro, so it can only be called in a script, not in the markup`,
          "Move the call into a function of the script, and call that function here.",
        );
      }
    }
  }

  /** Svelte declares `$store`, and the `total` of `$: total = …`, so they only look like symbols. */
  private checkImplicitVariables({ source, symbols }: Analysis): void {
    const reactive = [...this.file.text.matchAll(/\$:\s*\(?([^=;(]+)=/g)].flatMap(
      (match) => match[1].match(/[\p{ID_Continue}$]+/gu) ?? [],
    );
    for (const symbol of symbols) {
      if (!symbol.text.startsWith("$") && !reactive.includes(symbol.text)) continue;
      source.error(
        symbol,
        `\`${symbol.text}\` is a variable, so its text is not known at build time`,
        `To log its value, put it in a template literal: \`\${${symbol.text}}\`.`,
      );
    }
  }
}

function blank(text: string): string {
  return text.replace(/[^\r\n\u2028\u2029]/g, " ");
}

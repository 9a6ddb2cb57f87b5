import {
  type ContextFields,
  escapeControls,
  escapeRegex,
  type Field,
  pairText,
} from "@mlog/format/render";

/** How a filter and the URL name one field of a context, with its value. */
export function contextKey(field: Field): string {
  return escapeControls(pairText(field));
}

/** The text of each distinct context, so that a row needs only a number. Number 0 means no context. */
export class ContextTable {
  characters = 0;
  /** A line break stands before and after each field. */
  private readonly texts = [""];
  private readonly byText = new Map<string, number>();
  private readonly byList = new WeakMap<ContextFields, number>();

  numberOf(context: ContextFields | undefined): number {
    if (!context) return 0;
    let number = this.byList.get(context);
    if (number === undefined) {
      const text = ["", ...context.map(contextKey), ""].join("\n");
      number = this.byText.get(text) ?? this.add(text);
      this.byList.set(context, number);
    }
    return number;
  }

  /** Frees what only `numberOf` needs. */
  finish(): void {
    this.byText.clear();
  }

  /** For each context, whether it has the field with this `contextKey`. */
  having(key: string): boolean[] {
    const line = `\n${key}\n`;
    return this.texts.map((text) => text.includes(line));
  }

  /** For each context, whether its text contains `query`, in whichever case. */
  search(query: string): boolean[] {
    const pattern = new RegExp(escapeRegex(query).replaceAll(" ", "[ \\n](?!$)"), "i");
    return this.texts.map((text) => pattern.test(text));
  }

  private add(text: string): number {
    this.characters += text.length;
    this.byText.set(text, this.texts.length);
    return this.texts.push(text) - 1;
  }
}

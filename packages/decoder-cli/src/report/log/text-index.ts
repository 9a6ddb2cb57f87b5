import { Column } from "./column.js";

const ROWS_PER_PAGE = 1024;

/** Each row's text in lower case, joined into a few long strings, which are quick to search. */
export class TextIndex {
  characters = 0;
  private readonly pages: string[] = [];
  private open: string[] = [];
  /** Where each row's text ends in its page. */
  private readonly ends = new Column(Uint32Array);
  private end = 0;
  private last: { query: string; hits: Uint8Array } | undefined;

  /** `text` is one line. */
  push(text: string): void {
    const lower = text.toLowerCase();
    this.characters += text.length;
    this.end += lower.length + 1;
    this.ends.push(this.end);
    if (this.open.push(lower) === ROWS_PER_PAGE) this.closePage();
  }

  /** For each row, 1 if its text contains `query`, in whichever case. `query` is not empty. */
  search(query: string): Uint8Array {
    if (this.last?.query === query) return this.last.hits;
    const needle = query.toLowerCase();
    const ends = this.ends.values;
    const hits = new Uint8Array(this.ends.length);
    [...this.pages, this.open.join("\n")].forEach((page, number) => {
      let row = number * ROWS_PER_PAGE;
      for (let at = page.indexOf(needle); at >= 0; at = page.indexOf(needle, ends[row])) {
        while (ends[row] <= at) row++;
        hits[row] = 1;
      }
    });
    this.last = { query, hits };
    return hits;
  }

  private closePage(): void {
    this.pages.push(this.open.join("\n"));
    this.open = [];
    this.end = 0;
  }
}

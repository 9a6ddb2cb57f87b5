// An export that gives each field a line of its own would bury the records under those lines.

/** The key before a value, in indented JSON and in YAML. */
const JSON_KEY = /^\s{0,200}"([^"]{1,200})" ?: ?/;
const YAML_KEY = /^[ -]{0,200}([\w@./-]{1,200}):(?: |$)/;
const JSON_PUNCTUATION = /^[\s[\]{},]*$|^\s+(?:"[^"]*"|[\d.]+|null|true|false),?$/;
const XML_ELEMENT = /^\s{0,200}<[/?]?([\w:-]{1,200})/;

/** Knows the lines that only wrap an export's messages. */
export class Frame {
  /** Whether it is JSON that was cut into rows of one width. No message can be told from the rest then. */
  isWrapped = false;
  private pattern: RegExp | undefined;
  /** The fields that have held base64 lines. The program's other output is in them too. */
  private readonly keys = new Set<string>();
  private hasDocuments = false;

  /** Learns from the text before a base64 line. Returns whether that showed the input to be an export. */
  learn(before: string): boolean {
    const isNew = !this.pattern;
    if (isNew && JSON_KEY.test(before)) this.pattern = JSON_KEY;
    else if (isNew && /^\s+</.test(before)) this.pattern = XML_ELEMENT;
    else if (isNew && this.hasDocuments && YAML_KEY.test(before)) this.pattern = YAML_KEY;
    const key = this.pattern?.exec(before)?.[1];
    if (key !== undefined && this.keys.size < 16) this.keys.add(key);
    return isNew && this.pattern !== undefined;
  }

  holds(line: string): boolean {
    if (line === "---") this.hasDocuments = true;
    if (this.isWrapped && line.includes('"')) return true;
    if (!this.pattern) return false;
    const key = this.pattern.exec(line)?.[1];
    if (key !== undefined) return !this.keys.has(key);
    return line === "---" || (line.length < 1024 && JSON_PUNCTUATION.test(line));
  }
}

/** The messages in a stretch of an export between two base64 lines: the values of `key`, and whole lines. */
export function messagesIn(stretch: string, key: string | undefined): string[] {
  const lines = stretch.split("\n").slice(1, -1);
  const values = key ? stretch.split(key).slice(1) : [];
  return [
    ...lines.filter((line) => !line.includes('"')),
    ...values.flatMap((value) => /^([^"\n]+)\n?"/.exec(value)?.[1] ?? []),
  ].map((message) => message.trimEnd());
}

/** The key of the string that starts at the end of this text, with its quotes and colon. */
export function keyAtEnd(text: string): string | undefined {
  return /"[\w@.-]{1,40}": ?"$/.exec(text.slice(-48))?.[0];
}

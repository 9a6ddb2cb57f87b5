// Undoes what exports and terminals do to a line's characters. Every repetition in these patterns
// is bounded, so that they take linear time.

/** Each layer of JSON doubles the backslashes, and each of HTML or a URL escapes the escape. */
const ESCAPE =
  /\\{1,32}(?:u00([\da-f]{2})|x([\da-f]{2})|(0?33|u\{1b\}|[/nrte"=:+]))|%(?:25){0,3}(?!25)([\da-f]{2})|&(?:amp;){0,3}(?:#x([\da-f]{1,4})|#(\d{1,4})|(plus|sol|equals|colon|quot));|#033|\^\[|␛/gi;

const ESC = "\x1b";
const NAMED: Record<string, string> = {
  n: "\n",
  r: "\r",
  t: "\t",
  e: ESC,
  "33": ESC,
  "033": ESC,
  "u{1b}": ESC,
  plus: "+",
  sol: "/",
  equals: "=",
  colon: ":",
  quot: '"',
};

/** Control sequences, titles and links, short sequences, and the invisible places to break a word. */
const INVISIBLE =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's sequences start with ESC.
  /(?:\x1b\[|\x9b)[0-?]{0,64}[ -/]{0,4}[@-~]|\x1b\][^\x07\x1b]{0,2048}(?:\x07|\x1b\\{1,32})|\x1b[ -/]{1,4}[0-~]|\x1b[0-Z`-~]|<\/?(?:wbr|mark|em|b|span)\b[^<>]{0,200}>|[\x0f\xad\u200b\ufeff]/g;

// biome-ignore lint/suspicious/noControlCharactersInRegex: as above.
const SUSPECT = /[\\%&#^<␛\x1b\x9b\x0f\xad\u200b\ufeff]/;

/** In journald's JSON, a message with a colour in it is a list of its bytes. */
const BYTE_LIST = /(?<="MESSAGE" ?: ?)\[((?:\d{1,3}, ?){0,4096}\d{1,3})\]/g;

/** An escape that the text's end cuts off stays as it is, so it is undone once the rest is added. */
export function plain(text: string): string {
  if (text.includes('"MESSAGE"'))
    text = text.replace(BYTE_LIST, (_, list) => `"${String.fromCharCode(...list.split(","))}"`);
  return SUSPECT.test(text) ? text.replace(ESCAPE, characterOf).replace(INVISIBLE, "") : text;
}

function characterOf(_: string, ...groups: (string | undefined)[]): string {
  const [unicode, byte, letter, percent, entity, decimal, name] = groups;
  const hex = unicode ?? byte ?? percent ?? entity;
  if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
  if (decimal) return String.fromCharCode(Number(decimal));
  const word = letter ?? name;
  return word ? (NAMED[word] ?? word) : ESC;
}

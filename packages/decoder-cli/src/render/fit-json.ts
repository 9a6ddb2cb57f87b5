// Shortens a record's line of JSON so that it stays JSON. Whatever is cut leaves the usual mark.

import { jsonValue, type Pair, type Value } from "@mlog/format/render";

interface Limits {
  /** The most bytes of a string or a key. */
  text: number;
  /** The most bytes of the record's message. */
  message: number;
  /** The most members of an array or an object. */
  members: number;
  /** How many of `MAIN_KEYS` stay. */
  mainKeys: number;
}

/** The keys of `json` and `pino` that outlast the fields, the most important first. */
const MAIN_KEYS = [
  ..."level msg time uptime tag name err release pid hostname thread writer".split(" "),
  ..."id caller file line function fields context values".split(" "),
];
/** Rather than cut strings shorter than this, members are left out. */
const SHORTEST_TEXT = 64;
const NOT_ASCII = /[^ -~]/g;
const MARK = /…\[(\d+) (character|byte|item)s? cut\]$/;

/** The line in ASCII, in at most `room` bytes. `room` must hold an object with one mark. */
export function fitJson(line: string, room: number): string {
  const whole = asciiJson(line);
  if (whole.length <= room) return whole;
  const record = JSON.parse(line);
  const limits = { text: room, message: room, members: Infinity, mainKeys: MAIN_KEYS.length };
  const shortText = { ...limits, text: SHORTEST_TEXT, message: room / 4 };
  const write = (each: Limits): string => asciiJson(jsonValue(cutRecord(record, each)));
  return (
    longest(room, SHORTEST_TEXT, room, (text) =>
      write({ ...limits, text, message: Math.max(text, room / 4) }),
    ) ??
    longest(room, 0, room, (members) => write({ ...shortText, members })) ??
    longest(room, 0, MAIN_KEYS.length, (mainKeys) =>
      write({ ...shortText, members: 0, mainKeys }),
    ) ??
    "{}"
  );
}

/** Searches from `least` to `most` for a high limit whose line fits. */
function longest(
  room: number,
  least: number,
  most: number,
  write: (limit: number) => string,
): string | undefined {
  let best = write(least);
  if (best.length > room) return undefined;
  for (let low = least, high = most; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    const line = write(middle);
    if (line.length > room) high = middle - 1;
    else [best, low] = [line, middle];
  }
  return best;
}

function cutRecord(record: object, limits: Limits): Value {
  const all = Object.entries(record);
  let others = limits.members;
  const entries = all
    .filter(([key]) => {
      const rank = MAIN_KEYS.indexOf(key);
      return rank < 0 ? others-- > 0 : rank < limits.mainKeys;
    })
    .map(
      ([key, value]): Pair => [
        cutText(key, limits.text),
        cut(value, key === "msg" ? { ...limits, text: limits.message } : limits),
      ],
    );
  return { kind: "object", name: "", entries, missing: all.length - entries.length };
}

function cut(json: unknown, limits: Limits): Value {
  if (typeof json === "string") return cutText(json, limits.text);
  if (typeof json !== "object" || json === null) return json as Value;
  const all = Object.entries(json);
  const kept = all.slice(0, limits.members);
  const missing = all.slice(kept.length).reduce((sum, [, value]) => sum + itemsIn(value), 0);
  if (Array.isArray(json))
    return { kind: "array", items: kept.map(([, item]) => cut(item, limits)), missing };
  const entries = kept.map(([key, value]): Pair => [cutText(key, limits.text), cut(value, limits)]);
  return { kind: "object", name: "", entries, missing };
}

/** The mark of an earlier cut stands for all the items that it counts. */
function itemsIn(member: unknown): number {
  const mark = typeof member === "string" && MARK.exec(member);
  return mark && mark.index === 0 && mark[2] === "item" ? Number(mark[1]) : 1;
}

function cutText(text: string, bytes: number): Value {
  const [mark = "", count = 0, unit] = MARK.exec(text) ?? [];
  const body = text.slice(0, text.length - mark.length);
  let end = 0;
  let left = bytes;
  for (const character of body) {
    left -= widthOf(character);
    if (left < 0) break;
    end += character.length;
  }
  if (end === body.length) return text;
  // Bytes are written as two digits each.
  const earlier = Number(count) * (unit === "byte" ? 2 : 1);
  return { kind: "cut", kept: body.slice(0, end), missing: body.length - end + earlier };
}

/** The most bytes that a character takes in ASCII JSON. */
function widthOf(character: string): number {
  if ('"\\\n'.includes(character)) return 2;
  return character >= " " && character <= "~" ? 1 : 6 * character.length;
}

function asciiJson(json: string): string {
  return json.replace(
    NOT_ASCII,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

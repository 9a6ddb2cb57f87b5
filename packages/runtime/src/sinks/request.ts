import {
  type Context,
  endOf,
  isGroup,
  Kind,
  keysOf,
  Op,
  REDACTED,
  readContext,
  type Skim,
  type SkimmedContext,
  speltAt,
  tokenSize,
  valueAt,
  type WireValue,
} from "@mlog/format";

/** The keys that name a request, best first. Several requests can share a trace. */
const ID_KEYS = [
  /^(x-)?req(uest)?[_.-]?id$/i,
  /^(x-)?job[_.-]?id$/i,
  /^(x-)?correlation[_.-]?id$/i,
  /^(x-)?trace[_.-]?id$/i,
];

/**
 * The same text for all contexts of one request, and "" for none. A request is named by its ID, or
 * else by its outermost `withContext` call, or else by all its fields.
 */
export function requestOf(block: Skim, context: SkimmedContext | undefined): string {
  if (!context) return "";
  context.request ??= nameOf(readContext(block, context));
  return context.request;
}

/**
 * A hash of that text without its first character, which only says what kind of name it is. Every
 * request needs one, so it is taken from the block's bytes where that is easy.
 */
export function hashOfRequest(block: Skim, context: SkimmedContext | undefined): number {
  if (!context) return 0;
  context.requestHash ??= hashOfName(block, context);
  return context.requestHash;
}

function hashOfName(block: Skim, context: SkimmedContext): number {
  const { bytes } = block;
  const id = plainIdAt(block, context);
  let hash = 0;
  if (id) {
    const end = id + tokenSize(bytes, id);
    for (let at = textAt(bytes, id); at < end; at++) hash = mix(hash, bytes[at]);
  } else {
    const name = requestOf(block, context);
    for (let i = 1; i < name.length; i++) hash = mix(hash, name.charCodeAt(i));
  }
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

function mix(hash: number, unit: number): number {
  return (hash * 65599 + unit) | 0;
}

/** Where the request's ID is spelt out, if the context has a known shape and the ID is ordinary text. */
function plainIdAt(block: Skim, { from }: SkimmedContext): number {
  const { bytes, idKeys } = block;
  // The note's kind and the scope come before the fields.
  let at = endOf(block, from + 1);
  if (bytes[at] !== Op.KnownShape) return 0;
  const shape = bytes[at + 1];
  idKeys[shape] ??= bestKey(keysOf(block, shape).map((key) => valueAt(block, key)));
  if (!idKeys[shape]) return 0;
  at += 2;
  for (let key = 1; key < idKeys[shape]; key++) at = endOf(block, at);
  at = speltAt(block, at);
  const op = bytes[at];
  const isText = op > Op.ShortLatin1 || (op === Op.Latin1 && tokenSize(bytes, at) > 3);
  // A mark, such as that of a redacted value, starts with "[".
  return isText && bytes[textAt(bytes, at)] !== 0x5b ? at : 0;
}

/** Where the characters of a string's token start. */
function textAt(bytes: Uint8Array, at: number): number {
  return at + (bytes[at] === Op.Latin1 ? 3 : 1);
}

/** The place among a shape's class and keys of the key that `nameOf` tries first. It is 0 unless that key has the ID itself. */
function bestKey(keys: WireValue[]): number {
  for (let kind = 0; kind < ID_KEYS.length; kind++)
    for (let i = 1; i < keys.length; i++)
      if (isIdKey(keys[i], kind)) return keys[i] === "req" ? 0 : i;
  return 0;
}

/** pino-http binds the whole request as `req`, with its ID inside. */
function isIdKey(key: WireValue, kind: number): boolean {
  return typeof key === "string" && (ID_KEYS[kind].test(key) || (key === "req" && !kind));
}

function nameOf({ fields: { items }, scope }: Context): string {
  for (let kind = 0; kind < ID_KEYS.length; kind++) {
    for (let i = 1; i < items.length; i += 2) {
      if (!isIdKey(items[i], kind)) continue;
      const id = idOf(items[i] === "req" ? member(items[i + 1], "id") : items[i + 1]);
      if (id) return `${kind}${id}`;
    }
  }
  if (scope !== undefined) return `#${scope}`;
  return items.length > 1 ? JSON.stringify(items) : "";
}

function member(value: WireValue, key: string): WireValue {
  const items = isGroup(value) && value.kind === Kind.Object ? value.items : [];
  return items.filter((_, i) => i % 2 === 0 && items[i - 1] === key)[0];
}

/** Empty for a value that cannot tell requests apart. An object counts by the text that it shows. */
function idOf(value: WireValue): string {
  if (isGroup(value))
    return value.kind === Kind.BigInt || value.kind === Kind.Text ? idOf(value.items[0]) : "";
  if (typeof value === "number") return String(value);
  return typeof value === "string" && value !== REDACTED && value !== "[Unreadable]" ? value : "";
}

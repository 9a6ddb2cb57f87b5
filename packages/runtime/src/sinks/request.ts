import { readContext, type Skim, type SkimmedContext } from "../format/skim.js";
import { type Context, isGroup, Kind, REDACTED, type WireValue } from "../format/wire.js";

/** The keys that name a request, best first. Several requests can share a trace. */
const ID_KEYS = [/^(x-)?req(uest)?([_.-]?id)?$/i, /^(x-)?(job|correlation|trace)([_.-]?id)?$/i];

/**
 * The same text for all contexts of one request, and "" for none. A request is named by its ID, or
 * else by its outermost `withContext` call, or else by all its fields.
 */
export function requestOf(block: Skim, context: SkimmedContext | undefined): string {
  if (!context) return "";
  context.request ??= nameOf(readContext(block, context));
  return context.request;
}

function nameOf({ fields: { items }, scope }: Context): string {
  for (const pattern of ID_KEYS) {
    for (let i = 1; i < items.length; i += 2) {
      const key = items[i];
      const id = typeof key === "string" && pattern.test(key) && idIn(items[i + 1]);
      if (id) return id;
    }
  }
  if (scope !== undefined) return `\0${scope}`;
  return items.length > 1 ? `\0${JSON.stringify(items)}` : "";
}

/** pino-http binds the whole request, with its ID inside. */
function idIn(value: WireValue): string {
  if (isGroup(value) && value.kind === Kind.Object)
    return idIn(value.items.filter((_, i) => i % 2 === 0 && value.items[i - 1] === "id")[0]);
  const isId = typeof value === "number" || (typeof value === "string" && value !== REDACTED);
  return isId ? String(value) : "";
}

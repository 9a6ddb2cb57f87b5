import { type Context, REDACTED } from "../format/wire.js";

interface Named extends Context {
  request?: string;
}

/** The keys that name a request, best first. Several requests can share a trace. */
const ID_KEYS = [/^(x-)?req(uest)?([_.-]?id)?$/i, /^(x-)?(job|correlation|trace)([_.-]?id)?$/i];

/**
 * The same text for all contexts of one request, and "" for none. A request is named by its ID, or
 * else by its outermost `withContext` call, or else by all its fields.
 */
export function requestOf(context: Named | undefined): string {
  if (!context) return "";
  context.request ??= nameOf(context);
  return context.request;
}

function nameOf({ fields: { items }, scope }: Context): string {
  for (const pattern of ID_KEYS) {
    for (let i = 1; i < items.length; i += 2) {
      const id = items[i + 1];
      const isId = typeof id === "number" || (typeof id === "string" && id && id !== REDACTED);
      if (isId && typeof items[i] === "string" && pattern.test(items[i] as string)) return `=${id}`;
    }
  }
  if (scope !== undefined) return `#${scope}`;
  return items.length > 1 ? JSON.stringify(items) : "";
}

import { copyFields, copySimpleFields, mergeFields, useContexts } from "../api/context.js";
import { state } from "../api/state.js";
import { type Context, createContext, type Group } from "../format/wire.js";
import type { Loose } from "../host/native.js";
import { createContextStore } from "./context-store.js";

/**
 * Calls `run`, and returns its result. Every record that is logged during that call gets `fields`,
 * also after an `await` or in a callback. The fields are copied at once, and are added to those of
 * an outer `withContext`.
 *
 * @example
 * await withContext({ requestId }, () => handle(request));
 */
export function withContext<Result>(fields: object, run: () => Result): Result {
  if (typeof run !== "function")
    throw new TypeError("mlog: withContext(fields, run) takes an object and then a function");
  if (!state.contextStore) {
    // Not before the first call: before Node 24, a store slows every `await` of the program.
    state.contextStore = createContextStore();
    useContexts();
  }
  const outer = state.contextStore.getStore();
  const own = copySimpleFields(fields as Loose) ?? copyFields(fields, "context");
  const context = outer
    ? createContext(mergeFields(outer.fields, own), outer.scope)
    : outermost(own);
  return state.contextStore.run(context, run);
}

function outermost(fields: Group): Context {
  state.scopes = (state.scopes ?? 0) + 1;
  const context = createContext(fields, state.scopes);
  // No earlier context has this scope, so the fields need not be hashed to look for an equal one.
  context.hash = state.scopes & 0x3fffffff;
  return context;
}

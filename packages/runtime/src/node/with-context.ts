import { AsyncLocalStorage } from "node:async_hooks";
import { copyFields, mergeFields, useContexts } from "../api/context.js";
import { state } from "../api/state.js";
import { type Context, createContext } from "../format/wire.js";

/**
 * Attaches `fields` to every record that is logged within `run`, also after an `await` or in a
 * callback. It copies the fields at once, adds them to those of an outer call, and returns what
 * `run` returns.
 *
 * @example
 * await withContext({ requestId }, () => handle(request));
 */
export function withContext<Result>(fields: object, run: () => Result): Result {
  if (typeof run !== "function")
    throw new TypeError("mlog: withContext(fields, run) takes an object and then a function");
  if (!state.contextStore) {
    // Not before the first call: on Node 20, using one slows every `await` of the program.
    state.contextStore = new AsyncLocalStorage<Context>();
    useContexts();
  }
  const outer = state.contextStore.getStore();
  const own = copyFields(fields, "context");
  if (!outer) state.scopes = (state.scopes ?? 0) + 1;
  const context = outer
    ? createContext(mergeFields(outer.fields, own), outer.scope)
    : createContext(own, state.scopes);
  return state.contextStore.run(context, run);
}

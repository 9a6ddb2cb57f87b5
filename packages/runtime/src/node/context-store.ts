// Carries a context along a program's callbacks and promises.

import {
  AsyncLocalStorage,
  createHook,
  executionAsyncId,
  executionAsyncResource,
} from "node:async_hooks";
import type { Context } from "@mlog/format";
import type { ContextStore } from "../api/state.js";

type Resource = Record<symbol, Context | undefined>;

export function createContextStore(): ContextStore {
  // Before Node 24, `AsyncLocalStorage` is built on async hooks, which this method serves. Other
  // engines may have a stub of it, and of the hooks.
  const { bun, deno } = process.versions;
  const usesHooks = "_propagate" in AsyncLocalStorage.prototype && !bun && !deno;
  return usesHooks ? hookedStore() : new AsyncLocalStorage();
}

/**
 * Like such an `AsyncLocalStorage`, it hands the context from the running resource to each new one.
 * But that one looks it up again for every promise and tick, which costs a server some 3% of its time.
 */
function hookedStore(): ContextStore {
  const key = Symbol("mlog context");
  /** The resource that was asked last, and its answer. */
  const last: { id: number; context: Context | undefined } = { id: 0, context: undefined };

  function getStore(): Context | undefined {
    const id = executionAsyncId();
    // Several resources can run under 0 and 1.
    if (id !== last.id || id < 2) {
      last.context = (executionAsyncResource() as Resource)[key];
      last.id = id;
    }
    return last.context;
  }

  function init(_id: number, type: string, _trigger: number, resource: object): void {
    const context = getStore();
    const heir = resource as Resource;
    // Promises and ticks are never used again, so they have no old context to clear. Each has a
    // statement of its own, since V8 is fastest where a statement meets only one kind of object.
    if (type === "PROMISE") {
      if (context) heir[key] = context;
    } else if (type === "TickObject") {
      if (context) heir[key] = context;
    } else heir[key] = context;
  }

  function run<Result>(context: Context, action: () => Result): Result {
    const resource = executionAsyncResource() as Resource;
    const outer = getStore();
    resource[key] = last.context = context;
    try {
      return action();
    } finally {
      resource[key] = outer;
      last.id = 0;
    }
  }

  const hook = createHook({ init }).enable();
  return { getStore, run, disable: (): void => void hook.disable() };
}

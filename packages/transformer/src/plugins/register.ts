// `node --import mlog-ts/register app.js`. Where Node runs module hooks on a thread of their own, it
// loads this file there once more, with a query, and calls its exports.

import Module, { type LoadFnOutput, type LoadHook, type ResolveHook } from "node:module";
import { isDenial } from "../common/permissions.js";
import { explainDenial, fail, isAtLeast, tooOld } from "./failures.js";
import { rewriteLoaded, rewriteRequired } from "./node-hooks.js";
import { rewriteRequiredModules } from "./node-require-esm.js";

/** `module.registerHooks`, which Node 20 lacks. */
type RegisterHooks = (hooks: {
  load?(
    url: string,
    context: object,
    next: (url: string, context: object) => LoadFnOutput,
  ): unknown;
  resolve?(
    specifier: string,
    context: { parentURL?: string },
    next: (specifier: string, context: object) => unknown,
  ): unknown;
}) => void;

/**
 * The first release of each line in which `registerHooks` works beside other tools' hooks. tsx
 * changes over at the same releases, so its hooks and ours are always of one kind.
 */
const IN_THREAD_SINCE: Record<number, string> = { 22: "22.22.3", 24: "24.11.1", 25: "25.1.0" };
/** The first with `module.register`. */
const OLDEST_NODE = "20.6";

// A loader that is registered after us may read a file itself, and never ask us for it. When the
// entry point is resolved, all of them are registered, so we then add a hook outside of theirs.
const url = new URL("../esm/register.js", import.meta.url);
const role = new URL(import.meta.url).search;
let isOutermost = role === "?outer";

function becomeOutermost(parentURL: string | undefined, register: () => void): void {
  if (isOutermost || parentURL) return;
  isOutermost = true;
  register();
}

/** @internal */
export const load: LoadHook = async (url, context, next) =>
  rewriteLoaded(url, await next(url, context));

/** @internal */
export const resolve: ResolveHook = (specifier, context, next) => {
  becomeOutermost(context.parentURL, () => Module.register(`${url}?outer`));
  return next(specifier, context);
};

function hooksRunInThread(): boolean {
  const { node } = process.versions;
  return isAtLeast(node, IN_THREAD_SINCE[Number.parseInt(node, 10)] ?? "26");
}

function registerInThread(): void {
  const { registerHooks } = Module as unknown as { registerHooks: RegisterHooks };
  const addLoadHook = (): void =>
    registerHooks({ load: (url, context, next) => rewriteLoaded(url, next(url, context)) });
  addLoadHook();
  registerHooks({
    resolve(specifier, context, next) {
      becomeOutermost(context.parentURL, addLoadHook);
      return next(specifier, context);
    },
  });
}

function registerOnOwnThread(): void {
  try {
    Module.register(`${url}?inner`);
    rewriteRequiredModules();
  } catch (error) {
    if (!isDenial(error)) throw error;
    // Where no thread may start, no other tool has hooks on one, so ours cannot clash with them.
    if (error.permission === "WorkerThreads" && "registerHooks" in Module) registerInThread();
    else fail(explainDenial(error));
  }
}

if (!role) {
  if (process.versions.bun) fail('"mlog-ts/register" is for Node. In Bun, preload "mlog-ts/bun".');
  if (!Module.register) fail(tooOld("Node", OLDEST_NODE, process.versions.node));
  rewriteRequired();
  if (hooksRunInThread()) registerInThread();
  else registerOnOwnThread();
}

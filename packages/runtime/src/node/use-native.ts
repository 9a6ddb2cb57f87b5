import { host } from "../host/host.js";
import { native } from "../host/native.js";
import { copyLong } from "./copy-long.js";
import { summarize } from "./summarize.js";

/** It imports nothing of Node, because hosts that only resemble Node resolve its entry point too. */
export function useNative(): void {
  native.summarize = summarize;
  const options = { depth: 8, breakLength: Infinity, stylize: String };
  native.inspectWith = [options.depth, options, host.process?.getBuiltinModule?.("util")?.inspect];
  if (typeof Buffer === "function") native.copyLong = copyLong;
}

import { textOf } from "@mlog/format";
import {
  type ContextFields,
  fillHints,
  isSnapshot,
  type Pair,
  type Snapshot,
  type Value,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import { type Frame, type Origins, replaceFrames } from "./frames.js";

/** Finds the origins of one stack's frames. */
export type Trace = (frames: readonly Frame[], release: string | undefined) => Origins;

export type Rewrite = (record: LogRecord) => LogRecord;

type RewriteText = (text: string) => string;

/**
 * Makes the function that gives a record the original frames, wherever it holds a stack. Records
 * share values, so it copies what it changes. A record without such frames is returned as it is.
 */
export function frameRewriter(trace: Trace): Rewrite {
  // Outputs rely on a context's records sharing one list, and so does its rewritten form.
  const contexts = new WeakMap<ContextFields, ContextFields>();

  return (record) => {
    const inText: RewriteText = (text) =>
      replaceFrames(text, (frames) => trace(frames, record.release));
    const values = inList(record.values, (value) => inValue(value, inText));
    let { msg, context } = record;
    // Only a site's message can be made again. The others have dropped some of their values.
    if (!record.site) msg = inText(msg);
    else if (values !== record.values) msg = fillHints(textOf(record.site), values);
    if (context) {
      const rewritten = contexts.get(context) ?? inContext(context, inText);
      contexts.set(context, rewritten);
      context = rewritten;
    }
    if (values === record.values && msg === record.msg && context === record.context) return record;
    return { ...record, values, msg, ...(context && { context }) };
  };
}

function inContext(context: ContextFields, inText: RewriteText): ContextFields {
  return inList(context, (field) => {
    const value = inValue(field[1], inText);
    return Object.is(value, field[1]) ? field : ([field[0], value] as const);
  });
}

function inValue(value: Value, inText: RewriteText): Value {
  if (typeof value === "string") return inText(value);
  return isSnapshot(value) ? inSnapshot(value, inText) : value;
}

function inSnapshot(value: Snapshot, inText: RewriteText): Snapshot {
  const one = (item: Value): Value => inValue(item, inText);
  const pairs = (entries: Pair[]): Pair[] => inList(entries, (pair) => inList(pair, one) as Pair);
  switch (value.kind) {
    case "array":
    case "set":
      return changed(value, { items: inList(value.items, one) });
    case "map":
    case "object":
      return changed(value, { entries: pairs(value.entries) });
    case "error": {
      const { message, stack, entries } = value;
      return changed(value, { message: one(message), stack: one(stack), entries: pairs(entries) });
    }
    case "text":
      return changed(value, { text: one(value.text) });
    case "cut":
      if (typeof value.kept !== "string") return value;
      // The mark keeps a frame that was cut in its column from passing for a whole one.
      return changed(value, { kept: inText(`${value.kept}…`).slice(0, -1) });
  }
}

/** The list itself, if no item changes. */
function inList<List extends readonly unknown[]>(
  list: List,
  rewrite: (item: List[number]) => List[number],
): List | List[number][] {
  let copy: List[number][] | undefined;
  for (let i = 0; i < list.length; i++) {
    const item = rewrite(list[i]);
    if (Object.is(item, list[i])) continue;
    copy ??= [...list];
    copy[i] = item;
  }
  return copy ?? list;
}

/** The object itself, if it has these properties already. */
function changed<T extends object>(object: T, properties: Partial<T>): T {
  const keys = Object.keys(properties) as (keyof T)[];
  const isSame = keys.every((key) => Object.is(object[key], properties[key]));
  return isSame ? object : { ...object, ...properties };
}

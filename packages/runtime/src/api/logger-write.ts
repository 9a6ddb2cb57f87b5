// One call of a logger object. Its record holds the tag, the message, the fields and the message's values.

import {
  BuiltInSite,
  type Context,
  group,
  Kind,
  NO_TIME,
  REDACTED,
  type WireValue,
} from "../format/wire.js";
import type { Loose } from "../host/native.js";
import { openBlock } from "../ring/ring.js";
import { hidePaths, type Path } from "../values/paths.js";
import { readCall, type Serializers } from "../values/pino-call.js";
import { snapshot } from "../values/snapshot.js";
import { appendGiven } from "../write/copy.js";
import { copyFields, mergeFields, nest } from "./context.js";
import { ring, state } from "./state.js";

/** All that a child inherits. */
export interface Settings {
  tag: string;
  tagIndex: number;
  /** The levels that were set for this logger. Without any, it follows its parent. */
  mask: number | undefined;
  parent: Settings | undefined;
  serializers: Serializers | undefined;
  paths: Path[];
  prefix: string;
  /** The objects that were bound, outermost first, and the copy of them all. */
  bound: Loose[];
  context: Context | undefined;
}

export function isOn(settings: Settings, level: number): boolean {
  let owner = settings;
  while (owner.mask === undefined && owner.parent) owner = owner.parent;
  return (state.on[settings.tagIndex] & (owner.mask ?? 127) & (1 << level)) !== 0;
}

export function write(settings: Settings, level: number, call: unknown[]): void {
  if (!isOn(settings, level)) return;
  const { tag, prefix, serializers, paths, context: bindings } = settings;
  const { fields, message, values } = readCall(call, serializers);
  let copy = fields === undefined ? undefined : copyFields(fields, "value");
  let text = prefix && typeof message === "string" ? prefix + message : (message as WireValue);
  if (typeof text !== "string") [text] = snapshot(ring, [text]).items;
  if (values.length) snapshot(ring, values);
  if (paths.length) {
    for (const item of [text, copy, ...values]) hidePaths(item as WireValue, paths);
    if (paths.some((path) => path.length === 1 && /^(msg|\*)$/.test(path[0]))) {
      text = REDACTED;
      values.length = 0;
    }
  }
  // Format version 1 has no contexts, so there the bindings go among the fields.
  if (bindings && !ring.shapes) copy = copy ? mergeFields(bindings.fields, copy) : bindings.fields;
  const items = copy || values.length ? [tag, text, copy] : [tag, text];
  for (const value of values) items.push(value as WireValue);
  const record = group(Kind.Array, items);
  const context = nest(ring.notes?.read(), bindings);
  ring.now = ring.clock ? ring.clock() : NO_TIME;
  if (!ring.slotSize) openBlock(ring);
  appendGiven(ring, { context }, BuiltInSite.Logger + level, level, record);
  ring.alert?.(level);
}

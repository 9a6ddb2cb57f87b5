// One call of a logger object. Its record holds the tag, the message, the fields and the message's values.

import {
  BuiltInSite,
  type Context,
  type Group,
  group,
  Kind,
  NO_TIME,
  REDACTED,
  type WireValue,
} from "../format/wire.js";
import { openBlock } from "../ring/ring.js";
import { toPlain } from "../values/groups.js";
import { THROWING } from "../values/leaves.js";
import { hideFromToJson, hidePaths, type Path, trimCauses } from "../values/paths.js";
import { format, readCall, type Serializers, serialize } from "../values/pino-call.js";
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
  /** The copy of all its bindings. */
  context: Context | undefined;
}

export function isOn(settings: Settings, level: number): boolean {
  let owner = settings;
  while (owner.mask === undefined && owner.parent) owner = owner.parent;
  return (state.on[settings.tagIndex] & (owner.mask ?? 127) & (1 << level)) !== 0;
}

/** Like `copyFields`, with the paths hidden. */
export function copyRedacted(source: unknown, paths: Path[], key: string): Group {
  return hidden(copyFields(prepared(source, paths), key), paths);
}

function copyValue(source: unknown, paths: Path[]): WireValue {
  return hidden(snapshot(ring, [prepared(source, paths)]).items[0], paths);
}

function prepared(source: unknown, paths: Path[]): unknown {
  try {
    for (const path of paths) source = hideFromToJson(source, path);
    return source;
  } catch {
    return THROWING;
  }
}

function hidden<Copy extends WireValue>(copy: Copy, paths: Path[]): Copy {
  if (paths.length) trimCauses(copy);
  hidePaths(copy, paths);
  return copy;
}

export function write(settings: Settings, level: number, call: unknown[]): void {
  if (!isOn(settings, level)) return;
  const { tag, prefix, serializers, paths, context: bindings } = settings;
  const { fields, message, values: given } = readCall(call, serializers);
  let copy = fields === undefined ? undefined : copyRedacted(fields, paths, "value");
  let values = given.map((value) => copyValue(value, paths));
  let text: unknown = prefix && typeof message === "string" ? prefix + message : message;
  if (text !== undefined && serializers?.msg) {
    const whole = values.length ? format(text as string, values.map(toPlain)) : text;
    text = serialize(serializers.msg, whole);
    values = [];
  }
  if (text !== undefined && (paths.length || typeof text !== "string")) {
    // To a path, the message is the field `msg`.
    text = copyRedacted({ msg: text }, paths, "msg").items[2];
    if (text === REDACTED) values = [];
  }
  // Format version 1 has no contexts, so there the bindings go among the fields.
  if (bindings && !ring.shapes) copy = copy ? mergeFields(bindings.fields, copy) : bindings.fields;
  const head = copy || values.length ? [tag, text as WireValue, copy] : [tag, text as WireValue];
  const record = group(Kind.Array, values.length ? head.concat(values) : head);
  const context = nest(ring.notes?.read(), bindings);
  ring.now = ring.clock ? ring.clock() : NO_TIME;
  if (!ring.slotSize) openBlock(ring);
  appendGiven(ring, { context }, BuiltInSite.Logger + level, level, record);
  ring.alert?.(level);
}

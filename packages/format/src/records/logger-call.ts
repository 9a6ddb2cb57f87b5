// The record of a logger object's call has no site. It holds the tag, the message, an object of
// fields and the message's values, and means what pino makes of those.

import { plainText } from "../values/inspect.js";
import { jsonValue } from "../values/json-value.js";
import { isSnapshot, type Value, withoutMarks } from "../values/value.js";
import { fillPlaceholders } from "../wire/logger-call.js";
import { DEFAULT_TAG } from "../wire/tag.js";
import type { LogRecord } from "./record.js";
import { spreadFields } from "./spread.js";

type Meaning = Pick<LogRecord, "tag" | "msg" | "values"> & { names: readonly string[] };

/** All its `values` are named fields. */
export function loggerCall(all: Value[]): Meaning {
  const { items, missing } = withoutMarks(all);
  const [tag, message, fields, ...rest] = items;
  const spread =
    fields === undefined ? { names: [], values: [] } : spreadFields(["fields"], [fields]);
  const names = [...spread.names];
  const { values } = spread;
  let text = message;
  if (text === undefined) {
    const at = names.indexOf("msg");
    const error = values[names.indexOf("err")];
    if (at >= 0) {
      names.splice(at, 1);
      [text] = values.splice(at, 1);
    } else text = isSnapshot(error) && error.kind === "error" ? error.message : "";
  }
  if (missing) {
    names.push("…");
    values.push({ kind: "cut", missing });
  }
  return {
    tag: tag === undefined ? DEFAULT_TAG : plainText(tag),
    msg: rest.length
      ? fillPlaceholders(plainText(text), rest, plainText, jsonValue)
      : plainText(text),
    names,
    values,
  };
}

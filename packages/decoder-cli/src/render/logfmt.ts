import type { Value } from "../decode/values.js";
import { escapeControls } from "./escape.js";
import { besideKeys, type Field, fieldsOf } from "./fields.js";
import { plainText } from "./inspect.js";
import { jsonValue } from "./json-value.js";
import { sourceOf } from "./source.js";
import type { Columns, Format, Style } from "./style.js";
import { isDate } from "./time.js";

const RESERVED = new Set(["time", "uptime", "level", "tag", "writer", "caller", "msg"]);
/** Printable ASCII other than a space, `"`, `=` and `\`. */
const BARE = /^[!#-<>-[\]-~]+$/;
const NOT_IN_KEY = /[^\p{L}\p{N}_.$#-]/gu;

export function logfmtFormat({ showSource, showWriter }: Style, { writers }: Columns): Format {
  return (record) => {
    const { time, level, tag, writer, site, msg } = record;
    const pairs: Field[] = [];
    if (time !== undefined) pairs.push(isDate(time) ? ["time", new Date(time)] : ["uptime", time]);
    pairs.push(["level", level], ["tag", tag]);
    if (showWriter || writers.several) pairs.push(["writer", writers.label(writer)]);
    if (showSource && site?.file) pairs.push(["caller", sourceOf(site)]);
    pairs.push(["msg", msg]);
    // logfmt cannot quote a key.
    const fields = fieldsOf(record).map(
      ([name, value]): Field => [name.replace(NOT_IN_KEY, "_") || "_", value],
    );
    return [...pairs, ...besideKeys(fields, RESERVED)]
      .map(([key, value]) => `${key}=${quoted(valueText(value))}`)
      .join(" ");
  };
}

function valueText(value: Value): string {
  if (typeof value !== "object") return Object.is(value, -0) ? "-0" : plainText(value);
  const json = jsonValue(value);
  return json[0] === '"' ? JSON.parse(json) : json;
}

function quoted(text: string): string {
  return BARE.test(text) ? text : escapeControls(JSON.stringify(text));
}

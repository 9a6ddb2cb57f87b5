import {
  besideKeys,
  type Columns,
  escapeControls,
  type Field,
  type Formatter,
  fieldsOf,
  isDate,
  isoTime,
  jsonValue,
  plainText,
  type Style,
  siteLocation,
  type Value,
} from "@mlog/format/render";

const RESERVED = new Set(["time", "uptime", "level", "tag", "writer", "caller", "msg"]);
const RESERVED_WITH_RELEASE = new Set([...RESERVED, "release"]);
/** Printable ASCII other than a space, `"`, `=` and `\`. */
const BARE = /^[!#-<>-[\]-~]+$/;
const NOT_IN_KEY = /[^\p{L}\p{N}_.$#-]/gu;

export function logfmtFormat({ showSource, showWriter }: Style, { writers }: Columns): Formatter {
  return (record) => {
    const { time, microseconds, level, tag, writer, site, msg, release, context = [] } = record;
    const pairs: Field[] = [];
    if (time !== undefined)
      pairs.push(isDate(time) ? ["time", isoTime(time, microseconds)] : ["uptime", time]);
    pairs.push(["level", level], ["tag", tag]);
    if (showWriter || writers.several) pairs.push(["writer", writers.label(writer)]);
    if (release) pairs.push(["release", release]);
    if (showSource && site?.file) pairs.push(["caller", siteLocation(site)]);
    pairs.push(["msg", msg]);
    // logfmt cannot quote a key.
    const fields = [...fieldsOf(record), ...context].map(
      ([name, value]): Field => [name.replace(NOT_IN_KEY, "_") || "_", value],
    );
    return [...pairs, ...besideKeys(fields, release ? RESERVED_WITH_RELEASE : RESERVED)]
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

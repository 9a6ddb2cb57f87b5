import { besideKeys, type Field, fieldsOf } from "../records/fields.js";
import { isDate } from "../text/time.js";
import { jsonObject } from "../values/json-value.js";
import type { Level } from "../wire/levels.js";
import { withErrKey, withPinoErrors } from "./pino-error.js";
import { portableJson } from "./portable-json.js";
import { siteLocation } from "./site-location.js";
import type { Formatter, Style } from "./style.js";

/** pino has no NOTICE, and its tools show a number between its own as an unknown level. */
const NUMBERS: Record<Level, number> = {
  trace: 10,
  debug: 20,
  info: 30,
  notice: 30,
  warn: 40,
  error: 50,
  fatal: 60,
};

/** The keys written here, and those that pino-pretty gives a meaning. */
const RESERVED = new Set(
  "level time timestamp uptime pid hostname thread name caller msg type stack".split(" "),
);
const RESERVED_WITH_RELEASE = new Set([...RESERVED, "release"]);

/** JSON lines as pino writes them, with the tag as the logger's name and the context as its bindings. */
export function pinoFormat({ showSource }: Style): Formatter {
  return (record) => {
    const { level, time, writer, tag, site, msg, release, context = [] } = record;
    const pairs: Field[] = [["level", NUMBERS[level]]];
    // As `time`, a clock since boot would read as 1970.
    if (time !== undefined) pairs.push([isDate(time) ? "time" : "uptime", time]);
    if (writer.process) pairs.push(["pid", writer.process]);
    if (writer.name) pairs.push(["hostname", writer.name]);
    if (writer.thread) pairs.push(["thread", writer.thread]);
    if (release) pairs.push(["release", release]);
    pairs.push(["name", tag]);
    if (showSource && site?.file) pairs.push(["caller", siteLocation(site)]);
    // The fields have the first claim to their names, but pino writes the bindings before them.
    const fields = besideKeys(
      [...withErrKey(fieldsOf(record)), ...context],
      release ? RESERVED_WITH_RELEASE : RESERVED,
    ).map(([key, value]): Field => [key, withPinoErrors(value)]);
    const bindings = fields.splice(record.values.length);
    return portableJson(jsonObject([...pairs, ...bindings, ...fields, ["msg", msg]]));
  };
}

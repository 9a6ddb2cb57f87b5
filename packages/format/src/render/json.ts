import { fieldsOf } from "../records/fields.js";
import type { LogRecord } from "../records/record.js";
import { jsonObject, jsonValue } from "../values/json-value.js";
import { portableJson } from "./portable-json.js";

/** One line of `--format json`. */
export function jsonLine(record: LogRecord): string {
  const {
    time = null,
    level,
    tag,
    msg,
    id,
    site,
    names,
    values,
    context,
    release,
    writer,
  } = record;
  const fields = site || names ? fieldsOf(record) : [];
  const head = JSON.stringify({
    time,
    level,
    tag,
    msg,
    id,
    file: site?.file ?? null,
    line: site?.line ?? null,
    function: site?.function ?? null,
  });
  const shared = context ? `,"context":${jsonObject(context)}` : "";
  const released = release ? `,"release":${JSON.stringify(release)}` : "";
  const tail = `"values":[${values.map(jsonValue)}],"fields":${jsonObject(fields)}${shared}${released},"writer":${JSON.stringify(writer)}`;
  return portableJson(`${head.slice(0, -1)},${tail}}`);
}

import { textOf } from "@mlog/format";
import {
  type ByteBuffer,
  type Columns,
  compile,
  contextValue,
  escapeControls,
  freeKeys,
  isDate,
  isoTime,
  jsonValue,
  type Layout,
  messageText,
  plainText,
  type Renderer,
  type Signature,
  type Slot,
  type Style,
  siteLocation,
  type Value,
} from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";

const RESERVED = new Set(["time", "uptime", "level", "tag", "writer", "caller", "msg"]);
const RESERVED_WITH_RELEASE = new Set([...RESERVED, "release"]);
/** Printable ASCII other than a space, `"`, `=` and `\`. */
const BARE = /^[!#-<>-[\]-~]+$/;
const NOT_IN_KEY = /[^\p{L}\p{N}_.$#-]/gu;

export function logfmtRenderer({ showSource, showWriter }: Style, { writers }: Columns): Renderer {
  const addWriter: Slot = (out, { writer }) => {
    if (showWriter || writers.several) out.addText(` writer=${quoted(writers.label(writer))}`);
  };
  return compile((signature) => {
    const { level, tag, site, release, names, contextNames } = signature;
    // logfmt cannot quote a key.
    const keys = freeKeys(
      [...names, ...contextNames].map((name) => name.replace(NOT_IN_KEY, "_") || "_"),
      release ? RESERVED_WITH_RELEASE : RESERVED,
    );
    const slots = [
      ...names.map(
        (_, i): Slot =>
          (out, { values }) =>
            addValue(out, values[i]),
      ),
      ...contextNames.map(
        (_, i): Slot =>
          (out, record) =>
            addValue(out, contextValue(record, i)),
      ),
    ];
    return [
      [addTime, `level=${level} tag=${quoted(tag)}`, addWriter],
      release ? ` release=${quoted(release)}` : "",
      showSource && site?.file ? ` caller=${quoted(siteLocation(site))}` : "",
      [" msg=", quotedMessage(signature)],
      keys.map((key, i) => [` ${key}=`, slots[i]]),
    ];
  });
}

function addTime(out: ByteBuffer, { time, microseconds }: LogRecord): void {
  if (time === undefined) return;
  out.addText(isDate(time) ? `time=${isoTime(time, microseconds)} ` : `uptime=${time} `);
}

/** A space in the site's own text settles that its messages need quotes. */
function quotedMessage(signature: Signature): Layout {
  const { site } = signature;
  if (site && textOf(site).parts.some((part) => part.includes(" ")))
    return ['"', messageText(signature, inQuotes), '"'];
  return (out, { msg }) => out.addText(quoted(msg));
}

function addValue(out: ByteBuffer, value: Value): void {
  out.addText(quoted(valueText(value)));
}

function valueText(value: Value): string {
  if (typeof value !== "object") return Object.is(value, -0) ? "-0" : plainText(value);
  const json = jsonValue(value);
  return json[0] === '"' ? JSON.parse(json) : json;
}

function quoted(text: string): string {
  return BARE.test(text) ? text : `"${inQuotes(text)}"`;
}

function inQuotes(text: string): string {
  return escapeControls(JSON.stringify(text).slice(1, -1));
}

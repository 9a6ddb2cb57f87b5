// The decoder's formats and filters, for records that the runtime has logged in this process.

import { createRenderer } from "../../../packages/decoder-cli/src/render/formats.js";
import { syslogEncoder } from "../../../packages/decoder-cli/src/render/syslog.js";
import { DEFAULT_STYLE, formatterOf, WriterLabels } from "../../../packages/format/src/render.js";

/** A line for each record, in UTC and without the process ID. The format may also be `syslog`. */
export function formatted(records, format, more = {}) {
  const style = { ...DEFAULT_STYLE, color: "off", utc: true, format, ...more };
  const columns = { tagWidth: 6, writers: new WriterLabels() };
  if (format !== "syslog")
    return records
      .map(formatterOf(createRenderer(style, columns)))
      .map((line) => line.replace(/"pid":\d+,/, ""));
  const layout = { facility: "user", hostname: "host", maxSize: 8000 };
  return records
    .map(syslogEncoder(layout, { ...style, format: "text" }, columns))
    .map((bytes) => new TextDecoder().decode(bytes).replace(` ${records[0].writer.process} `, " "));
}

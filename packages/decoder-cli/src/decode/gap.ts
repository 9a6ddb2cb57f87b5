import { plural } from "@mlog/format/render";
import { type Block, placeOf } from "../model/block.js";
import type { Remark, Writer } from "../model/entries.js";

/** The records that a series lacks, from the number `from` up to its next block. */
export interface Gap {
  block: Block;
  from: number;
  /** Whether that block is the first of its series. */
  isFirst: boolean;
}

/** `records` is how many of the gap's records are missing. */
export function gapRemark({ block, from, isFirst }: Gap, records: number): Remark {
  const { oldest, afterFilter, writer } = block;
  const count = plural(records, isFirst || oldest ? "earlier record" : "record");
  const [was, is] = records === 1 ? ["was", "is"] : ["were", "are"];
  const say = (kind: Remark["kind"], what: string): Remark => ({
    type: "remark",
    writer,
    records,
    kind,
    message: `${count} ${what}`,
  });
  if (oldest) return say("overwritten", `${was} overwritten`);
  if (isFirst) return say("earlier", `${is} not in this input`);
  if (afterFilter) return say("earlier", `went to a filtered sink, and ${is} not in this input`);
  return say("lost", `${was} lost or dropped after record ${from}, before ${placeOf(block)}`);
}

/** The remark on a gap that is known only at the end of an input whose newest blocks came first. */
export function lateGapRemark(writer: Writer, from: number, to: number): Remark {
  const records = to - from;
  const [was, is] = records === 1 ? ["was", "is"] : ["were", "are"];
  const message = from
    ? `${plural(records, "record")} ${was} lost or dropped after record ${from}`
    : `${plural(records, "earlier record")} ${is} not in this input`;
  return { type: "remark", writer, records, kind: from ? "lost" : "earlier", message };
}

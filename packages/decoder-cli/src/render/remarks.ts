import { escapeControls, type WriterLabels } from "@mlog/format/render";
import type { PlainText, Remark } from "../model/entries.js";

/** The bar keeps text from between the blocks from passing for a record. */
export function passedLine({ text }: PlainText): string {
  return `| ${escapeControls(text)}`;
}

export function remarkText({ message, writer }: Remark, writers: WriterLabels): string {
  const who = writer && writers.several ? `[${writers.label(writer)}] ` : "";
  return who + escapeControls(message);
}

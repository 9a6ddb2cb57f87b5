// Recognises a dump that something has treated as text, and says what it did.

import { BlockFormat, textEncoding } from "@mlog/format";
import { toBinaryString } from "./bytes.js";

export const TEXT_MODE =
  "each LF in it became CRLF, as when it is written or sent in text mode; copy it as binary, or set the terminal to raw";

const MAGIC_TAIL = new RegExp(`ML[\x01-${String.fromCharCode(BlockFormat.Version)}]`);

const LF = 0x0a;
const CR = 0x0d;

/** Whether there are line feeds, and each follows a carriage return. In a block, few do. */
export function hasOnlyCrlf(bytes: Uint8Array): boolean {
  let at = bytes.indexOf(LF);
  if (at < 0) return false;
  while (at >= 0 && bytes[at - 1] === CR) at = bytes.indexOf(LF, at + 1);
  return at < 0;
}

/** The cause, if these bytes were a dump before something treated them as text. */
export function describeTextConversion(start: Uint8Array): string | undefined {
  const encoding = textEncoding(start);
  const text = new TextDecoder(encoding).decode(start);
  // What is left of the magic number, whose first byte is in no text encoding's ASCII range.
  const at = text.search(MAGIC_TAIL);
  if (at < 1) return undefined;
  const bytesOnly = "the bytes are lost, so save it again as binary";
  if (encoding !== "utf-8")
    return `it is a dump that was saved as UTF-16 text, as PowerShell's > and Out-File do; ${bytesOnly}: write the file from the program, or redirect with cmd /c`;
  if (start[0] === 0xf7)
    return hasOnlyCrlf(start) ? `it is a damaged dump: ${TEXT_MODE}` : undefined;
  const isReencoded =
    text[at - 1] === "\ufffd"
      ? toBinaryString(start).includes(`\xef\xbf\xbd${text.slice(at, at + 3)}`)
      : text[at - 1] === "?" || text[at - 1] > "\x7f";
  return isReencoded
    ? `it is a dump that was converted to text, as by toString(), an editor or a PowerShell redirect; ${bytesOnly}`
    : undefined;
}

import { BlockFormat, Header } from "@mlog/format";
import { ring, useHeader } from "../thread/state.js";
import type { Change, GivenOptions } from "./options.js";

export function $name({ name }: GivenOptions): Change {
  if (name === undefined) return undefined;
  // One character for each byte of UTF-8, in engines without TextEncoder too.
  const utf8 = unescape(encodeURIComponent(name));
  if (utf8.length > BlockFormat.MaxNameSize) {
    throw new RangeError(`mlog: the name "${name}" is longer than 32 bytes`);
  }
  return () => {
    const header = new Uint8Array(Header.Name + utf8.length);
    header.set(ring.header.subarray(0, Header.Name));
    header[Header.NameSize] = utf8.length;
    for (let i = 0; i < utf8.length; i++) header[Header.Name + i] = utf8.charCodeAt(i);
    useHeader(header);
  };
}

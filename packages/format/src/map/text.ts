/** The encoding of a text file that starts with these bytes, by its BOM or its zero bytes. */
export function textEncoding(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

/** A text file's contents, without its BOM. Throws rather than guess at a legacy code page. */
export function decodeText(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(textEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${name} is not text in UTF-8 or UTF-16; if it is text, save it as UTF-8`);
  }
}

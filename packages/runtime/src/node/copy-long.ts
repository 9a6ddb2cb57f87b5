enum Long {
  /** From here on, a call into the engine costs less than a loop. */
  Length = 128,
  /** The hash takes in this many words. Reading them all would cost more than the copy. */
  Samples = 24,
}

/** V8 answers this without looking if it holds the string as Latin-1, as it does most. */
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** A `Buffer` over each ring's memory. */
const buffers = new WeakMap<DataView, Buffer>();

/** See `Native`. */
export function copyLong(view: DataView, at: number, text: string): number {
  return text.length < Long.Length || BEYOND_LATIN1.test(text) ? 0 : copy(view, at, text);
}

function copy(view: DataView, at: number, text: string): number {
  const { length } = text;
  let buffer = buffers.get(view);
  if (!buffer) {
    buffer = Buffer.from(view.buffer, view.byteOffset, view.byteLength);
    buffers.set(view, buffer);
  }
  buffer.write(text, at, length, "latin1");
  let hash = length;
  for (let i = length - 4, step = (length / Long.Samples) | 0; i >= 0; i -= step)
    hash = ((hash << 5) + (hash >>> 25) + view.getInt32(at + i, true)) | 0;
  return hash || 1;
}

// The little of Protocol Buffers' encoding that OTLP's logs need.

enum Wire {
  Varint = 0,
  Fixed64 = 1,
  Sized = 2,
  Fixed32 = 5,
}

/** Writes fields in turn. Their numbers are below 16, so that each key is one byte. */
export class ProtoWriter {
  private buffer = Buffer.allocUnsafe(4096);
  private at = 0;

  integer(field: number, value: number | bigint): void {
    this.key(field, Wire.Varint, 10);
    if (typeof value === "number" && value >= 0) {
      this.varint(value);
      return;
    }
    let rest = BigInt.asUintN(64, BigInt(value));
    for (; rest > 127n; rest >>= 7n) this.buffer[this.at++] = Number(rest & 127n) | 128;
    this.buffer[this.at++] = Number(rest);
  }

  fixed32(field: number, value: number): void {
    this.key(field, Wire.Fixed32, 4);
    this.at = this.buffer.writeUInt32LE(value, this.at);
  }

  fixed64(field: number, value: bigint): void {
    this.key(field, Wire.Fixed64, 8);
    this.at = this.buffer.writeBigUInt64LE(value, this.at);
  }

  double(field: number, value: number): void {
    this.key(field, Wire.Fixed64, 8);
    this.at = this.buffer.writeDoubleLE(value, this.at);
  }

  /** Half of a surrogate pair becomes U+FFFD, since receivers refuse invalid UTF-8. */
  string(field: number, text: string): void {
    const size = Buffer.byteLength(text);
    this.key(field, Wire.Sized, 5 + size);
    this.varint(size);
    this.at += this.buffer.write(text, this.at);
  }

  /** Writes bytes, or a message that is already encoded. */
  bytes(field: number, bytes: Uint8Array): void {
    this.key(field, Wire.Sized, 5 + bytes.length);
    this.varint(bytes.length);
    this.buffer.set(bytes, this.at);
    this.at += bytes.length;
  }

  message(field: number, writeFields: () => void): void {
    this.key(field, Wire.Sized, 1);
    // Most lengths fit one byte. For a longer one, the fields move up afterwards.
    const start = ++this.at;
    writeFields();
    const size = this.at - start;
    let extra = 0;
    while (size >= 128 ** (extra + 1)) extra++;
    this.reserve(extra);
    if (extra) this.buffer.copyWithin(start + extra, start, this.at);
    this.at = start - 1;
    this.varint(size);
    this.at += size;
  }

  /** Gives what was written, and starts again. */
  take(): Buffer {
    const bytes = Buffer.from(this.buffer.subarray(0, this.at));
    this.at = 0;
    return bytes;
  }

  private key(field: number, wire: Wire, room: number): void {
    this.reserve(1 + room);
    this.buffer[this.at++] = (field << 3) | wire;
  }

  private varint(value: number): void {
    let rest = value;
    for (; rest > 127; rest = Math.floor(rest / 128)) this.buffer[this.at++] = (rest % 128) | 128;
    this.buffer[this.at++] = rest;
  }

  private reserve(room: number): void {
    if (this.at + room > this.buffer.length)
      this.buffer = Buffer.concat([this.buffer], (this.at + room) * 2);
  }
}

/** A message's integers and sized fields, by their numbers. It is empty if the bytes are not a message. */
export function readFields(bytes: Uint8Array): Map<number, number | Uint8Array> {
  const fields = new Map<number, number | Uint8Array>();
  let at = 0;

  function varint(): number {
    let value = 0;
    for (let scale = 1; at < bytes.length && scale < 2 ** 70; scale *= 128) {
      value += (bytes[at] & 127) * scale;
      if (bytes[at++] < 128) return value;
    }
    at = Infinity;
    return 0;
  }

  while (at < bytes.length) {
    const key = varint();
    const [field, wire] = [Math.floor(key / 8), key % 8];
    if (wire === Wire.Varint) fields.set(field, varint());
    else if (wire === Wire.Sized) {
      const size = varint();
      fields.set(field, bytes.subarray(at, at + size));
      at += size;
    } else if (wire === Wire.Fixed64) at += 8;
    else at += wire === Wire.Fixed32 ? 4 : Infinity;
  }
  return at === bytes.length ? fields : new Map();
}

/** What each byte adds to a CRC-32. */
export const CRC_TABLE: Int32Array = new Int32Array(256);
for (let at = 0; at < 256; at++) {
  CRC_TABLE[at] = at;
  for (let bit = 0; bit < 8; bit++)
    CRC_TABLE[at] = (CRC_TABLE[at] >>> 1) ^ ((CRC_TABLE[at] & 1) * 0xedb88320);
}

/** The CRC-32 of gzip, as a signed integer. */
export function crc32(bytes: Uint8Array, at: number, end: number): number {
  let crc = -1;
  for (; at < end; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc;
}

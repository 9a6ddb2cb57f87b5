// Compressed files and archives, told by their first bytes.

import { toBinaryString } from "./bytes.js";

/** Enough for every signature but that of tar, which lies within the first `TAR_HEADER` bytes. */
export const SIGNATURE_SIZE = 8;
export const TAR_HEADER = 512;

export interface Packing {
  name: string;
  /** Where in the input one of the `signatures` stands. */
  at?: number;
  signatures: string[];
  /** What such a file is, and how to get at the log in it. */
  refusal: string;
}

function compression(name: string, command: string, ...signatures: string[]): Packing {
  const refusal = `it is compressed with ${name}; unpack it first, as with \`${command} FILE | mlog-decode\``;
  return { name, signatures, refusal };
}

function archive(name: string, command: string, ...signatures: string[]): Packing {
  const refusal = `it is a ${name} archive; unpack it first, as with \`${command} FILE\`, and pass the files or their folder`;
  return { name, signatures, refusal };
}

const PACKINGS = [
  compression("gzip", "gzip -dc", "\x1f\x8b\x08"),
  // pzstd starts with a frame that is to be skipped.
  compression("zstd", "zstd -dc", "\x28\xb5\x2f\xfd", "P*M\x18"),
  compression("xz", "xz -dc", "\xfd7zXZ\0"),
  compression("lzma", "xz -dc", "]\0\0\x80\0\xff\xff\xff", "]\0\0\0\x04\xff\xff\xff"),
  compression("bzip2", "bzip2 -dc", ...[..."123456789"].map((level) => `BZh${level}1AY&`)),
  compression("lz4", "lz4 -dc", '\x04"M\x18', "\x02!L\x18"),
  compression("lzip", "lzip -dc", "LZIP\x01"),
  compression("lzop", "lzop -dc", "\x89LZO\0"),
  compression("compress", "gzip -dc", "\x1f\x9d\x90"),
  archive("zip", "unzip", "PK\x03\x04", "PK\x05\x06", "PK\x07\x08"),
  archive("7z", "7z x", "7z\xbc\xaf\x27\x1c"),
  archive("RAR", "unrar x", "Rar!\x1a\x07"),
  { ...archive("tar", "tar -xf", "ustar\0", "ustar  \0"), at: 257 },
];

export function packingOf(start: Uint8Array): Packing | undefined {
  if (!start.length) return undefined;
  return PACKINGS.find(({ at = 0, signatures }) => {
    const text = toBinaryString(start.subarray(at, at + SIGNATURE_SIZE));
    return signatures.some((signature) => text.startsWith(signature));
  });
}

// The numbers of a base64 line. docs/formats.md explains them.

/** Where each field starts among the bytes that a line's digits stand for. */
export enum Line {
  Marker = 0,
  /** How many bytes of data follow. */
  Size = 2,
  /** The CRC-32 of all the data that this line is a part of. */
  Key = 3,
  Number = 7,
  Data = 10,
}

export enum LineFormat {
  /** The bytes F7 and "l", as one little-endian number. */
  Marker = 0x6c_f7,
  /** Makes lines of under 256 characters, which consoles and system logs leave whole. */
  MaxData = 174,
  /** After the data comes the low half of the CRC-32 of everything before it. */
  CheckSize = 2,
}

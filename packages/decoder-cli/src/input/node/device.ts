import { constants, createReadStream, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { isatty, ReadStream } from "node:tty";

/** Opens a serial port in raw mode. As a terminal, it would change, swallow and echo bytes. */
export function openDevice(path: string): Readable {
  // Without O_NONBLOCK, opening waits for a modem's carrier. Without O_NOCTTY, a byte could be a signal.
  const fd = openSync(path, constants.O_RDONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
  return isatty(fd) ? new ReadStream(fd).setRawMode(true) : createReadStream(path);
}

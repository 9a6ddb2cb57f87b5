// Opens a serial port: at a given speed with the package serialport, or else as it is set.

import { constants, createReadStream, openSync } from "node:fs";
import { PassThrough, type Readable } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import { promisify } from "node:util";
import { InputError } from "../../model/entries.js";
import { attempt } from "./system-error.js";

/** The milliseconds between two checks that the device is still there. */
const CHECK_TIME = 250;

/** What is used of the optional package serialport. */
interface SerialPort extends Readable {
  readonly isOpen: boolean;
  readonly port?: { fd: number | null };
  open(callback: (error: Error | null) => void): void;
  close(callback: (error: Error | null) => void): void;
}

type SerialPortClass = new (options: {
  path: string;
  baudRate: number;
  autoOpen: boolean;
}) => SerialPort;

export async function openPort(path: string, baud: number | undefined): Promise<Readable> {
  return baud ? openAtSpeed(path, baud) : attempt(path, () => openDevice(path));
}

/** Opens a port at this speed, with 8 data bits, no parity, one stop bit and no flow control. */
async function openAtSpeed(path: string, baudRate: number): Promise<Readable> {
  const Port = await loadLibrary();
  // The library adds Windows' prefix for devices itself.
  const port = new Port({ path: path.replace(/^\\\\\.\\/, ""), baudRate, autoOpen: false });
  try {
    await promisify(port.open).call(port);
  } catch (error) {
    const cause = (error as Error).message.replace(/^Error:? /, "");
    throw new InputError(`cannot open ${path} at ${baudRate} baud: ${cause}`);
  }
  return streamOf(port);
}

/** The library's own stream does not end when the device is unplugged, nor close when destroyed. */
function streamOf(port: SerialPort): Readable {
  const stream = new PassThrough();
  const close = (): void => {
    if (port.isOpen) port.close(() => {});
  };
  // If the device goes between two reads, the library reads nothing for ever. It is then no longer a terminal.
  const check = setInterval(() => {
    if (process.platform !== "win32" && !isatty(port.port?.fd ?? -1)) close();
  }, CHECK_TIME);
  port.on("error", (error) => stream.destroy(error));
  port.on("close", () => {
    port.unpipe(stream);
    if (!stream.destroyed) stream.end(port.read() ?? undefined);
  });
  stream.on("close", () => {
    clearInterval(check);
    close();
  });
  return port.pipe(stream);
}

async function loadLibrary(): Promise<SerialPortClass> {
  // Not a literal, so that neither the type checker nor a bundler needs the package.
  const name: string = "serialport";
  try {
    return (await import(name)).SerialPort;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === "ERR_MODULE_NOT_FOUND"
        ? "--baud needs the package serialport; run `npm install serialport` where mlog-decode is installed, with -g if that is global"
        : `--baud could not load the package serialport: ${message}`,
    );
  }
}

/** Opens a serial port in raw mode. As a terminal, it would change, swallow and echo bytes. */
function openDevice(path: string): Readable {
  // Without O_NONBLOCK, opening waits for a modem's carrier. Without O_NOCTTY, a byte could be a signal.
  const fd = openSync(path, constants.O_RDONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
  return isatty(fd) ? new ReadStream(fd).setRawMode(true) : createReadStream(path);
}

import type { ConsoleWrite, StreamName } from "../output/console.js";

/** Writes to the process's own streams. `onClosed` is called when stdout's reader has left. */
export function streamWriter(onClosed: () => void): ConsoleWrite {
  const open = new Map<StreamName, boolean>();
  return (name, text) => {
    // The write's callback gets the error too; unheard, the event would end the process.
    if (!open.has(name)) process[name].on("error", () => open.set(name, false));
    if (open.get(name) === false) return undefined;
    open.set(name, true);
    return new Promise((resolve, reject) => {
      process[name].write(text, (error?: NodeJS.ErrnoException | null) => {
        if (error) open.set(name, false);
        if (!error || name === "stderr") return resolve();
        if (error.code !== "EPIPE" && error.code !== "ECONNRESET")
          return reject(new Error(`cannot write to stdout: ${error.message}`));
        onClosed();
        resolve();
      });
    });
  };
}

// Small questions to the process and the system.

/** Milliseconds from a clock that never steps, and that no test runner fakes. */
export function uptime(): number {
  return process.uptime() * 1000;
}

/** Blocks this thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Whether the "exit" event has begun, after which only blocking can wait for anything. */
export function isProcessExiting(): boolean {
  return (globalThis.process as { _exiting?: boolean } | undefined)?._exiting === true;
}

/** The system's name for what went wrong, such as "ENOENT", or else "". */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? "";
}

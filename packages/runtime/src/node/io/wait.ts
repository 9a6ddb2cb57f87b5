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

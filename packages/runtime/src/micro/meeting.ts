// Any other runtime in the thread has a ring of its own, whose records a dump of this one lacks, and
// the other way round. So the program is told, whichever of the two is loaded first.

declare const print: (line: string) => void;

interface Shared {
  /** Where the full runtime of every release keeps its state. */
  __mlog1?: unknown;
  __defineSetter__(name: string, set: (value: unknown) => void): void;
}

function announce(): void {
  try {
    // Small engines often have only `print`.
    ((globalThis.console && console.warn) || print)("mlog: two runtimes cannot share a log");
  } catch {
    // There is nowhere to say it.
  }
}

try {
  if ("__mlog1" in globalThis) announce();
  else {
    // A second copy of this runtime finds the name taken too.
    (globalThis as unknown as Shared).__defineSetter__("__mlog1", (state) => {
      delete (globalThis as unknown as Shared).__mlog1;
      (globalThis as unknown as Shared).__mlog1 = state;
      announce();
    });
  }
} catch {
  // The engine has no `globalThis`.
}

export {};

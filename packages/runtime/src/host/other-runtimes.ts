// A runtime of another version has a ring of its own, and so has the micro runtime. A dump of one lacks
// the records of the other. So the program is told, whichever of the two is loaded first.

declare const print: (line: string) => void;

interface Global {
  /** Every runtime looks for this name, or assigns to it. */
  __mlog1?: unknown;
  __defineSetter__(name: string, set: (value: unknown) => void): void;
}

/** `advice` follows the warning. */
export function warnOfOtherRuntimes(advice: string): void {
  try {
    const global = globalThis as unknown as Global;
    if ("__mlog1" in globalThis) announce(advice);
    else {
      global.__defineSetter__("__mlog1", (value) => {
        delete global.__mlog1;
        global.__mlog1 = value;
        announce(advice);
      });
    }
  } catch {
    // The engine has no `globalThis`.
  }
}

function announce(advice: string): void {
  try {
    // Small engines often have only `print`.
    ((globalThis.console && console.warn) || print)(
      `mlog: two runtimes cannot share a log${advice}`,
    );
  } catch {
    // There is nowhere to say it.
  }
}

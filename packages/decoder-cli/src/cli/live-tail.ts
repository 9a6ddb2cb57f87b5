import type { Entry } from "../model/entries.js";

const PAUSE = 300;
/** Opening the input takes longer than reading on. If nothing has come by then, it has no past. */
const FIRST_PAUSE = 5000;

export interface Watch {
  see(entries: readonly Entry[]): void;
  stop(): void;
}

/**
 * A live input has no end for `--tail` to wait for. Its past is over when it pauses, or when it
 * brings a record that was logged since this process started.
 */
export function whenCaughtUp(action: () => void): Watch {
  let timer: NodeJS.Timeout | undefined;
  let batches = 0;

  function stop(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function finish(): void {
    stop();
    action();
  }

  function onPause(): void {
    // On a busy machine, timers run before the reads that ended meanwhile.
    const seen = batches;
    setTimeout(() => timer && batches === seen && finish(), PAUSE / 3).unref();
  }

  timer = setTimeout(onPause, FIRST_PAUSE).unref();
  return {
    stop,
    see(entries: readonly Entry[]): void {
      if (!timer || entries.length === 0) return;
      batches++;
      clearTimeout(timer);
      timer = setTimeout(onPause, PAUSE).unref();
      const first = entries.find((entry) => entry.type === "record");
      const time = first?.time ?? 0;
      if (time >= performance.timeOrigin && time <= Date.now()) finish();
    },
  };
}

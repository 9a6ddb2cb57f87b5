import { type Level, levelNumber } from "../format/levels.js";
import { forgetSites } from "../ring/ring.js";
import { host, ring, state } from "../state.js";
import { type Channel, createChannel } from "./channel.js";
import { type Cursor, gapMarker, takeBlocks } from "./cursor.js";
import type { Sink } from "./sink.js";

export interface OutletOptions {
  /** Gets each block as it fills, and the rest on `flush()`, `shutdown()`, exit and a timer. */
  sink?: Sink | readonly Sink[];
  /** The timer's period in milliseconds, or 0 for no timer. The default is 1000. */
  flushInterval?: number;
  /** The sinks get nothing until a record of at least this level, and then the history up to it. */
  trigger?: Level;
  /** After a record of at least this level, flush and exit with status 1. */
  exitOn?: Level;
}

/** Decides when the sinks get what. */
export interface Outlet {
  options: OutletOptions;
  channels: Channel[];
  cursor: Cursor;
  flush(exiting: boolean): Pending;
  /** Hands over what a smaller ring might not hold. */
  beforeMove(): void;
  /** Flushes and detaches. It closes the sinks, except those to `keep`. */
  close(keep: Sink[]): Pending;
  dropped(): number;
}

/** A promise only if a sink made one, since some engines have none. */
export type Pending = Promise<void> | undefined;

/** No record has this level. */
const NEVER = 7;

/** Checks the options, and returns the function that puts them in force. */
export function prepareOutlet(given: OutletOptions): () => void {
  const previous = state.outlet;
  const {
    sink = previous?.options.sink,
    flushInterval = previous?.options.flushInterval ?? 1000,
    trigger = previous?.options.trigger,
    exitOn = previous?.options.exitOn,
  } = given;
  const sinks = ([] as Sink[]).concat(sink ?? []);
  if (sinks.some((each) => typeof each !== "function")) {
    throw new TypeError("mlog: a sink must be a function that takes bytes");
  }
  if (!(flushInterval >= 0 && flushInterval < 2 ** 31)) {
    throw new RangeError(`mlog: flushInterval is ${flushInterval}, not a number of milliseconds`);
  }
  if (exitOn && !host.process?.exit) throw new Error("mlog: exitOn needs process.exit");
  const triggerLevel = trigger === undefined ? NEVER : levelNumber(trigger);
  const exitLevel = exitOn === undefined ? NEVER : levelNumber(exitOn);

  return () => {
    previous?.close(sinks);
    const channels = sinks.map(
      (each) => previous?.channels.filter((old) => old.sink === each)[0] || createChannel(each),
    );
    const options = { sink, flushInterval, trigger, exitOn };
    const cursor = { next: previous?.cursor.next ?? 0 };
    state.outlet = openOutlet({ options, channels, cursor }, triggerLevel, exitLevel);
  };
}

function openOutlet(
  parts: Pick<Outlet, "options" | "channels" | "cursor">,
  triggerLevel: number,
  exitLevel: number,
): Outlet {
  const { options, channels, cursor } = parts;
  const silent = triggerLevel < NEVER;
  const waiting: Uint8Array[] = [];
  let sending = false;
  let exited = false;

  /** A sink may log. The blocks that this fills wait their turn, so that it is not re-entered. */
  function send(all: boolean): void {
    if (!channels.length) return;
    for (const block of takeBlocks(ring, cursor, all)) waiting.push(block);
    if (sending) return;
    sending = true;
    try {
      for (const block of waiting.splice(0, waiting.length)) {
        // Each sink owns what it gets, so only the last can have the original.
        channels.forEach((channel, i) => {
          channel.send(i < channels.length - 1 ? new Uint8Array(block) : block);
        });
      }
    } finally {
      sending = false;
    }
  }

  function catchUp(always: boolean): void {
    if (!silent) send(true);
    for (const channel of channels) {
      if (channel.dropped() > (always ? 0 : channel.marked)) {
        channel.marked = channel.dropped();
        channel.send(gapMarker(ring, cursor));
      }
    }
  }

  function flush(exiting: boolean, last = exiting): Pending {
    catchUp(last);
    for (const channel of channels) channel.settle(() => channel.sink.flush?.(exiting));
    return whenSettled(channels);
  }

  function alert(level: number, isCrash?: boolean): void {
    const urgent = level >= Math.min(triggerLevel, exitLevel);
    if (urgent || !silent) send(urgent || exited);
    if ((urgent || exited) && !sending) flush(exited || level >= exitLevel);
    // A crash keeps its own report and exit status.
    if (level >= exitLevel && !exited && !isCrash) host.process?.exit?.(1);
  }

  function onExit(): void {
    exited = true;
    // Later exit listeners may log too, and nothing would flush after them.
    ring.alertLevel = 0;
    forgetSites(ring);
    flush(true);
  }

  const stopTimer = startTimer(channels.length && options.flushInterval, () => catchUp(false));
  if (channels.length || exitLevel < NEVER) {
    host.process?.on?.("exit", onExit);
    ring.alert = alert;
    ring.alertLevel = Math.min(triggerLevel, exitLevel);
    if (!silent) send(false);
  }

  return {
    options,
    channels,
    cursor,
    flush,
    beforeMove(): void {
      if (!silent) send(true);
      cursor.reader = undefined;
    },
    close(keep: Sink[]): Pending {
      stopTimer();
      host.process?.off?.("exit", onExit);
      flush(exited, true);
      ring.alert = undefined;
      ring.alertLevel = NEVER;
      for (const { sink, settle } of channels) {
        if (keep.indexOf(sink) < 0) settle(() => sink.close?.());
      }
      const pending = whenSettled(channels);
      // Closing again must not close the sinks again, but their drops still count.
      state.outlet = closedOutlet(cursor, this.dropped);
      return pending;
    },
    dropped: (): number => channels.reduce((sum, channel) => sum + channel.dropped(), 0),
  };
}

function closedOutlet(cursor: Cursor, dropped: () => number): Outlet {
  const nothing = (): undefined => undefined;
  return {
    options: {},
    channels: [],
    cursor,
    flush: nothing,
    beforeMove: nothing,
    close: nothing,
    dropped,
  };
}

function whenSettled(channels: Channel[]): Pending {
  const pending = channels.reduce<unknown[]>((all, channel) => all.concat(channel.pending), []);
  return pending.length ? Promise.all(pending).then(() => undefined) : undefined;
}

/** Starts a timer that keeps no process alive, where the engine has timers. Returns its stopper. */
function startTimer(period: number | undefined, tick: () => void): () => void {
  if (!period || typeof setInterval !== "function") return () => undefined;
  const timer = setInterval(tick, period);
  if (timer.unref) timer.unref();
  else host.Deno?.unrefTimer(timer);
  return () => clearInterval(timer);
}

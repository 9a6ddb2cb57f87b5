import { sealedBlock } from "@mlog/format";
import { host } from "../host/host.js";
import { forgetSites, type Ring } from "../ring/ring.js";
import { type Channel, createChannel } from "./channel.js";
import { type Cursor, takeBlocks } from "./cursor.js";
import { createFlushTimer } from "./flush-timer.js";
import { NEVER, type OutletOptions, sinksOf, thresholdOf } from "./outlet-options.js";
import type { Sink } from "./sink.js";

/** Decides when the sinks get what. An older runtime's outlet lacks the optional members. */
export interface Outlet {
  options: OutletOptions;
  channels: Channel[];
  /** The channels of sinks that were closed and are still at work. */
  closing?: Channel[];
  cursor: Cursor;
  flush(exiting: boolean): Pending;
  /** Its listener for Node's "beforeExit". */
  onIdle?(): void;
  /** Hands over what a smaller ring might not hold. */
  beforeMove(): void;
  /** Starts to watch for records, once the ring is where it stays. */
  start?(): void;
  /**
   * Flushes and detaches. It closes the sinks, except those to `keep`. Unless it `isReplaced`, it
   * leaves an outlet with its options and no sink.
   */
  close(keep: Sink[], isReplaced?: boolean): Pending;
  dropped(): number;
}

/** A promise only if a sink made one, since some engines have none. */
export type Pending = Promise<void> | undefined;

/** The part of the thread's state that the sinks work on. */
export interface OutletState {
  outlet?: Outlet;
}

/** Puts the options in force. A sink that they name again stays open. */
export function replaceOutlet(state: OutletState, ring: Ring, options: OutletOptions): void {
  const previous = state.outlet;
  previous?.close(sinksOf(options), true);
  state.outlet = openOutlet(state, ring, options, previous);
}

function openOutlet(
  state: OutletState,
  ring: Ring,
  options: OutletOptions,
  previous?: Outlet,
): Outlet {
  const earlier = previous ? previous.channels.concat(previous.closing || []) : [];
  const channels = sinksOf(options).map(
    (sink) => earlier.filter((old) => old.sink === sink)[0] || createChannel(sink),
  );
  const closing = earlier.filter((old) => old.pending.length && channels.indexOf(old) < 0);
  const counted = channels.concat(closing);
  const droppedBefore = previous ? previous.dropped() - sumDropped(counted) : 0;
  const next = previous?.cursor.next ?? 0;
  const hadFilters =
    previous?.channels.length && previous.channels.every(({ sink }) => "filtered" in sink);
  const cursor: Cursor = { next, filteredUpTo: hadFilters ? next : previous?.cursor.filteredUpTo };
  const triggerLevel = thresholdOf(options.trigger);
  const exitLevel = thresholdOf(options.exitOn);
  const silent = triggerLevel < NEVER;
  const waiting: Uint8Array[] = [];
  const timer = createFlushTimer(ring, channels.length && (options.flushInterval as number), tick);
  let sending = false;
  let exited = false;
  let closed = false;

  /** A sink may log. The blocks that this fills wait their turn, so that it is not re-entered. */
  function send(all: boolean): void {
    // Every record with an object comes here, and mostly no block has been finished.
    if (!channels.length || !(all || waiting.length || cursor.next < ring.first)) return;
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
    timer.reset();
    if (!silent) send(true);
    if (waiting.length) timer.wake();
    for (const channel of channels) {
      if (channel.dropped() > (always ? 0 : channel.marked)) {
        channel.marked = channel.dropped();
        // A block without records shows a gap that no later record would show.
        channel.send(sealedBlock(ring.header, cursor.next, 0, []));
      }
    }
  }

  function tick(): void {
    catchUp(false);
  }

  function flush(exiting: boolean, last = exiting): Pending {
    if (closed) return undefined;
    catchUp(last);
    for (const channel of channels) channel.settle(() => channel.sink.flush?.(exiting));
    if (exiting) {
      // Only a built-in sink expects a call after `close`.
      for (const { sink, settle } of closing) settle(() => sink.$report && sink.flush?.(true));
      report(counted);
    }
    return whenSettled(counted);
  }

  function wake(): void {
    if (!timer.wake() || silent || sending) return;
    for (const { sink, settle } of channels) settle(() => sink.$wake?.(() => flush(false)));
  }

  function alert(level: number, isCrash?: boolean): void {
    const urgent = level >= Math.min(triggerLevel, exitLevel);
    if (urgent || !silent) send(urgent || exited);
    if ((urgent || exited) && !sending) flush(exited);
    else wake();
    // A crash keeps its own report and exit status.
    if (level >= exitLevel && !exited && !isCrash) host.process?.exit?.(1);
  }

  /** The program has run out of work. This is the last chance for a sink that needs the event loop. */
  function onIdle(): void {
    host.process?.off?.("beforeExit", onIdle);
    flush(false);
  }

  function onExit(): void {
    exited = true;
    // Later exit listeners may log too, and nothing would flush after them.
    ring.alertLevel = 0;
    forgetSites(ring);
    flush(true);
  }

  if (counted.length || exitLevel < NEVER) {
    host.process?.on?.("beforeExit", onIdle);
    host.process?.on?.("exit", onExit);
    ring.alert = alert;
    ring.alertLevel = Math.min(triggerLevel, exitLevel);
    forgetSites(ring);
    if (!silent) send(false);
  }

  const outlet: Outlet = {
    options,
    channels,
    closing,
    cursor,
    flush,
    onIdle,
    beforeMove(): void {
      if (!silent) send(true);
      cursor.reader = undefined;
    },
    start(): void {
      timer.reset();
      if (ring.first + ring.count > cursor.next) wake();
    },
    close(keep: Sink[], isReplaced?: boolean): Pending {
      host.process?.off?.("beforeExit", onIdle);
      host.process?.off?.("exit", onExit);
      flush(exited, true);
      closed = true;
      timer.stop();
      ring.alert = undefined;
      ring.alertLevel = NEVER;
      const ending = channels.filter(({ sink }) => keep.indexOf(sink) < 0);
      for (const { sink, settle } of ending) settle(() => sink.close?.());
      if (!isReplaced) state.outlet = openOutlet(state, ring, withoutSinks(options), outlet);
      const pending = whenSettled(counted);
      if (!pending) report(ending);
      return pending?.then(() => report(ending));
    },
    dropped: (): number => droppedBefore + sumDropped(counted),
  };
  return outlet;
}

function withoutSinks({ flushInterval, trigger, exitOn }: OutletOptions): OutletOptions {
  return { flushInterval, trigger, exitOn };
}

function sumDropped(channels: Channel[]): number {
  return channels.reduce((sum, channel) => sum + channel.dropped(), 0);
}

function report(channels: Channel[]): void {
  for (const channel of channels) channel.report?.();
}

function whenSettled(channels: Channel[]): Pending {
  const pending = channels.reduce<unknown[]>((all, channel) => all.concat(channel.pending), []);
  return pending.length ? Promise.all(pending).then(() => undefined) : undefined;
}

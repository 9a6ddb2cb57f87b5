// Decides when the sinks get what. Each change of their settings makes a new dispatcher, which takes
// over from the one before.

import { sealedBlock } from "@mlog/format";
import { host } from "../host/host.js";
import { forgetSites, NEVER } from "../ring/ring.js";
import { type Pending, ring, type Sinks, state } from "../thread/state.js";
import { type Cursor, takeBlocks } from "./cursor.js";
import { createFlushTimer } from "./flush-timer.js";
import { guardSink, type SinkGuard } from "./guard.js";
import type { Sink } from "./sink.js";

export interface SinkSettings {
  sinks: Sink[];
  flushInterval: number;
  triggerLevel: number;
  exitLevel: number;
}

export interface Dispatcher extends Sinks {
  settings: SinkSettings;
  /** The guards of its sinks, and then of earlier ones that were closed and are still at work. */
  guards: SinkGuard[];
  cursor: Cursor;
  /** Flushes and detaches. It closes the sinks, except those to `keep`. */
  close(keep: Sink[]): Pending;
}

/** Puts the settings in force. A sink that they name again stays open. */
export function replaceSinks(settings: SinkSettings): Pending {
  const previous = state.sinks as Dispatcher | undefined;
  const pending = previous?.close(settings.sinks);
  state.sinks = createDispatcher(settings, previous);
  return pending;
}

function createDispatcher(settings: SinkSettings, previous: Dispatcher | undefined): Dispatcher {
  const { sinks, flushInterval, triggerLevel, exitLevel } = settings;
  const earlier = previous?.guards || [];
  const open = sinks.map(
    (sink) => earlier.filter((old) => old.sink === sink)[0] || guardSink(sink),
  );
  const closing = earlier.filter((old) => old.pending.length && open.indexOf(old) < 0);
  const guards = open.concat(closing);
  const droppedBefore = previous ? previous.dropped() - sumDropped(guards) : 0;
  const cursor = cursorAfter(previous);
  const alertLevel = Math.min(triggerLevel, exitLevel);
  const silent = triggerLevel < NEVER;
  const waiting: Uint8Array[] = [];
  const timer = createFlushTimer(ring, open.length ? flushInterval : 0, () => catchUp(false));
  let sending = false;
  let exited = false;
  let closed = false;

  /** A sink may log. The blocks that this fills wait their turn, so that it is not re-entered. */
  function send(all: boolean): void {
    // Every record with an object comes here, and mostly no block has been finished.
    if (!open.length || !(all || waiting.length || cursor.next < ring.first)) return;
    for (const block of takeBlocks(ring, cursor, all)) waiting.push(block);
    if (sending) return;
    sending = true;
    try {
      for (const block of waiting.splice(0, waiting.length)) {
        // Each sink owns what it gets, so only the last can have the original.
        open.forEach((guard, i) => {
          guard.send(i < open.length - 1 ? new Uint8Array(block) : block);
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
    for (const guard of open) {
      if (guard.dropped() > (always ? 0 : guard.marked)) {
        guard.marked = guard.dropped();
        // A block without records shows a gap that no later record would show.
        guard.send(sealedBlock(ring.header, cursor.next, 0, []));
      }
    }
  }

  function flush(exiting: boolean, last = exiting): Pending {
    if (closed) return undefined;
    catchUp(last);
    for (const { sink, settle } of open) settle(() => sink.flush?.(exiting));
    if (exiting) {
      // Only a built-in sink expects a call after `close`.
      for (const { sink, settle } of closing) settle(() => sink.$report && sink.flush?.(true));
      report(guards);
    }
    return whenSettled(guards);
  }

  function wake(): void {
    if (!timer.wake() || silent || sending) return;
    for (const { sink, settle } of open) settle(() => sink.$wake?.(() => flush(false)));
  }

  function alert(level: number, isCrash?: boolean): void {
    const urgent = level >= alertLevel;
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

  function close(keep: Sink[]): Pending {
    host.process?.off?.("beforeExit", onIdle);
    host.process?.off?.("exit", onExit);
    flush(exited, true);
    closed = true;
    timer.stop();
    ring.alert = undefined;
    ring.alertLevel = NEVER;
    const ending = open.filter(({ sink }) => keep.indexOf(sink) < 0);
    for (const { sink, settle } of ending) settle(() => sink.close?.());
    const pending = whenSettled(guards);
    if (!pending) report(ending);
    return pending?.then(() => report(ending));
  }

  if (guards.length || exitLevel < NEVER) {
    host.process?.on?.("beforeExit", onIdle);
    host.process?.on?.("exit", onExit);
    ring.alert = alert;
    ring.alertLevel = alertLevel;
    forgetSites(ring);
    if (!silent) send(false);
  }

  return {
    settings,
    guards,
    cursor,
    flush,
    close,
    onIdle,
    beforeMove(): void {
      if (!silent) send(true);
      cursor.open = undefined;
    },
    watch(): void {
      timer.reset();
      if (ring.first + ring.count > cursor.next) wake();
    },
    shutdown: (): Pending => replaceSinks({ sinks: [], flushInterval, triggerLevel, exitLevel }),
    dropped: (): number => droppedBefore + sumDropped(guards),
  };
}

function cursorAfter(previous: Dispatcher | undefined): Cursor {
  if (!previous) return { next: 0 };
  const { next, filteredUpTo } = previous.cursor;
  const { sinks } = previous.settings;
  const hadFilters = sinks.length > 0 && sinks.every((sink) => "filtered" in sink);
  return { next, filteredUpTo: hadFilters ? next : filteredUpTo };
}

function sumDropped(guards: SinkGuard[]): number {
  return guards.reduce((sum, guard) => sum + guard.dropped(), 0);
}

function report(guards: SinkGuard[]): void {
  for (const guard of guards) guard.report();
}

function whenSettled(guards: SinkGuard[]): Pending {
  const pending = guards.reduce<unknown[]>((all, guard) => all.concat(guard.pending), []);
  return pending.length ? Promise.all(pending).then(() => undefined) : undefined;
}

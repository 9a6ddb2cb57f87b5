import { logCrash } from "../crash-record.js";
import { flush } from "../flush.js";
import { firstRecord, recordCount } from "../format/block.js";
import { Flag } from "../format/wire.js";
import { joinBlocks, ownBlocks } from "../ring/blocks.js";
import { ring } from "../state.js";
import { stats } from "../stats.js";
import { describe, warn } from "../warn.js";

export interface SendOptions {
  /** Whether to send when the page is hidden or left, too. The default is true. */
  onHide?: boolean;
  /** Headers for the request. `sendBeacon` takes none, so these select `fetch`. */
  headers?: Record<string, string>;
}

/** Browsers allow 64 KiB of requests that may outlive their page, and the page may have its own. */
const KEEPALIVE_SIZE = 60_000;

/** Errors that come closer together share a request, so an error in a loop floods no server. */
const PAUSE_MS = 1000;

/**
 * Posts the ring to `url` on an uncaught error or rejection, which becomes the last record, and
 * when the page is hidden. Each request is a dump of what has not been sent yet. Works in a page
 * and in a worker. Returns a function that stops it.
 */
export function sendOnError(url: string | URL, options: SendOptions = {}): () => void {
  const { onHide = true, headers } = options;
  let sent = 0;
  let pause: ReturnType<typeof setTimeout> | undefined;
  let told = false;

  function post(blocks: Uint8Array[], keepalive: boolean): void {
    const first = firstRecord(blocks[0]);
    const body = joinBlocks(blocks, first === stats().overwritten ? Flag.Oldest : 0);
    if (keepalive && !headers && navigator.sendBeacon?.(url, body)) return;
    const request = (outlive: boolean): Promise<Response> =>
      fetch(url, { method: "POST", body, headers, keepalive: outlive, credentials: "same-origin" });
    // A request that may outlive the page is refused when the allowance is used up.
    (keepalive ? request(true).catch(() => request(false)) : request(false))
      .then((response) => {
        if (!response.ok) throw new Error(`status ${response.status}`);
      })
      .catch((error) => {
        sent = Math.min(sent, first);
        if (!told) warn(`could not send the ring to ${url} (${describe(error)})`);
        told = true;
      });
  }

  function send(leaving: boolean): void {
    flush();
    const blocks = ownBlocks(ring, sent).filter(
      (block) => firstRecord(block) + recordCount(block) > sent,
    );
    if (blocks.length === 0) return;
    sent = ring.first + ring.count;
    let fitting = blocks.length;
    for (let size = 0; fitting > 0 && size + blocks[fitting - 1].length <= KEEPALIVE_SIZE; ) {
      size += blocks[--fitting].length;
    }
    if (fitting > 0 && leaving) {
      // The newest records are sure to arrive; the older ones do if the page lives long enough.
      post(blocks.slice(fitting), true);
      post(blocks.slice(0, fitting), false);
    } else {
      post(blocks, fitting === 0);
    }
  }

  let waiting = false;
  function sendSoon(): void {
    waiting = pause !== undefined;
    if (waiting) return;
    send(false);
    pause = setTimeout(() => {
      pause = undefined;
      if (waiting) sendSoon();
    }, PAUSE_MS);
  }

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener(
    "error",
    (event) => {
      logCrash("Uncaught exception: %s", event.error ?? event.message);
      sendSoon();
    },
    { signal },
  );
  addEventListener(
    "unhandledrejection",
    (event) => {
      logCrash("Unhandled rejection: %s", event.reason);
      sendSoon();
    },
    { signal },
  );
  function onLeave(event: Event): void {
    const hidden = event.type === "pagehide" || document.visibilityState === "hidden";
    if (hidden && (onHide || waiting)) send(true);
  }
  addEventListener("pagehide", onLeave, { signal });
  // Mobile browsers often discard a hidden page without `pagehide`.
  addEventListener("visibilitychange", onLeave, { signal });

  return () => {
    listening.abort();
    clearTimeout(pause);
  };
}

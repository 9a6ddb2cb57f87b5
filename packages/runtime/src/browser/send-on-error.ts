import { checkOptionNames } from "../host/messages.js";
import { $logCrash } from "../index.js";
import { flush } from "../sinks/flush.js";
import { ringPoster } from "./post-ring.js";

/** The options of `sendOnError`. */
export interface SendOptions {
  /** Whether to send when the page is hidden or left, too. The default is true. */
  onHide?: boolean;
  /** Headers for each request. */
  headers?: Record<string, string>;
}

/** Errors that come closer together share a request, so an error in a loop floods no server. */
const PAUSE_MS = 1000;

let stopEarlierCall: (() => void) | undefined;

/**
 * Posts the log to `url` after an uncaught error or rejection, and when the page is hidden. The
 * error becomes the last record. Each request is a dump of what has not been sent yet.
 *
 * It works in a page and in a web worker. A second call replaces the first. It returns a function
 * that turns it off.
 *
 * @example
 * sendOnError("/mlog");
 */
export function sendOnError(url: string | URL, options: SendOptions = {}): () => void {
  checkOptionNames("sendOnError", options, ["onHide", "headers"]);
  if (typeof addEventListener !== "function") {
    throw new Error("mlog: sendOnError() needs a page or a web worker; in Node, use dumpOnCrash()");
  }
  const { onHide = true, headers } = options;
  const post = ringPoster(absoluteUrl(url), headers && new Headers(headers));
  stopEarlierCall?.();
  let pause: ReturnType<typeof setTimeout> | undefined;
  /** Whether an error came during the pause. */
  let waiting = false;

  function send(leaving: boolean): void {
    waiting = false;
    flush();
    post(leaving);
  }

  function sendThenPause(): void {
    send(false);
    pause = setTimeout(() => {
      pause = undefined;
      if (waiting) sendThenPause();
    }, PAUSE_MS);
  }

  function onCrash(text: string, cause: unknown): void {
    $logCrash(text, cause);
    if (pause === undefined) sendThenPause();
    else waiting = true;
  }

  function onLeave(event: Event): void {
    const hidden = event.type === "pagehide" || document.visibilityState === "hidden";
    if (hidden && (onHide || waiting)) send(true);
  }

  // For a script from another origin, a browser gives a message and withholds the error.
  const onError = ({ error, message }: ErrorEvent): void =>
    onCrash("Uncaught exception: %s", error ?? message);
  const onRejection = ({ reason }: PromiseRejectionEvent): void =>
    onCrash("Unhandled rejection: %s", reason);

  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("error", onError, { signal });
  addEventListener("unhandledrejection", onRejection, { signal });
  addEventListener("pagehide", onLeave, { signal });
  // Mobile browsers often discard a hidden page without `pagehide`.
  addEventListener("visibilitychange", onLeave, { signal });

  stopEarlierCall = (): void => {
    listening.abort();
    clearTimeout(pause);
    if (waiting) send(false);
  };
  return stopEarlierCall;
}

/** Resolved once, since a single-page application changes the address that it is relative to. */
function absoluteUrl(url: string | URL): string {
  try {
    const absolute = url ? new Request(url).url : "";
    if (/^https?:/.test(absolute)) return absolute;
  } catch {
    // It gets the same message as any other that cannot be posted to.
  }
  throw new TypeError(`mlog: sendOnError() takes an HTTP address such as "/mlog", not "${url}"`);
}

// An unfinished connect or write keeps Node running, even if the socket is unreferenced.

import { Socket } from "node:net";
import { unsentBytesOf } from "../io/descriptors.js";
import { PATIENCE_MS, type SinkQueue } from "../io/queue.js";

/**
 * Returns a function to call after each use of the stream. If that is a socket, it is destroyed
 * when a connect or a write makes no progress.
 */
export function socketWatchdog(stream: unknown, queue: SinkQueue): (() => void) | undefined {
  if (!(stream instanceof Socket)) return undefined;
  const socket = stream;
  let isWatching = false;

  const isBusy = (): boolean =>
    !socket.destroyed && (socket.connecting || socket.writableLength > 0);

  const progress = (): string => `${socket.connecting} ${queue.moves} ${unsentBytesOf(socket)}`;

  return function watch(): void {
    if (isWatching || !isBusy()) return;
    isWatching = true;
    const before = progress();
    setTimeout(() => {
      isWatching = false;
      if (isBusy() && progress() === before) socket.destroy(new Error("its peer does not respond"));
      else watch();
    }, PATIENCE_MS).unref();
  };
}

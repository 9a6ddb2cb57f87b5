import { firstRecord, recordCount } from "../format/block.js";
import { Flag } from "../format/wire.js";
import { joinBlocks, ownBlocks } from "../ring/blocks.js";
import { ring } from "../state.js";
import { stats } from "../stats.js";
import { describe, warn } from "../warn.js";

/** Browsers allow 64 KiB of requests that may outlive their page, and the page may have its own. */
const KEEPALIVE_SIZE = 60_000;

/**
 * Returns a function that posts the blocks with records that the server lacks. `leaving` says that
 * the page may not live to see an answer.
 */
export function ringPoster(url: string, headers?: Headers): (leaving: boolean) => void {
  /** The number of the first record that is neither delivered nor on its way. */
  let next = 0;
  let told = false;

  async function request(body: BodyInit, keepalive: boolean): Promise<void> {
    const attempt = fetch(url, { method: "POST", body, headers, keepalive });
    // A request that may outlive the page is refused while the allowance is used up.
    const response = await (keepalive
      ? attempt.catch(() => fetch(url, { method: "POST", body, headers }))
      : attempt);
    if (!response.ok) throw new Error(`status ${response.status}`);
  }

  function post(blocks: Uint8Array[], keepalive: boolean, beacon = false): void {
    if (blocks.length === 0) return;
    const first = firstRecord(blocks[0]);
    const body = joinBlocks(blocks, first === stats().overwritten ? Flag.Oldest : 0);
    if (beacon && navigator.sendBeacon?.(url, body)) return;
    request(body, keepalive).catch((error) => {
      next = Math.min(next, first);
      if (!told) warn(`could not send the ring to ${url} (${describe(error)})`);
      told = true;
    });
  }

  return (leaving) => {
    const older = ownBlocks(ring, next).filter(
      (block) => firstRecord(block) + recordCount(block) > next,
    );
    next = ring.first + ring.count;
    // The newest records arrive even if the page goes now; the older ones if it lives long enough.
    const newest = older.splice(older.length - countFitting(older));
    // A beacon takes no headers and reports no failure, so it is for the last moment only.
    post(newest, true, leaving && !headers);
    post(older, false);
  };
}

/** How many of the last blocks fit a request that may outlive the page. */
function countFitting(blocks: Uint8Array[]): number {
  let size = 0;
  for (let count = 0; count < blocks.length; count++) {
    size += blocks[blocks.length - 1 - count].length;
    if (size > KEEPALIVE_SIZE) return count;
  }
  return blocks.length;
}

// What transformed code calls in a build that has the option `release`.

import { Header, headerSize, ReleaseFormat, releaseBytes } from "@mlog/format";
import { warnOfFirstRelease } from "../host/warn.js";
import { openBlock, type Ring, Size } from "../ring/ring.js";
import { ring, state } from "./state.js";

/** Names this release in each block from now on. A library may have named another, which stays. */
export function $release(name: string): void {
  state.releases ||= [];
  if (state.releases.indexOf(name) >= 0) return;
  state.releases.push(name);
  if (ring.shapes && !ring.withRelease) watchForFirstRelease();
  ring.withRelease = withRelease;
  state.outlet?.beforeMove();
  renewHeader();
  state.outlet?.start?.();
}

/** Its runtime reads `state.ring`, and may then move the ring to slots that have no room for a release. */
function watchForFirstRelease(): void {
  const switchVersion = Object.getOwnPropertyDescriptor(state, "ring")?.get;
  Object.defineProperty(state, "ring", {
    get(): Ring {
      if (ring.shapes) {
        switchVersion?.();
        renewHeader();
      }
      return ring;
    },
  });
}

function renewHeader(): void {
  ring.header = withRelease(ring.header);
  if (!ring.slotSize) return;
  // An empty block gives its slot back, so that no older one is overwritten for nothing.
  if (!ring.count) {
    ring.start -= ring.slotSize;
    ring.sequence--;
  }
  openBlock(ring);
}

let hasWarned = false;

function withRelease(header: Uint8Array): Uint8Array {
  let end = Header.Name as number;
  while (end < headerSize(header, 0) && header[end] !== ReleaseFormat.Mark) end++;
  if (!ring.shapes && !hasWarned) {
    hasWarned = true;
    warnOfFirstRelease("the log does not name its release");
  }
  const names = ring.shapes ? (state.releases as string[]) : [];
  const bytes = releaseBytes(names, ring.slotSize || Size.DefaultSlot, end - Header.Name);
  const result = new Uint8Array(end + bytes.length);
  result.set(header.subarray(0, end));
  result.set(bytes, end);
  result[Header.NameSize] = result.length - Header.Name;
  return result;
}

// How a block's header names the release that wrote it. docs/formats.md explains it.

import { tagHash } from "./tag.js";

export enum ReleaseFormat {
  /** Stands before each release, after the writer's name. It is never part of UTF-8. */
  Mark = 0xff,
  /** The longest name, in bytes of UTF-8. */
  MaxSize = 100,
  /** The size of the mark and a short form. Every block has room for that. */
  LeastRoom = 8,
}

/** What a block holds in place of a name that is too long for it. */
export function shortRelease(name: string): string {
  return `#${tagHash(name).toString(36)}`;
}

/**
 * The bytes that follow a writer's name of `nameSize` bytes. With its name, they take less than a
 * quarter of a slot. The last release comes first when room is shared out, since an application's
 * files run after its libraries.
 */
export function releaseBytes(names: string[], slotSize: number, nameSize: number): number[] {
  const room = Math.max(Math.min(slotSize / 4 - 20, 255) - nameSize, ReleaseFormat.LeastRoom);
  let bytes: number[] = [];
  for (let i = names.length; i--; ) {
    let text = unescape(encodeURIComponent(names[i]));
    if (bytes.length + text.length >= room) text = shortRelease(names[i]);
    if (bytes.length + text.length >= room) continue;
    bytes = [ReleaseFormat.Mark as number].concat(
      text.split("").map((unit) => unit.charCodeAt(0)),
      bytes,
    );
  }
  return bytes;
}

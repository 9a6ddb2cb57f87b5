import { closeSync, openSync, readdirSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { groupRotations, type Rotation } from "./folders.js";
import { isOutOfDescriptors } from "./system-error.js";

/** How many bytes are read at a time: of one file, and of all files together. */
const MIN_CHUNK = 4096;
const MAX_CHUNK = 2 * 2 ** 20;
const ALL_CHUNKS = 16 * 2 ** 20;
/** A listing that nothing has outdated serves for this many times as long as it took to make. */
export const LISTING_LIFE = 100;
/** How many files stay open: well below the usual limit of 1,024, which outputs and sockets share. */
const MAX_OPEN = 256;

interface Listing {
  began: number;
  expires: number;
  archives: Map<string, Rotation["archives"]>;
}

/** What the files of one command share, so that thousands of them cost little more than their bytes. */
export class SharedFiles {
  readonly descriptors = new Descriptors();
  /** How many are being read side by side. */
  count = 1;
  private readonly listings = new Map<string, Listing>();

  get chunkSize(): number {
    return Math.max(MIN_CHUNK, Math.min(MAX_CHUNK, Math.floor(ALL_CHUNKS / this.count)));
  }

  /** A file's archives, by a listing of its folder that was made after `since`, or else lately. */
  archivesOf(path: string, since?: number): Rotation["archives"] {
    const folder = dirname(path);
    let listing = this.listings.get(folder);
    if (!listing || (since ? listing.began <= since : listing.expires < performance.now())) {
      listing = list(folder);
      this.listings.set(folder, listing);
    }
    return listing.archives.get(normalize(path)) ?? [];
  }
}

function list(folder: string): Listing {
  const began = performance.now();
  const rotations = groupRotations(readdirSync(folder).map((name) => join(folder, name)));
  const archives = new Map(rotations.map(({ path, archives }) => [path, archives]));
  return { began, expires: began + LISTING_LIFE * (performance.now() - began), archives };
}

/** Keeps a bounded number of files open, and closes the one that was not used for longest. */
class Descriptors {
  private readonly byOwner = new Map<object, number>();
  private limit = MAX_OPEN;

  /** Nothing, if it has been closed. */
  get(owner: object): number | undefined {
    const fd = this.byOwner.get(owner);
    if (fd === undefined) return undefined;
    // Reinserted, so that the first is always the one unused for longest.
    this.byOwner.delete(owner);
    this.byOwner.set(owner, fd);
    return fd;
  }

  open(owner: object, path: string): number {
    for (const [oldest] of this.byOwner) {
      if (this.byOwner.size < this.limit) break;
      this.close(oldest);
    }
    try {
      const fd = openSync(path, "r");
      this.byOwner.set(owner, fd);
      return fd;
    } catch (error) {
      if (!isOutOfDescriptors(error) || !this.byOwner.size) throw error;
      this.limit = Math.ceil(this.byOwner.size / 2);
      return this.open(owner, path);
    }
  }

  close(owner: object): void {
    const fd = this.byOwner.get(owner);
    this.byOwner.delete(owner);
    if (fd !== undefined) closeSync(fd);
  }
}

import { closeSync, openSync } from "node:fs";
import { isOutOfDescriptors } from "./system-error.js";

/** Well below the usual limit of 1,024, which outputs and sockets share. */
const MAX_OPEN = 256;

/** Keeps a bounded number of files open, and closes the one that was not used for longest. */
export class Descriptors {
  private readonly byOwner = new Map<object, number>();
  private limit = MAX_OPEN;

  /** Nothing, if it has been closed. */
  get(owner: object): number | undefined {
    const fd = this.byOwner.get(owner);
    // Reinserted, so that the first is always the one unused for longest.
    if (fd !== undefined && this.byOwner.delete(owner)) this.byOwner.set(owner, fd);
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

// Ranges of record numbers, found by a hash. There is one for each request in the ring, so they are
// kept as numbers in a few arrays: as objects they would keep the garbage collector busy.

const FIRST_SIZE = 256;

export class Ranges {
  /** By a range's place: its hash, its first and last number, and the place of the one before it in its bucket. */
  private hashes: number[] = [];
  private firsts: number[] = [];
  private lasts: number[] = [];
  private links: number[] = [];
  /** By bucket: 1 more than the place of its latest range. */
  private heads = new Int32Array(FIRST_SIZE);

  /** Returns its place, which holds until `sweep`. */
  add(hash: number, first: number, last: number): number {
    const bucket = hash & (this.heads.length - 1);
    this.links.push(this.heads[bucket] - 1);
    this.hashes.push(hash);
    this.firsts.push(first);
    this.heads[bucket] = this.lasts.push(last);
    return this.heads[bucket] - 1;
  }

  /** False if there is no such range any more. */
  extend(place: number, last: number): boolean {
    if (place < 0 || this.lasts[place] < 0) return false;
    this.lasts[place] = last;
    return true;
  }

  remove(place: number): void {
    this.lasts[place] = -1;
  }

  /** In the order in which they were added. */
  find(hash: number): { place: number; first: number; last: number }[] {
    const { hashes, firsts, lasts, links, heads } = this;
    const found = [];
    for (let place = heads[hash & (heads.length - 1)] - 1; place >= 0; place = links[place]) {
      if (hashes[place] === hash && lasts[place] >= 0)
        found.push({ place, first: firsts[place], last: lasts[place] });
    }
    return found.reverse();
  }

  /** Now and then, it forgets the ranges that end before `oldest`. */
  sweep(oldest: number): void {
    const { hashes, firsts, lasts } = this;
    if (lasts.length < this.heads.length) return;
    const kept = lasts.reduce((count, last) => count + +(last >= oldest), 0);
    let size = FIRST_SIZE;
    while (size < 2 * kept) size *= 2;
    this.heads = new Int32Array(size);
    this.hashes = [];
    this.firsts = [];
    this.lasts = [];
    this.links = [];
    for (let i = 0; i < lasts.length; i++)
      if (lasts[i] >= oldest) this.add(hashes[i], firsts[i], lasts[i]);
  }
}

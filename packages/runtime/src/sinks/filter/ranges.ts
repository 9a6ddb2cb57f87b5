// Ranges of record numbers, found by a hash. There is one for each request in the ring, so they are
// kept as numbers in a circle: as objects they would keep the garbage collector busy.

const FIRST_SIZE = 256;

/** The numbers that a range has. */
enum Cell {
  Hash,
  First,
  /** -1 once the range is removed. */
  Last,
  /** The place of the range before it in its bucket. */
  Link,
  Count,
}

/** A range's place is its number in the order of adding, from 1 on. */
export class Ranges {
  private cells = new Float64Array(FIRST_SIZE * Cell.Count);
  /** The place of each bucket's latest range. */
  private heads = new Float64Array(FIRST_SIZE);
  private oldest = 1;
  private next = 1;

  /** Returns its place. */
  add(hash: number, first: number, last: number): number {
    if (this.next - this.oldest === this.heads.length) this.grow();
    const { cells, heads } = this;
    const bucket = hash & (heads.length - 1);
    const at = this.cellsOf(this.next);
    cells[at + Cell.Hash] = hash;
    cells[at + Cell.First] = first;
    cells[at + Cell.Last] = last;
    cells[at + Cell.Link] = heads[bucket];
    heads[bucket] = this.next;
    return this.next++;
  }

  /** False if there is no such range any more. */
  extend(place: number, last: number): boolean {
    const at = this.cellsOf(place) + Cell.Last;
    if (place < this.oldest || this.cells[at] < 0) return false;
    this.cells[at] = last;
    return true;
  }

  remove(place: number): void {
    this.extend(place, -1);
  }

  /** Returns the ranges with this hash, in the order in which they were added. */
  find(hash: number): { place: number; first: number; last: number }[] {
    const { cells, heads } = this;
    const found = [];
    for (let place = heads[hash & (heads.length - 1)]; place >= this.oldest; ) {
      const at = this.cellsOf(place);
      if (cells[at + Cell.Hash] === hash && cells[at + Cell.Last] >= 0)
        found.push({ place, first: cells[at + Cell.First], last: cells[at + Cell.Last] });
      place = cells[at + Cell.Link];
    }
    return found.reverse();
  }

  /** Forgets the oldest ranges, up to the first that reaches the record with this number. */
  sweep(record: number): void {
    while (this.oldest < this.next && this.cells[this.cellsOf(this.oldest) + Cell.Last] < record)
      this.oldest++;
  }

  private cellsOf(place: number): number {
    return (place & (this.heads.length - 1)) * Cell.Count;
  }

  private grow(): void {
    const { cells, heads, next } = this;
    this.cells = new Float64Array(2 * cells.length);
    this.heads = new Float64Array(2 * heads.length);
    for (this.next = this.oldest; this.next < next; ) {
      const at = (this.next & (heads.length - 1)) * Cell.Count;
      this.add(cells[at + Cell.Hash], cells[at + Cell.First], cells[at + Cell.Last]);
    }
  }
}

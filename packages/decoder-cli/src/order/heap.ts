/** What a heap holds. It is in one heap at a time, which keeps `slot` up to date. */
export interface HeapItem {
  slot: number;
}

/** A binary heap whose items may change their order. */
export class Heap<T extends HeapItem> {
  private readonly items: T[] = [];

  constructor(private readonly precedes: (a: T, b: T) => boolean) {}

  get first(): T | undefined {
    return this.items[0];
  }

  add(item: T): void {
    item.slot = this.items.push(item) - 1;
    this.update(item);
  }

  removeFirst(): void {
    const last = this.items.pop();
    if (!last || !this.items.length) return;
    this.put(last, 0);
    this.update(last);
  }

  /** Moves an item that has changed to where it now belongs. */
  update(item: T): void {
    const { items, precedes } = this;
    if (items.length === 1) return;
    let at = item.slot;
    for (; at > 0 && precedes(item, items[(at - 1) >> 1]); at = (at - 1) >> 1)
      this.put(items[(at - 1) >> 1], at);
    for (let child = 2 * at + 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && precedes(items[child + 1], items[child])) child++;
      if (!precedes(items[child], item)) break;
      this.put(items[child], at);
      at = child;
    }
    this.put(item, at);
  }

  private put(item: T, at: number): void {
    this.items[at] = item;
    item.slot = at;
  }
}

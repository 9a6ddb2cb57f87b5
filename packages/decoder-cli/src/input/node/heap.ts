/** A binary heap of distinct items, from which any of them can be taken out. */
export class Heap<T> {
  private readonly items: T[] = [];
  private readonly places = new Map<T, number>();

  constructor(private readonly precedes: (a: T, b: T) => boolean) {}

  get first(): T | undefined {
    return this.items[0];
  }

  add(item: T): void {
    this.settle(item, this.items.push(item) - 1);
  }

  delete(item: T): void {
    const at = this.places.get(item);
    if (at === undefined) return;
    this.places.delete(item);
    const last = this.items.pop() as T;
    if (last !== item) this.settle(last, at);
  }

  /** Puts `item` into the hole at `from`, which moves up or down until it is the right place. */
  private settle(item: T, from: number): void {
    const { items, precedes } = this;
    let at = from;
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
    this.places.set(item, at);
  }
}

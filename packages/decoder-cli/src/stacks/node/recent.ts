/** Keeps the values that were used last, up to a total size. The very last is kept whatever its size. */
export class Recent<T> {
  private readonly entries = new Map<string, { value: T; size: number }>();
  private total = 0;

  constructor(
    private readonly limit: number,
    private readonly sizeOf: (value: T) => number,
  ) {}

  get(key: string, make: () => T): T {
    let entry = this.entries.get(key);
    if (!entry) {
      const value = make();
      entry = { value, size: key.length + this.sizeOf(value) };
      this.total += entry.size;
    }
    // Reinserted, so that the first key is always the one unused for longest.
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.total > this.limit) this.shrink(key);
    return entry.value;
  }

  clear(): void {
    this.entries.clear();
    this.total = 0;
  }

  private shrink(last: string): void {
    for (const [key, { size }] of this.entries) {
      if (this.total <= this.limit || key === last) return;
      this.entries.delete(key);
      this.total -= size;
    }
  }
}

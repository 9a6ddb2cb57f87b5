type Numbers = Float64Array | Uint32Array | Uint16Array | Uint8Array;

/** A typed array that grows. A million records as objects would take ten times the memory. */
export class Column<T extends Numbers> {
  values: T;
  length = 0;

  constructor(private readonly type: new (length: number) => T) {
    this.values = new type(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new this.type(this.length * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  finish(): T {
    return this.values.slice(0, this.length) as T;
  }
}

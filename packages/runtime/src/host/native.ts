/** An object of which nothing is known. */
export type Loose = Record<PropertyKey, unknown>;

/** Says whether the value under a key must be hidden. */
export interface KeyTest {
  hides(key: string): boolean;
}

/**
 * What only Node can do. Its entry points fill this in. The build sets `FOR_NODE` to false for all
 * others, so that their bundles have no trace of it.
 */
export interface Native {
  /** Copies a long text of Latin-1 faster than a loop, and returns a hash of it. Otherwise it gives 0. */
  copyLong?(view: DataView, at: number, text: string): number;
  /**
   * What to log in place of a request, a socket or the like, or undefined for any other object. With
   * `error`, it is what to log in place of that error's properties.
   */
  summarize?(value: Loose, secrets: KeyTest, error?: Loose): Loose | undefined;
  /** What a custom inspect function is called with: the depth, the options and `util.inspect`. */
  inspectWith?: unknown[];
}

export const native: Native = {};

/** What only Node can do. Its entry points fill this in, so other bundles do not pay for it. */
export interface Native {
  /** Copies the text to `bytes`, unless it has a character beyond Latin-1. Says whether it did. */
  copyLatin1?(bytes: Uint8Array, at: number, text: string): boolean;
  /** What to log in place of a request, a socket or the like. Undefined for any other object. */
  summarize?(value: object): object | undefined;
  /** Node's `util.inspect`, which a custom inspect function expects as its third argument. */
  inspect?: unknown;
}

export const native: Native = {};

import { type Group, group, Kind } from "../format/wire.js";

export type Loose = Record<PropertyKey, unknown>;

/** Where a value stands, which decides whether credentials in it are masked. */
export enum Zone {
  Plain,
  /** Within an error, a request or a response, where `headers` means HTTP's headers. */
  Http,
  Headers,
}

/** The copy of an object, whose entries are still to be read from `source`. */
export interface Draft extends Group {
  source: Loose;
  /** Set if the entries come from an iterator, and are not the properties of `source`. */
  entries: Iterator<unknown[]> | undefined;
  /** Set for an error. Its `source` may be what its `toJSON` gave. */
  error: Loose | undefined;
  zone: Zone;
  /** The object as it was logged, before any `toJSON`. */
  original: unknown;
  parent: Draft | undefined;
  depth: number;
  /** The draft that is filled after this one. */
  next: Draft | undefined;
}

export function draft(
  kind: Kind,
  items: Group["items"],
  source: object,
  zone = Zone.Plain,
  entries?: Iterator<unknown[]>,
): Draft {
  return {
    kind,
    items,
    size: 0,
    source: source as Loose,
    entries,
    error: undefined,
    zone,
    original: undefined,
    parent: undefined,
    depth: 0,
    next: undefined,
  };
}

/** How a value describes itself, or a placeholder for it. */
export function text(description: string): Group {
  return group(Kind.Text, [description]);
}

export const REDACTED = "[Redacted]";

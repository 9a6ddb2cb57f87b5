import { FULL_SIZE } from "./digits.js";
import { hasMagicAt, isUsedAt, type Part, type Start } from "./parts.js";

/** A block whose length is known, and whose end has not been found. */
export interface Open extends Start {
  /** The one or two lines that hold its `lead`. */
  first: Part[];
  lead: string;
  length: number;
  /** The place at which it is searched for again. */
  due: number;
  /** How many lines the latest search could choose from. */
  choices?: number;
  steps: number;
  /** The ways to fill it that match its checksum, of which another block has to prove one. */
  matches?: Part[][];
}

export function isOpen({ part, offset }: Open): boolean {
  return !isUsedAt(part, offset);
}

/** How many full lines follow a block's lead, and how many bytes after those. */
export function shapeOf({ lead, length }: Open): { count: number; rest: number } {
  const count = Math.floor((length - lead.length - 1) / FULL_SIZE);
  return { count, rest: length - lead.length - count * FULL_SIZE };
}

export function endsExactly(open: Open, data: string): boolean {
  return shapeOf(open).rest === data.length;
}

/** A block ends with its line, or else the next block of a dump follows it. */
export function mayEnd(open: Open, data: string): boolean {
  const { rest } = shapeOf(open);
  return rest <= data.length && hasMagicAt(data, rest);
}

/** Whether it may lie in the middle of a block that is still open. */
export function isFree({ data, used }: Part): boolean {
  return data.length === FULL_SIZE && !used.length;
}

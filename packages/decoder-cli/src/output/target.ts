import type { Columns, Style } from "@mlog/format/render";
import type { LogRecord } from "../model/entries.js";
import type { OuterDestination } from "./rules.js";

/** Tells the user of trouble on the way. */
export type Say = (message: string) => void;

/** An open file or a connection to a collector. */
export interface Target {
  /** What messages call it. It holds no password. */
  readonly name: string;
  /** Records that it took and has given up on. */
  readonly undelivered: number;
  /** Whether more may be lost than it could count. */
  readonly isUncertain?: boolean;
  /** Records that it took and still holds. */
  readonly waiting: number;
  /** Returns the function that takes one rule's records. */
  route(style: Style, columns: Columns): (record: LogRecord) => void;
  /** Sends on what it took. A promise means that its queue is full, and resolves once it is not. */
  flush(): Promise<void> | undefined;
  /** Resolves when it holds nothing. */
  drain(): Promise<void> | undefined;
  /** The user has asked to stop, so nothing is tried again from now on. */
  hurry?(): void;
  close(): Promise<void>;
}

export type OpenTarget = (destination: OuterDestination, say: Say) => Target;

import { Heap, type HeapItem } from "./heap.js";

/** Something that is being read, and what it has next. */
export interface Cursor extends HeapItem {
  /** Cursors with the same writer number their records in the same way. */
  writer: unknown;
  number: number;
  time: number;
  /** Decides between equal numbers of one writer. */
  turn: number;
  /** Decides between equal times of different writers. */
  rank: number;
}

/** The cursors of one writer, with the time and the rank of the first. */
interface Group<T extends Cursor> extends HeapItem {
  cursors: Heap<T>;
  time: number;
  rank: number;
  /** The group whose end it waits for, and those that wait for its own. */
  leader: Group<T> | undefined;
  followers: Group<T>[];
}

/**
 * The rule of every merge. Time chooses the writer. One writer's records go by their numbers, which
 * hold without a clock too, and when it steps back.
 */
export class MergeQueue<T extends Cursor> {
  private readonly groups = new Map<unknown, Group<T>>();
  private readonly byTime = new Heap<Group<T>>(isEarlier);

  get first(): T | undefined {
    return this.byTime.first?.cursors.first;
  }

  add(cursor: T): void {
    let group = this.groups.get(cursor.writer);
    if (!group) {
      const { time, rank } = cursor;
      const cursors = new Heap<T>(hasLowerNumber);
      group = { slot: 0, cursors, time, rank, leader: undefined, followers: [] };
      this.groups.set(cursor.writer, group);
      this.byTime.add(group);
    }
    group.cursors.add(cursor);
    this.update(group);
  }

  /** Call this after moving the first cursor on. */
  updateFirst(): void {
    const group = this.byTime.first as Group<T>;
    group.cursors.update(group.cursors.first as T);
    this.update(group);
  }

  removeFirst(): void {
    const group = this.byTime.first as Group<T>;
    const { writer } = group.cursors.first as T;
    group.cursors.removeFirst();
    if (group.cursors.first) {
      this.update(group);
      return;
    }
    this.groups.delete(writer);
    this.byTime.removeFirst();
    for (const follower of group.followers) {
      follower.leader = undefined;
      this.byTime.add(follower);
    }
  }

  /** If `writer` has cursors, the first cursor's writer is held back until it has none. */
  holdFirstBehind(writer: unknown): boolean {
    const leader = this.groups.get(writer);
    const group = this.byTime.first as Group<T>;
    // Inputs that contradict each other must not hold up all of them.
    if (!leader || waitsFor(leader, group)) return false;
    this.byTime.removeFirst();
    group.leader = leader;
    leader.followers.push(group);
    return true;
  }

  private update(group: Group<T>): void {
    const { time, rank } = group.cursors.first as T;
    if (time === group.time && rank === group.rank) return;
    group.time = time;
    group.rank = rank;
    if (!group.leader) this.byTime.update(group);
  }
}

function waitsFor<T extends Cursor>(group: Group<T>, other: Group<T>): boolean {
  let leader: Group<T> | undefined = group;
  if (other.followers.length) while (leader && leader !== other) leader = leader.leader;
  return leader === other;
}

function isEarlier<T extends Cursor>(a: Group<T>, b: Group<T>): boolean {
  return a.time === b.time ? a.rank < b.rank : a.time < b.time;
}

function hasLowerNumber(a: Cursor, b: Cursor): boolean {
  return a.number === b.number ? a.turn < b.turn : a.number < b.number;
}

import { type BigIntStats, statSync } from "node:fs";
import { isSameFile, statOrNothing } from "@mlog/runtime/identity";
import type { Item, ItemStream } from "../../model/block.js";
import type { Rotation } from "./folders.js";
import { failure, IDLE_TIME, type Input, type InputContext } from "./input.js";
import { OpenFile } from "./open-file.js";
import type { SharedFiles } from "./shared-files.js";
import { causeOf, isMissing } from "./system-error.js";

/** A file's archives, oldest first, and then the file, through all its further rotations. */
export class FileInput implements Input {
  done = false;
  /** Whether it is new, or has had something so lately that it may hold back the end of that. */
  isActive = true;
  private file: OpenFile | undefined;
  /** The stamps of the archives that need no reading any more. */
  private known: Set<string>;
  private readonly waiting: string[];
  /** What was at the path at the last look, and when that was. */
  private seen: { stats: BigIntStats | undefined; time: number } | undefined;

  /** An `optional` file was found in a folder, and may be something else than a log. */
  constructor(
    private readonly rotation: Rotation,
    private readonly context: InputContext,
    private readonly shared: SharedFiles,
    private readonly optional: boolean,
  ) {
    const { path, archives } = rotation;
    this.waiting = archives.map(([, path]) => path);
    const known = optional ? archives : context.follow ? shared.archivesOf(path) : [];
    this.known = new Set(known.map(([stamp]) => stamp));
  }

  /**
   * Whether there may be something to read. Look at all files before reading any, and one listing of
   * their folder serves them all.
   */
  look(): boolean {
    const before = this.seen?.stats;
    // An error is left for the reading to report.
    const stats = statOrNothing(this.rotation.path);
    this.seen = { stats, time: performance.now() };
    return this.isActive || !stats || !isUnchanged(before, stats) || !!this.file?.isRing;
  }

  async *read(): ItemStream {
    const { path } = this.rotation;
    const began = performance.now();
    let isReadable = true;
    if (this.file) isReadable = yield* this.guard(path, this.readOn(this.file));
    if (!this.file && isReadable) isReadable = yield* this.guard(path, this.start());
    this.done = !isReadable || !this.context.follow;
    this.isActive = !!this.file && began - this.file.heard < 2 * IDLE_TIME;
  }

  async *end(): ItemStream {
    if (this.file) yield this.file.stop();
  }

  /** Turns an error of the system into a remark. Returns whether there was none. */
  private async *guard(path: string, items: ItemStream): AsyncGenerator<Iterable<Item>, boolean> {
    try {
      yield* items;
      return true;
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      yield [failure(path, causeOf(error), this.context)];
      return false;
    }
  }

  private async *start(): ItemStream {
    const { rotation, context, optional } = this;
    const file = rotation.hasFile || context.follow ? this.open(rotation.path) : undefined;
    if (context.follow || (optional && this.waiting.length)) this.findNewArchives(file);
    for (const path of this.waiting.splice(0)) yield* this.guard(path, this.readArchive(path));
    if (!file) return;
    this.file = file;
    yield* file.read();
    if (context.follow) return;
    this.file = undefined;
    yield* file.end();
  }

  private async *readOn(file: OpenFile): ItemStream {
    const stats = statSync(this.rotation.path, { bigint: true, throwIfNoEntry: false });
    const isSame = !stats || file.isContinuedBy(stats);
    // A file that was moved away may have grown first. One that was rewritten has nothing more.
    if (isSame || !isSameFile(stats, file.stats)) yield* file.read();
    if (isSame) return;
    this.file = undefined;
    yield* file.end();
  }

  private async *readArchive(path: string): ItemStream {
    // It may have been compressed since it was listed, or pruned.
    const file = this.open(path) ?? this.open(`${path}.gz`);
    if (!file) return;
    yield* file.read();
    yield* file.end();
  }

  private open(path: string): OpenFile | undefined {
    try {
      return new OpenFile(path, this.context, this.shared, this.optional);
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  /** The listing must be from when `file` already had its path, or a rotation could fall between. */
  private findNewArchives(file: OpenFile | undefined): void {
    const { seen } = this;
    const wasSeen = file && isStill(seen?.stats, file.stats);
    const since = file && (wasSeen ? seen?.time : performance.now());
    const archives = this.shared.archivesOf(this.rotation.path, since);
    const added = archives.filter(([stamp]) => !this.known.has(stamp));
    for (const [, path] of added) this.waiting.push(path);
    // Only a listing that is sure to be new shows which archives have been pruned.
    if (file) this.known.clear();
    for (const [stamp] of archives) this.known.add(stamp);
  }
}

/** A new file may get the number of a deleted one, but not its time of birth. */
function isStill(before: BigIntStats | undefined, now: BigIntStats): before is BigIntStats {
  return isSameFile(before, now) && before?.birthtimeNs === now.birthtimeNs;
}

function isUnchanged(before: BigIntStats | undefined, now: BigIntStats): boolean {
  return isStill(before, now) && before.size === now.size && before.ctimeNs === now.ctimeNs;
}

import { readdirSync, statSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import type { Item, ItemStream } from "../../model/block.js";
import { type Feed, type FeedContext, failure } from "./feed.js";
import { groupRotations, type Rotation } from "./folders.js";
import { OpenFile } from "./open-file.js";
import { causeOf, isMissing } from "./system-error.js";

/** A file's archives, oldest first, and then the file, through all its further rotations. */
export class FileFeed implements Feed {
  done = false;
  private file: OpenFile | undefined;
  /** The stamps of the archives that need no reading any more. */
  private known: Set<string>;
  private readonly waiting: string[];

  /** An `optional` file was found in a folder, and may be something else than a log. */
  constructor(
    private readonly rotation: Rotation,
    private readonly context: FeedContext,
    private readonly optional: boolean,
  ) {
    this.waiting = rotation.archives.map(([, path]) => path);
    const known = optional ? rotation.archives : context.follow ? this.listArchives() : [];
    this.known = new Set(known.map(([stamp]) => stamp));
  }

  async *read(): ItemStream {
    const { path } = this.rotation;
    let isReadable = true;
    if (this.file) isReadable = yield* this.guard(path, this.readOn(this.file));
    if (!this.file && isReadable) isReadable = yield* this.guard(path, this.start());
    this.done = !isReadable || !this.context.follow;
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
    // The file is opened before the archives are listed, so that no rotation falls between them.
    const file = rotation.hasFile || context.follow ? this.open(rotation.path) : undefined;
    if (context.follow || (optional && this.waiting.length)) this.findNewArchives();
    for (const path of this.waiting.splice(0)) yield* this.guard(path, this.readArchive(path));
    if (!file) return;
    this.file = file;
    yield* file.read();
    if (context.follow) return;
    this.file = undefined;
    yield* file.end();
  }

  private async *readOn(file: OpenFile): ItemStream {
    const stats = statSync(this.rotation.path, { throwIfNoEntry: false });
    const isSame = !stats || file.isContinuedBy(stats);
    // A file that was moved away may have grown first. One that was rewritten has nothing more.
    if (isSame || stats.ino !== file.inode) yield* file.read();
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
      return new OpenFile(path, this.context, this.optional);
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }

  private findNewArchives(): void {
    const archives = this.listArchives();
    for (const [stamp, path] of archives) if (!this.known.has(stamp)) this.waiting.push(path);
    this.known = new Set(archives.map(([stamp]) => stamp));
  }

  private listArchives(): Rotation["archives"] {
    const { path } = this.rotation;
    const folder = dirname(path);
    const files = readdirSync(folder).map((name) => join(folder, name));
    return groupRotations(files).find((each) => each.path === normalize(path))?.archives ?? [];
  }
}

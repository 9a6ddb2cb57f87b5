import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import type { FeedContext } from "./feed.js";
import { FileFeed } from "./file-feed.js";
import { groupRotations, logsIn, type Rotation } from "./folders.js";
import { LISTING_LIFE, SharedFiles } from "./shared-files.js";
import { attempt } from "./system-error.js";

/** How many quiet files are looked at in each `TURN_TIME`, which is in milliseconds. */
const TURN_SIZE = 100;
const TURN_TIME = 90;
/** Like `LISTING_LIFE`, once a new name has been seen. */
const OUTDATED_LIFE = 4;

/**
 * The files of one command, and which of them to read next. Thousands cannot all be looked at ten
 * times a second, so quiet ones take turns, and the system is asked to say which have changed. It
 * says nothing of mapped rings or of a network's drives, so the turns are still needed.
 */
export class FileFeeds {
  private readonly shared = new SharedFiles();
  private readonly feeds = new Set<FileFeed>();
  private readonly byPath = new Map<string, FileFeed>();
  private readonly foundPaths = new Set<string>();
  /** The files to look at next, and those that were given out last. */
  private readonly due = new Set<FileFeed>();
  private given: FileFeed[] = [];
  private turns: Iterator<FileFeed> = [].values();
  private turned = 0;
  private readonly watchers = new Map<string, FSWatcher | undefined>();
  private listing = { ended: 0, took: 0, isOutdated: false };

  constructor(
    private readonly folders: string[],
    private readonly context: FeedContext,
  ) {}

  get count(): number {
    return this.feeds.size;
  }

  add(paths: string[], areFound: boolean): void {
    for (const rotation of groupRotations(paths))
      if (!areFound || !this.foundPaths.has(rotation.path)) this.addFeed(rotation, areFound);
    this.shared.count = this.feeds.size;
    if (!this.context.follow || this.feeds.size <= TURN_SIZE) return;
    for (const folder of [...this.folders, ...[...this.byPath.keys()].map(dirname)])
      if (!this.watchers.has(folder)) this.watchers.set(folder, this.watch(folder));
  }

  /** Returns the files that have not ended. */
  open(): FileFeed[] {
    for (const feed of this.given) if (feed.done) this.feeds.delete(feed);
    return [...this.feeds];
  }

  /** Returns the files that may have something to read. With `all`, none has to wait for its turn. */
  changed(all: boolean): FileFeed[] {
    const { feeds, due } = this;
    for (const feed of this.given) {
      if (feed.done) feeds.delete(feed);
      else if (feed.isActive) due.add(feed);
    }
    const looks = all || feeds.size <= TURN_SIZE ? feeds : this.withTurn(due);
    this.given = [...looks].filter((feed) => !feed.done && feed.look());
    due.clear();
    return this.given;
  }

  /** Takes in the files that have appeared in followed folders, unless that has cost much lately. */
  discover(): void {
    const began = performance.now();
    const { ended, took, isOutdated } = this.listing;
    const life = this.watchers.size ? took * (isOutdated ? OUTDATED_LIFE : LISTING_LIFE) : 0;
    if (!this.context.follow || began - ended < life) return;
    this.add(
      this.folders.flatMap((folder) => attempt(folder, () => logsIn(folder))),
      true,
    );
    const now = performance.now();
    this.listing = { ended: now, took: now - began, isOutdated: false };
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher?.close();
  }

  private addFeed(rotation: Rotation, isFound: boolean): void {
    const feed = new FileFeed(rotation, this.context, this.shared, isFound);
    if (isFound) this.foundPaths.add(rotation.path);
    this.byPath.set(rotation.path, feed);
    this.feeds.add(feed);
    this.due.add(feed);
  }

  private withTurn(due: Set<FileFeed>): Set<FileFeed> {
    if (performance.now() - this.turned < TURN_TIME) return due;
    this.turned = performance.now();
    for (let i = 0; i < TURN_SIZE; i++) {
      const next = this.turns.next();
      if (next.done) this.turns = this.feeds.values();
      else due.add(next.value);
    }
    return due;
  }

  /** Where the system refuses, changes are still found in their turn. */
  private watch(folder: string): FSWatcher | undefined {
    try {
      return watch(folder, (event, name) => {
        const feed = this.byPath.get(join(folder, name ?? ""));
        if (feed) this.due.add(feed);
        else if (event === "rename") this.listing.isOutdated = true;
      }).on("error", () => {});
    } catch {
      return undefined;
    }
  }
}

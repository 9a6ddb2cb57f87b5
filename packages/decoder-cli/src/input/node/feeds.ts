import { createReadStream, type Stats, statSync } from "node:fs";
import { normalize } from "node:path";
import type { Item } from "../../model/block.js";
import { InputError, remark } from "../../model/entries.js";
import type { Feed, FeedContext } from "./feed.js";
import { FileFeed } from "./file-feed.js";
import { groupRotations, logsIn } from "./folders.js";
import { StreamFeed } from "./stream-feed.js";
import { causeOf } from "./system-error.js";

/** The command's inputs, by how each is read. */
export interface InputPlan {
  files: string[];
  folders: string[];
  /** The files in those folders. */
  found: string[];
  /** With "-" for stdin. */
  pipes: string[];
  devices: string[];
  urls: string[];
  addresses: string[];
}

export function planInputs(paths: readonly string[], addresses: string[]): InputPlan {
  const plan: InputPlan = {
    files: [],
    folders: [],
    found: [],
    pipes: [],
    devices: [],
    urls: [],
    addresses,
  };
  for (const path of new Set(paths)) {
    if (path === "-") plan.pipes.push(path);
    else if (/^https?:\/\//i.test(path)) plan.urls.push(path);
    else attempt(path, () => addPath(plan, path, statSync(path)));
  }
  return plan;
}

function addPath(plan: InputPlan, path: string, stats: Stats): void {
  if (stats.isFile()) plan.files.push(normalize(path));
  else if (stats.isCharacterDevice()) plan.devices.push(path);
  else if (!stats.isDirectory()) plan.pipes.push(path);
  else {
    plan.folders.push(path);
    plan.found = plan.found.concat(logsIn(path));
  }
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const failed = (error as NodeJS.ErrnoException).path ?? path;
    throw new InputError(`cannot read ${failed}: ${causeOf(error)}`);
  }
}

/** The open inputs. */
export class Feeds {
  /** What there is to say about opening them. */
  readonly notices: Item[] = [];
  private feeds: Feed[] = [];
  private readonly paths = new Set<string>();

  constructor(
    private readonly plan: InputPlan,
    private readonly context: FeedContext,
  ) {}

  get count(): number {
    return this.feeds.length;
  }

  /** Whether more may come. */
  get areOpen(): boolean {
    return this.open().length > 0 || (this.context.follow && this.plan.folders.length > 0);
  }

  open(): Feed[] {
    this.feeds = this.feeds.filter((feed) => !feed.done);
    return this.feeds;
  }

  /** The rarer kinds are loaded only when needed, which keeps the start quick. */
  async start(): Promise<void> {
    const { plan, context, feeds } = this;
    this.addFound(plan.found);
    for (const rotation of groupRotations(plan.files))
      feeds.push(new FileFeed(rotation, context, false));
    for (const path of plan.pipes) {
      const stream = path === "-" ? process.stdin : createReadStream(path);
      feeds.push(new StreamFeed(path === "-" ? "stdin" : path, stream, context));
    }
    for (const path of plan.devices) {
      const { openDevice } = await import("./device.js");
      feeds.push(
        new StreamFeed(
          path,
          attempt(path, () => openDevice(path)),
          context,
        ),
      );
      this.notices.push(remark("notice", `reading ${path}`));
    }
    for (const url of plan.urls)
      feeds.push(new (await import("./url-feed.js")).UrlFeed(url, context));
    for (const address of plan.addresses)
      feeds.push(await (await import("./listen.js")).listen(address, context));
  }

  close(): void {
    for (const feed of this.feeds.splice(0)) feed.close?.();
  }

  /** Takes in the files that have appeared in followed folders. */
  discover(): void {
    for (const folder of this.context.follow ? this.plan.folders : [])
      this.addFound(attempt(folder, () => logsIn(folder)));
  }

  private addFound(files: string[]): void {
    for (const rotation of groupRotations(files)) {
      if (this.paths.has(rotation.path)) continue;
      this.paths.add(rotation.path);
      this.feeds.push(new FileFeed(rotation, this.context, true));
    }
  }
}

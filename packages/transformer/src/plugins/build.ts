import { existsSync } from "node:fs";
import { join } from "node:path";
import type MagicString from "magic-string";
import { BuildError, isError } from "../common/diagnostic.js";
import { digestOnDisk } from "../files/digests.js";
import { readText } from "../files/sources.js";
import { MapKeeper } from "../project/map-keeper.js";
import { type Options, rewriteSettings } from "../project/options.js";
import { Project, type Transformed } from "../project/project.js";
import { mayUseMacros } from "../sites/macros.js";
import { withoutStack } from "./failures.js";
import { type Input, transformInput } from "./input.js";
import { Manifests } from "./manifests.js";

export const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte)$/;

/** What every plugin does with a `Project`, over one build, or the rebuilds of a watcher until a package.json changes. */
export class Build {
  readonly project: Project;
  /** Besides a file's name and text, this decides what the file is rewritten to. */
  readonly settings: string;
  readonly manifests: Manifests;
  private readonly keeper: MapKeeper;

  constructor(
    private readonly folder: string,
    private readonly options: Options | undefined,
    earlier?: Build,
  ) {
    this.project = withoutStack(() => new Project(folder, options));
    this.manifests = new Manifests(this.project, earlier?.manifests);
    this.settings = JSON.stringify(rewriteSettings(this.project.options));
    this.keeper = new MapKeeper(this.project);
  }

  /** This build, or a new one if a package.json has changed. A host that lives on asks before each run. */
  renewed(): Build {
    return this.manifests.haveChanged() ? new Build(this.folder, this.options, this) : this;
  }

  /** Rewrites what the host has loaded for `path`, or throws all of the file's errors as one. */
  rewrite(path: string, input: Input, warn: (text: string) => void): MagicString | undefined {
    if (!mayUseMacros(input.code)) return undefined;
    return withoutStack(() => {
      const { edits, diagnostics } = this.transform(path, input);
      const texts = diagnostics.map((each) => this.project.format(each));
      if (diagnostics.some(isError)) throw new BuildError(texts.join("\n\n"));
      for (const text of texts) warn(text);
      return edits;
    });
  }

  /**
   * For a host with no cache of its own: calls `make`, which rewrites the file, unless its result
   * is known. `key` stands for all that the result depends on, apart from the file on disk.
   */
  cached<T>(path: string, key: string, make: () => T): T {
    return withoutStack(() => {
      const sourceMap = /\.[cm]?jsx?$/.test(path) ? digestOnDisk(`${path}.map`) : "";
      // Messages name files from the working directory.
      const whole = [this.stampOf(path), process.cwd(), sourceMap, key].join("\0");
      return this.project.cache.rewrite(path, whole, make);
    });
  }

  /** A name for text that no file holds. */
  virtualPath(id: string): string {
    return join(this.project.root.folder, id.replaceAll("\0", ""));
  }

  /** What a cache keeps beside a rewritten file, for `mayReuse`. */
  stampOf(path: string): string {
    this.manifests.addFor(path);
    return this.settings + JSON.stringify([this.project.nameOf(path), this.project.rulesFor(path)]);
  }

  /** Whether a cached rewrite still holds. If so, the map needs its sites all the same. */
  mayReuse(path: string, stamp: unknown): boolean {
    if (stamp !== this.stampOf(path) || !existsSync(path)) return false;
    this.include(path);
    return true;
  }

  /** Takes in a file that a cache skipped. It may lie where no search for sources looks. */
  include(path: string): void {
    if (this.project.summaryOf(path)?.sites.length) return;
    this.cached(path, "sites", () => void this.transform(path, { code: readText(path) }));
  }

  /** Brings the map up to the files on disk, before a build or after an edit. */
  refresh(): void {
    withoutStack(() => this.keeper.refresh());
  }

  writeMap(): void {
    withoutStack(() => this.keeper.update());
  }

  /** For a host that is busy on other threads: starts on `writeMap`, and returns the rest of it. */
  prepareMap(): () => void {
    const finish = withoutStack(() => this.keeper.prepare());
    return () => withoutStack(finish);
  }

  /** Whether the map lacks something that a rewrite has found, or someone else has changed it. */
  isMapStale(): boolean {
    return this.keeper.isStale();
  }

  /** Cheap enough for after each file, where the host runs the file at once. */
  writeMapIfStale(): void {
    if (this.isMapStale()) this.writeMap();
  }

  private transform(path: string, input: Input): Transformed {
    this.manifests.addFor(path);
    const onDisk = existsSync(path) ? readText(path) : input.code;
    return transformInput(this.project, path, onDisk, input);
  }
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import type MagicString from "magic-string";
import { BuildError, isError } from "../common/diagnostic.js";
import { isDenial, isVisible } from "../files/permissions.js";
import { readText } from "../files/sources.js";
import { extractSources } from "../project/extract.js";
import { type Options, rewriteSettings } from "../project/options.js";
import { Project, type Transformed } from "../project/project.js";
import { mayUseMacros } from "../sites/macros.js";
import { DeniedError, explainDenial } from "./denials.js";
import { type Input, transformInput } from "./input.js";

declare const PACKAGE_VERSION: string;

export const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte)$/;

/** What every plugin does with a `Project`, over one build or all the rebuilds of a watcher. */
export class Build {
  readonly project: Project;
  /** Besides a file's name and text, this decides what the file is rewritten to. */
  readonly settings: string;
  /** Whether the map on disk lacks something that a rewrite has found. */
  private isMapStale = true;
  /** The text of each file that was analysed since the last `refresh`. */
  private readonly analysed = new Map<string, string>();

  constructor(folder: string, options: Options | undefined) {
    this.project = withoutStack(() => new Project(folder, options));
    this.settings = JSON.stringify([PACKAGE_VERSION, rewriteSettings(this.project.options)]);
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

  /** A name for text that no file holds. */
  virtualPath(id: string): string {
    return join(this.project.root.folder, id.replaceAll("\0", ""));
  }

  /** What a cache keeps beside a rewritten file, for `mayReuse`. */
  stampOf(path: string): string {
    return this.settings + JSON.stringify(this.project.nameOf(path));
  }

  /** Whether a cached rewrite still holds. If so, the map needs its sites all the same. */
  mayReuse(path: string, stamp: unknown): boolean {
    if (stamp !== this.stampOf(path) || !existsSync(path)) return false;
    this.include(path);
    return true;
  }

  /** Takes in a file that a cache skipped. It may lie where no search for sources looks. */
  include(path: string): void {
    if (!this.project.seen(path)?.size) this.transform(path, { code: readText(path) });
  }

  /** Brings the map up to the files on disk, before a build or after an edit. */
  refresh(): void {
    this.isMapStale = true;
    for (const [path, text] of this.analysed) {
      const code = readText(path);
      if (code === text) continue;
      withoutStack(() => transformInput(this.project, path, code, { code }));
    }
    this.analysed.clear();
    this.writeMap();
  }

  /** A file that the build does not use may have errors: they are not this build's. */
  writeMap(): void {
    this.isMapStale = true;
    withoutStack(() => {
      extractSources(this.project);
      this.project.writeMap();
    });
    this.isMapStale = false;
  }

  /** Cheap enough for after each file, where the host runs the file at once. */
  writeMapIfStale(): void {
    if (this.isMapStale || !isVisible(this.project.mapFile)) this.writeMap();
  }

  private transform(path: string, input: Input): Transformed {
    const before = this.sitesOf(path);
    const onDisk = existsSync(path) ? readText(path) : undefined;
    if (onDisk !== undefined) this.analysed.set(path, onDisk);
    const result = transformInput(this.project, path, onDisk ?? input.code, input);
    const after = this.sitesOf(path);
    // A compiler's output has no sites of its own, so there is no telling what has changed.
    this.isMapStale ||= after !== before || (after === "[]" && !!result.edits);
    return result;
  }

  private sitesOf(path: string): string {
    return JSON.stringify([...(this.project.seen(path) ?? [])]);
  }
}

/** Stops the host with a message that is complete. */
export function fail(message: string): never {
  return withoutStack(() => {
    throw new BuildError(message);
  });
}

/** Hosts print an error's stack, and a `BuildError` has said it all in its message. */
function withoutStack<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    const error = isDenial(thrown) ? new DeniedError(explainDenial(thrown)) : thrown;
    if (error instanceof BuildError) error.stack = `${error.name}: ${error.message}\n`;
    throw error;
  }
}

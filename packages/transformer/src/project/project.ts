import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { MAP_FILE, type Site } from "@mlog/runtime/format";
import type MagicString from "magic-string";
import type TS from "typescript";
import { type Diagnostic, formatDiagnostic, isError } from "../common/diagnostic.js";
import { ownTypeScript, parse, type TypeScript } from "../common/typescript.js";
import { dependenciesOf, isLinked } from "../files/dependencies.js";
import { type Package, Packages, posixRelative, realPath } from "../files/packages.js";
import { librarySites } from "../map/libraries.js";
import { updateMapFile } from "../map/map-file.js";
import { SiteTable } from "../map/site-table.js";
import { findUnmapped } from "../map/unmapped.js";
import { Component } from "../rewrite/component.js";
import { type Plan, planRewrite } from "../rewrite/plan.js";
import { rewriteText } from "../rewrite/text.js";
import { type Analysis, analyze, type Locate } from "../sites/analyze.js";
import { mayUseMacros } from "../sites/macros.js";
import { isComponent } from "../sites/sections.js";
import { Source } from "../sites/source.js";
import { planSymbolsFiles, type Reuse, writeSymbolsFile } from "../symbols/symbols-file.js";
import { checkOptions, levelsFor, type Options } from "./options.js";
import { secretNames } from "./redact.js";

export type FileName = Pick<Site, "package" | "file">;

export interface Transformed {
  /** Missing if there is an error, or nothing to change. */
  edits?: MagicString;
  diagnostics: Diagnostic[];
}

/** One build's view of a project: its options and the sites seen so far. Adapters talk to this. */
export class Project {
  readonly root: Package;
  readonly options: Options;
  readonly mapFile: string;
  /** Whether every source has been seen, so that a symbol which none of them has can go. */
  isComplete = false;
  /** The bare symbols in each of the project's own files that this build has seen, by its path. */
  readonly symbols = new Map<string, string[]>();
  private readonly packages = new Packages();
  /** The sites of each file that this build has seen, by `keyOf` and then by `copyOf`. */
  private readonly files = new Map<string, Map<string, Map<number, Site>>>();
  private hasCheckedLibraries = false;

  /** The project is the nearest package at or above `folder`, or else that folder. */
  constructor(folder: string, options: Options = {}) {
    const start = realPath(folder);
    this.root = this.packages.above(start) ?? { name: "", folder: start, manifest: {} };
    this.options = {
      ...checkOptions(this.root.manifest.mlog ?? {}, 'the "mlog" key of package.json'),
      ...checkOptions(options, "MLOG's options"),
    };
    this.mapFile = resolve(this.root.folder, this.options.map ?? MAP_FILE);
  }

  /** How the map names the file at this path. */
  nameOf(path: string): FileName {
    const real = realPath(path);
    const { name, folder } = this.packages.above(dirname(real)) ?? this.root;
    return { package: name, file: posixRelative(folder, real) };
  }

  /**
   * Analyses a file, and puts its sites in place of those it had. `locate` is for a file that is
   * parsed under another name than its own. Returns undefined for a file without macros.
   */
  analyze(ts: TypeScript, file: TS.SourceFile, locate?: Locate): Analysis | undefined {
    if (file.isDeclarationFile || !mayUseMacros(file.text)) {
      this.clear(file.fileName);
      return undefined;
    }
    const name = locate?.(1, 1) ?? this.nameOf(file.fileName);
    const analysis = analyze(
      new Source(ts, file),
      locate ?? ((line, column) => ({ ...name, line, column })),
    );
    const table = new SiteTable();
    for (const { id, site } of analysis.calls) table.add(id, site);
    this.remember(name, this.copyOf(file.fileName), table.sites, analysis.symbols);
    return analysis;
  }

  /** The sites of a file, if this build has seen it. Each analysis gives a new object. */
  seen(path: string): ReadonlyMap<number, Site> | undefined {
    return this.files.get(keyOf(this.nameOf(path)))?.get(this.copyOf(path));
  }

  /** The names of the packages in which this build has seen a site. */
  seenPackages(): Set<string> {
    const tables = [...this.files.values()].flatMap((copies) => [...copies.values()]);
    return new Set(tables.flatMap((sites) => sites.values().next().value?.package ?? []));
  }

  /** Tells installed versions of one library apart, since their files have the same names. */
  private copyOf(path: string): string {
    const owner = this.packages.above(dirname(realPath(path))) ?? this.root;
    return owner.folder;
  }

  /** Whether a folder is the owner's, and not that of a package within it. */
  owns(folder: string, owner = this.root): boolean {
    return (this.packages.above(folder) ?? this.root).folder === owner.folder;
  }

  /** Notes that a file has no sites, or no longer exists. */
  clear(path: string): void {
    if (!/[\\/]node_modules[\\/]/.test(path))
      this.remember(this.nameOf(path), this.copyOf(path), new Map(), []);
  }

  private remember(
    name: FileName,
    copy: string,
    sites: Map<number, Site>,
    symbols: TS.Identifier[],
  ): void {
    const copies = this.files.get(keyOf(name)) ?? new Map();
    this.files.set(keyOf(name), copies.set(copy, sites));
    if (name.package !== this.root.name || name.file.startsWith("../")) return;
    const names = symbols.map(({ text }) => text);
    this.symbols.set(join(this.root.folder, name.file), names);
  }

  plan(analysis: Analysis, suffix?: string): Plan {
    return planRewrite(
      analysis,
      (tag) => levelsFor(this.options, tag),
      secretNames(this.options.redact),
      suffix,
    );
  }

  /**
   * Rewrites the text of one source file, which may be a Vue or Svelte component. It is parsed only
   * if it may use a macro.
   */
  transform(path: string, code: string, locate?: Locate): Transformed {
    const { analysis, component } = this.analyzeText(path, code, locate);
    const diagnostics = analysis?.source.diagnostics ?? [];
    if (!analysis || diagnostics.some(isError)) return { diagnostics };
    const plan = this.plan(analysis);
    const edits = component ? component.rewrite(analysis, plan) : rewriteText(analysis, plan);
    return { edits: edits.hasChanged() ? edits : undefined, diagnostics };
  }

  /** Takes in the sites of a file, and rewrites nothing. */
  scan(path: string, code: string): Diagnostic[] {
    return this.analyzeText(path, code).analysis?.source.diagnostics ?? [];
  }

  /** Like `analyze`, for a file that nobody has parsed yet. */
  analyzeText(
    path: string,
    code: string,
    locate?: Locate,
  ): { analysis?: Analysis; component?: Component } {
    if (!mayUseMacros(code)) {
      this.clear(path);
      return {};
    }
    const ts = ownTypeScript();
    const component = isComponent(path) ? new Component(ts, path, code) : undefined;
    const analysis = this.analyze(ts, component?.file ?? parse(ts, path, code), locate);
    if (analysis) component?.check(analysis);
    return { analysis, component };
  }

  /**
   * The sites of this build and of the project's libraries, and of `earlier` ones those in files
   * that still exist and that this build has not seen: another build may share the map.
   */
  collectSites(earlier: Record<string, Site> = {}): SiteTable {
    const table = new SiteTable();
    for (const copies of this.files.values()) {
      for (const sites of copies.values()) for (const [id, site] of sites) table.add(id, site);
    }
    const libraries = librarySites(this.root);
    for (const [id, site] of libraries) table.add(id, site);
    const shipped = new Set(libraries.map(([, site]) => keyOf(site)));
    const installed = new Map<string, Package[]>();
    for (const each of [this.root, ...dependenciesOf(this.root)]) {
      installed.set(each.name, [...(installed.get(each.name) ?? []), each]);
    }
    for (const [id, site] of Object.entries(earlier)) {
      const [owner, ...others] = installed.get(site.package) ?? [];
      // This build may have seen one version of a library, and another build the other.
      const isAmbiguous = others.length > 0 && owner !== this.root;
      const isRenewed = shipped.has(keyOf(site)) || (this.files.has(keyOf(site)) && !isAmbiguous);
      const isGone =
        owner &&
        (owner === this.root || isLinked(owner)) &&
        !existsSync(join(owner.folder, site.file));
      if (!isRenewed && !isGone) table.add(Number(id), site);
    }
    return table;
  }

  /**
   * Writes the map and mlog-symbols.d.ts, each only if it changed. Throws a `BuildError` if two
   * sites hash alike, or a file cannot be written.
   */
  writeMap(reuse: Reuse = this.isComplete ? "globals" : "names"): void {
    let table = new SiteTable();
    updateMapFile(this.mapFile, (earlier) => {
      table = this.collectSites(earlier);
      return table;
    });
    if (!this.hasCheckedLibraries)
      for (const { message } of findUnmapped(this.root, table)) console.warn(`mlog: ${message}`);
    this.hasCheckedLibraries = true;
    for (const [path, names] of planSymbolsFiles(this.root.folder, this.symbols, reuse)) {
      writeSymbolsFile(path, names);
    }
  }

  format(diagnostic: Diagnostic): string {
    return formatDiagnostic(diagnostic, relative(process.cwd(), diagnostic.file));
  }
}

function keyOf(name: FileName): string {
  return `${name.package}\0${name.file}`;
}

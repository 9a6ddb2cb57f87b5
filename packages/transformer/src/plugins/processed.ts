// Some tools cannot be made to wait their turn: tsx and Rollup's TypeScript plugin read each file
// themselves, and hand on what they made of it. The sites then come from the file on disk, and each
// call in the processed text is paired with one of them, so the IDs and lines are as in any build.

import { extname } from "node:path";
import { originalPositionFor, type SourceMapInput, TraceMap } from "@jridgewell/trace-mapping";
import type { Site } from "@mlog/runtime/format";
import type TS from "typescript";
import { Component } from "../components/component.js";
import { isComponent } from "../components/sections.js";
import { type Diagnostic, isError } from "../diagnostic.js";
import type { Project, Transformed } from "../project/project.js";
import { rewriteText } from "../rewrite/text.js";
import { type Analysis, analyze, type LogCall } from "../sites/analyze.js";
import { Source } from "../sites/source.js";
import { ownTypeScript, parse } from "../typescript.js";

export interface Processed {
  code: string;
  /** Leads back to the file on disk. It is asked for only to tell equal sites apart. */
  sourceMap?: () => SourceMapInput | undefined;
}

export function transformProcessed(
  project: Project,
  path: string,
  original: string,
  { code, sourceMap }: Processed,
): Transformed {
  const ts = ownTypeScript();
  const component =
    isComponent(path) && /^\s*<script\b/m.test(code) ? new Component(ts, path, code) : undefined;
  // The module format may have changed, so the name must not imply one, as `.mts` would.
  const extension = isComponent(path) ? ".ts" : extname(path).replace(/^\.[cm]/, ".");
  const file = component?.file ?? parse(ts, `processed${extension}`, code);
  const name = project.nameOf(path);
  const found = analyze(new Source(ts, file), (line, column) => ({ ...name, line, column }));
  const misuse = errorsOf(found);
  if (!found.calls.length && !found.tagCall && !found.imports.length && !misuse.length)
    return { diagnostics: [] };

  const diagnostics = project.scan(path, original);
  if (diagnostics.some(isError)) return { diagnostics };
  const sites = [...(project.seen(path) ?? [])];
  const calls: LogCall[] = [];
  let trace: TraceMap | undefined;
  for (const call of found.calls) {
    const equal = sites.filter(([, site]) => isAlike(site, call.site));
    const map = equal.length > 1 && !trace && sourceMap?.();
    if (map) trace = new TraceMap(map);
    const [id, site] = byPlace(equal, call, file, trace) ?? byOrder(equal, call, found.calls) ?? [];
    if (id !== undefined && site) calls.push({ ...call, id, site });
    else misuse.push(found.source.diagnostic("error", call.node, "", ""));
  }
  if (misuse.length) return { diagnostics: misuse.map((each) => changed(each, path)) };

  const analysis = { ...found, calls, tag: calls[0]?.site.tag ?? found.tag };
  const plan = project.plan(analysis);
  const edits = component ? component.rewrite(analysis, plan) : rewriteText(analysis, plan);
  return { edits, diagnostics };
}

/** A tool may wrap the file in a function, and the tag is then no longer at the top level. */
function errorsOf({ source, tagCall }: Analysis): Diagnostic[] {
  const tagStart = tagCall?.node.getStart(source.file);
  return source.diagnostics.filter((each) => isError(each) && each.start !== tagStart);
}

function isAlike(a: Site, b: Site): boolean {
  return a.level === b.level && a.text === b.text && a.fields.length === b.fields.length;
}

type Entry = [id: number, site: Site];

/** A compiler may move calls, as from a class's fields into its constructor, or drop them. */
function byPlace(
  equal: Entry[],
  { node, site }: LogCall,
  file: TS.SourceFile,
  trace?: TraceMap,
): Entry | undefined {
  if (equal.length === 1) return equal[0];
  // In `(0, module.MLOG_INFO)(…)`, compilers differ in which part leads to the start of the call.
  for (let offset = 0; trace && offset < node.expression.getWidth(file); offset++) {
    const place = originalPositionFor(trace, { line: site.line, column: site.column - 1 + offset });
    const entry = equal.find(
      ([, { line, column }]) => line === place.line && column - 1 === place.column,
    );
    if (entry) return entry;
  }
  return undefined;
}

function byOrder(equal: Entry[], call: LogCall, all: LogCall[]): Entry | undefined {
  const twins = all.filter(({ site }) => isAlike(site, call.site));
  return twins.length === equal.length ? equal[twins.indexOf(call)] : undefined;
}

function changed(place: Diagnostic, file: string): Diagnostic {
  return {
    ...place,
    file,
    message: "another tool changed this statement before MLOG saw it, so its site is not known",
    advice: "Put MLOG before that tool. If it is a compiler, give it a target of ES2015 or later.",
  };
}

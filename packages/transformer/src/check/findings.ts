import { BuildError } from "../common/diagnostic.js";
import { ownTypeScript } from "../common/typescript.js";
import { Linker } from "./linker.js";
import { type ScriptSummary, type Span, summarize } from "./summary.js";

export interface Finding extends Span {
  kind: "call" | "symbol" | "unsure";
  /** The name of the macro or the symbol. A minifier may have left none. */
  name: string | undefined;
}

export interface Result {
  /** The findings in each script that was read, in the order of its text. */
  findings: Map<string, Finding[]>;
  /** For each script that could not be read, the cause and what to do. */
  failures: Map<string, string>;
}

/** Looks at these scripts, and at those that they import by a relative path. */
export function findMissed(scripts: string[], symbols: ReadonlySet<string>): Result {
  const ts = ownTypeScript();
  const summaries = new Map<string, ScriptSummary>();
  const failures = new Map<string, string>();

  function read(path: string): ScriptSummary | string {
    try {
      return summarize(ts, path, symbols);
    } catch (error) {
      if (error instanceof BuildError) return error.message;
      if (error instanceof RangeError) return "its code is nested too deeply. Leave it out";
      throw error;
    }
  }

  const linker = new Linker((path) => {
    const summary = read(path);
    return typeof summary === "string" ? [] : summary.exports;
  });
  const paths = new Set(scripts);
  for (const path of paths) {
    const summary = read(path);
    if (typeof summary === "string") failures.set(path, summary);
    else {
      summaries.set(path, summary);
      linker.add(summary.exports);
      for (const other of summary.imported) paths.add(other);
    }
  }

  const findings = new Map<string, Finding[]>();
  for (const [path, summary] of summaries) {
    const found: Finding[] = [];
    for (const { callee, ...span } of summary.calls) {
      const verdict = linker.judge(callee, path);
      if (verdict === "other") continue;
      const key =
        callee.kind === "member" && callee.key.startsWith("MLOG_") ? callee.key : undefined;
      const name = callee.kind === "macro" ? callee.name : key;
      found.push({ ...span, name, kind: verdict === "macro" ? "call" : "unsure" });
    }
    const calls = found.filter(({ kind }) => kind === "call");
    for (const { ifEmpty, ...symbol } of summary.symbols) {
      if (ifEmpty && !linker.isEmpty(ifEmpty, path)) continue;
      const isInCall = calls.some(({ start, end }) => start <= symbol.start && symbol.end <= end);
      if (!isInCall) found.push({ ...symbol, kind: "symbol" });
    }
    findings.set(
      path,
      found.sort((a, b) => a.start - b.start),
    );
  }
  return { findings, failures };
}

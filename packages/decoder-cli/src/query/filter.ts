import type { Level, Site } from "@mlog/runtime/format";
import type { LogRecord, PlainText, Writer } from "../model/entries.js";
import { fullMessage } from "../model/fields.js";
import type { WriterLabels } from "../model/writer-labels.js";
import { plural } from "../text/plural.js";
import type { Condition } from "./condition.js";
import { KnownNames } from "./known-names.js";
import { nameTest } from "./names.js";
import { type Moment, rangeTest } from "./time-range.js";

/** A record must meet every part that is given. */
export interface Criteria {
  levels?: readonly Level[];
  tags?: string[];
  files?: string[];
  writers?: string[];
  /** Any one of them must be found in the message, its named fields or its context. */
  searches?: RegExp[];
  conditions?: Condition[];
  since?: Moment;
  until?: Moment;
}

export class Filter {
  private readonly tests: ((record: LogRecord) => boolean)[] = [];
  private readonly known = new KnownNames();
  private matched = 0;
  private timeless = 0;

  constructor(
    private readonly criteria: Criteria,
    labels: WriterLabels,
    utc: boolean,
  ) {
    const { levels, tags, files, writers, searches, conditions = [], since, until } = criteria;
    const { tests } = this;
    // The time comes first, since it has to see where the log starts.
    if (since || until) {
      const isInRange = rangeTest(since, until, utc);
      tests.push(({ time, microseconds }) => {
        const verdict = isInRange(time, microseconds);
        if (verdict === undefined) this.timeless++;
        return verdict === true;
      });
    }
    if (levels) tests.push(({ level }) => levels.includes(level));
    if (tags) {
      const isWanted = nameTest(tags);
      tests.push(perSite(({ tag }) => isWanted(tag)));
    }
    if (files) {
      const isWanted = fileTest(files);
      tests.push(perSite(({ site }) => isWanted(site)));
    }
    if (writers) tests.push(writerTest(writers, labels));
    if (searches) tests.push((record) => this.isFound(fullMessage(record)));
    for (const { test } of conditions) tests.push(test);
  }

  /** Text from between the blocks has no level or tag, so only a search can rule it out. */
  matches(entry: LogRecord | PlainText): boolean {
    if (entry.type === "text") return this.isFound(entry.text);
    if (!this.matched) this.known.note(entry);
    for (const test of this.tests) if (!test(entry)) return false;
    this.matched++;
    return true;
  }

  /** Why the answer may be shorter than expected: a clock of another kind, or a misspelt name. */
  likelyMistakes(sites: readonly Site[]): string[] {
    const { tags, files, conditions = [] } = this.criteria;
    const mistakes: string[] = [];
    if (this.timeless) {
      mistakes.push(
        `the time range left out ${plural(this.timeless, "record")} without a date; for a clock since boot, write a time such as +90s`,
      );
    }
    if (this.matched || !sites.length) return mistakes;
    if (tags) mistakes.push(...this.known.tagMistakes(tags, sites));
    if (files && !sites.some(fileTest(files)))
      mistakes.push(`no site is in the file ${files.join(", ")}`);
    const paths = conditions.map(({ field }) => field);
    return [...mistakes, ...this.known.fieldMistakes(paths, sites)];
  }

  private isFound(text: string): boolean {
    return this.criteria.searches?.some((search) => search.test(text)) ?? true;
  }
}

/** Remembers the verdicts of a test that depends only on a record's site. */
function perSite(test: (record: LogRecord) => boolean): (record: LogRecord) => boolean {
  const verdicts = new WeakMap<Site, boolean>();
  return (record) => {
    const { site } = record;
    if (!site) return test(record);
    if (!verdicts.has(site)) verdicts.set(site, test(record));
    return verdicts.get(site) === true;
  };
}

/** A file answers to any run of the names in its path: `net`, `net/tcp.ts`, `tcp.ts:14`. */
function fileTest(files: string[]): (site: Site | undefined) => boolean {
  const isWanted = nameTest(
    files.map((file) => file.replaceAll("\\", "/").replace(/^(!?)\.\/|\/$/g, "$1")),
  );
  return (site) => {
    if (!site) return isWanted();
    const names = `${site.package}/${site.file}`.split("/");
    const runs = names.flatMap((_, from) => [
      ...names.slice(from).map((_, i) => names.slice(from, from + i + 1).join("/")),
      `${names.slice(from).join("/")}:${site.line}`,
    ]);
    return isWanted(...runs);
  };
}

function writerTest(writers: string[], labels: WriterLabels): (record: LogRecord) => boolean {
  const isWanted = nameTest(writers);
  const verdicts = new WeakMap<Writer, boolean>();
  return ({ writer }) => {
    if (!verdicts.has(writer)) {
      const { name, process, thread, run } = writer;
      const spellings = [name, `${process}`, `${process}/${thread}`, run, labels.label(writer)];
      verdicts.set(writer, isWanted(...spellings));
    }
    return verdicts.get(writer) === true;
  };
}

// Tells a misspelt tag or field from one that merely has no matching record.

import type { Site } from "@mlog/format";
import type { LogRecord } from "../model/entries.js";
import { CONTEXT_PREFIX, leadsInto } from "./find-value.js";
import { nameTest } from "./names.js";

/** Keys can be data. With this many, any name may be among those that were not kept. */
const MAX_NAMES = 10000;

/** The map has the names of the sites. Those of contexts and of a logger's calls are only in the log. */
export class KnownNames {
  private readonly tags = new Set<string>();
  private readonly fields = new Set<string>();
  private readonly contextFields = new Set<string>();

  note({ site, tag, names, context }: LogRecord): void {
    if (names && !site) {
      keep(this.tags, tag);
      for (const name of names) keep(this.fields, name);
    }
    if (context) for (const [name] of context) keep(this.contextFields, name);
  }

  tagMistakes(wanted: string[], sites: readonly Site[]): string[] {
    const tags = [...sites.map(({ tag }) => tag), ...this.tags];
    const isWanted = nameTest(wanted);
    if (isFull(this.tags) || tags.some((tag) => isWanted(tag))) return [];
    return [`no site has the tag ${wanted.join(", ")}; the tags are ${sample(tags)}`];
  }

  fieldMistakes(paths: string[], sites: readonly Site[]): string[] {
    // With a spread, a record can have any field.
    if (sites.some((site) => site.spread) || isFull(this.fields) || isFull(this.contextFields))
      return [];
    const fields = [...sites.flatMap((site) => site.fields), ...this.fields, ...this.contextFields];
    const names = [...fields, ...Array.from(this.contextFields, (name) => CONTEXT_PREFIX + name)];
    return paths
      .filter((path) => !names.some((name) => name === path || leadsInto(name, path)))
      .map((path) =>
        path.startsWith(CONTEXT_PREFIX)
          ? `no context has the field ${path.slice(CONTEXT_PREFIX.length)}; their fields are ${sample(this.contextFields)}`
          : `no site has the field ${path}; the fields are ${sample(fields)}`,
      );
  }
}

function isFull(names: Set<string>): boolean {
  return names.size >= MAX_NAMES;
}

function keep(names: Set<string>, name: string): void {
  if (!isFull(names)) names.add(name);
}

function sample(names: Iterable<string>): string {
  const distinct = [...new Set(names)].sort();
  return distinct.slice(0, 20).join(", ") + (distinct.length > 20 ? ", …" : "") || "none";
}

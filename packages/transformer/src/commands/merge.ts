import type { Site } from "@mlog/runtime/format";
import { BuildError } from "../common/diagnostic.js";
import { prepareMapFile, readMapFile } from "../map/map-file.js";
import { describeSite, SiteTable } from "../map/site-table.js";
import { siteKey } from "../sites/id.js";
import { count } from "../sites/message.js";

/** Joins maps into `output`, which may be one of them, or else prints the result. */
export function merge(files: string[], output: string | undefined): void {
  if (output === undefined) {
    process.stdout.write(union(files).toText());
    return;
  }
  // Read anew each time: another merge into the same output may have ended meanwhile.
  const { sites } = prepareMapFile(output, () => union(files))();
  console.log(`${output} has ${count(sites.size, "site")}.`);
}

/** Where maps list one site at different lines, the last one wins, as in the decoder. */
function union(files: string[]): SiteTable {
  const entries = new Map<number, { file: string; site: Site }>();
  for (const file of files) {
    for (const [id, site] of readMapFile(file)) {
      const other = entries.get(id);
      if (other && siteKey(other.site) !== siteKey(site)) {
        throw new BuildError(
          [
            `two maps disagree about ID ${id}:`,
            `  ${other.file} has ${describeSite(other.site)}`,
            `  ${file} has ${describeSite(site)}`,
            "  Keep these maps apart, and decode each log with the map of its own build.",
          ].join("\n"),
        );
      }
      entries.set(id, { file, site });
    }
  }
  const table = new SiteTable();
  for (const [id, { site }] of entries) table.add(id, site);
  return table;
}

import { existsSync } from "node:fs";
import type { Site } from "@mlog/format";
import { BuildError } from "../common/diagnostic.js";
import { dependenciesOf, isLinked } from "../files/dependencies.js";
import { readText } from "../files/sources.js";
import { librarySites } from "../map/libraries.js";
import { mapIfAny, readMapText } from "../map/map-file.js";
import { describeSite, siteText } from "../map/site-table.js";
import { findUnmapped, loggingLibraries } from "../map/unmapped.js";
import { extractSources } from "../project/extract.js";
import type { Project } from "../project/project.js";
import { reachedFiles } from "../project/reached-files.js";
import { count } from "../sites/message.js";
import { type Declarations, planSymbolsFiles, readDeclarations } from "../symbols/symbols-file.js";
import { reportDiagnostics, shown } from "./report.js";

const MAX_DIFFERENCES = 20;

/** Writes the map and the symbols files from the sources. With `forget`, the map keeps nothing else. */
export function extract(project: Project, forget: boolean): void {
  readSources(project);
  project.forgets = forget;
  project.writeMap("nothing");
  const { sites, retired } = readMapText(project.mapFile);
  const more = retired.length ? `, and ${retired.length} retired` : "";
  console.log(`${shown(project.mapFile)} has ${count(sites.size, "site")}${more}.`);

  const known = new Set(librarySites(project.root).map(([, site]) => site.package));
  for (const { name } of [project.root, ...dependenciesOf(project.root).filter(isLinked)])
    known.add(name);
  for (const { name } of project.files.all()) known.add(name.package);
  const owners = [...sites.values()].map((site) => site.package);
  const others = new Set(owners.filter((name) => !known.has(name)));
  if (others.size === 0) return;
  const names = [...others].map((name) => JSON.stringify(name)).join(", ");
  console.log(`It keeps those of ${names} from earlier builds. To drop them, add --forget.`);
}

/** No build tells this command which files outside the project it uses, so it follows the imports. */
function readSources(project: Project): void {
  const reached = reachedFiles(project).flatMap((path) => project.scan(path, readText(path)));
  reportDiagnostics(project, [...extractSources(project), ...reached]);
}

/** Fails if `extract` would change what the files say. Their layout does not count. */
export function checkExtracted(project: Project): void {
  readSources(project);
  const { mapFile, root, symbols } = project;
  const stale = [describeStale(mapFile, () => mapDifferences(project))];
  for (const [path, wanted] of planSymbolsFiles(root.folder, symbols, "nothing")) {
    stale.push(describeStale(path, () => symbolDifferences(readDeclarations(path), wanted)));
  }
  const unmapped = findUnmapped(loggingLibraries(root), project.collectSites(mapIfAny(mapFile)));
  for (const { message } of unmapped) console.warn(`mlog: ${message}`);
  const report = stale.join("");
  if (report) throw new BuildError(`${report}Run \`mlog extract\`, and commit what it writes.`);
  // An installed library is not the project's to build, so it does not fail the check.
  const linked = unmapped.map(({ library }) => library).filter(isLinked);
  if (linked.length) {
    throw new BuildError(
      `${shown(mapFile)} lacks sites of ${linked.map(({ name }) => name).join(", ")}`,
    );
  }
  console.log(`${shown(mapFile)} is up to date.`);
}

function describeStale(path: string, differences: () => string[]): string {
  if (!existsSync(path)) return `${shown(path)} is missing\n`;
  const lines = differences();
  const more = lines.length - MAX_DIFFERENCES;
  if (more > 0) lines.splice(MAX_DIFFERENCES, more, `and ${more} more`);
  return lines.length ? `${shown(path)} is stale:\n  ${lines.join("\n  ")}\n` : "";
}

function mapDifferences(project: Project): string[] {
  const map = readMapText(project.mapFile);
  const { head, sites: earlier } = map;
  const isOld = (site: Site): boolean =>
    site.legacy !== undefined && site.package === project.root.name;
  if ([...earlier.values()].some(isOld)) return ["its IDs are from before MLOG 0.3"];
  const { sites } = project.collectSites(map);
  const { release = head.release } = project.options;
  const lines =
    release === head.release ? [] : [`changed  the release to ${JSON.stringify(release)}`];
  for (const [id, site] of sites) {
    const old = earlier.get(id);
    if (!old) lines.push(`added    ${describeSite(site)}`);
    else if (siteText(old) !== siteText(site)) {
      lines.push(`changed  ${describeSite(site)}: ${changesIn(old, site)}`);
    }
  }
  for (const [id, site] of earlier) {
    if (!sites.has(id)) lines.push(`removed  ${describeSite(site)}`);
  }
  return lines;
}

function changesIn(old: Site, site: Site): string {
  return (Object.keys(site) as (keyof Site)[])
    .filter((key) => JSON.stringify(old[key]) !== JSON.stringify(site[key]))
    .map((key) => `${key} was ${JSON.stringify(old[key])}`)
    .join(", ");
}

function symbolDifferences(earlier: Declarations, wanted: Declarations): string[] {
  return [...new Set([...wanted.keys(), ...earlier.keys()])]
    .filter((name) => earlier.get(name) !== wanted.get(name))
    .map((name) => {
      const change = !earlier.has(name) ? "added" : wanted.has(name) ? "changed" : "removed";
      return change.padEnd(9) + name;
    });
}

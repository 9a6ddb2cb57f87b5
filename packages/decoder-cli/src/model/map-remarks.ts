// What the decoder says of a log's release, and when the maps do not settle what the log means.

import type { Site } from "@mlog/format";
import type { Listing, NamedMap, SiteMatch } from "./builds.js";
import type { Remark, Writer } from "./entries.js";

const ADVICE = "pass only the map of the build that wrote the log";

const aboutMaps = new WeakSet<Remark>();

/** Whether the remark came from here. A report's page makes those itself, since it can get more maps. */
export function isAboutMaps(said: Remark): boolean {
  return aboutMaps.has(said);
}

function remark(kind: Remark["kind"], message: string, writer?: Writer): Remark {
  const said: Remark = { type: "remark", kind, message, ...(writer && { writer }) };
  aboutMaps.add(said);
  return said;
}

export function releaseRemark(release: string, writer: Writer): Remark {
  return remark("notice", `the log is from release ${release}`, writer);
}

export function linesRemark(release: string, maps: readonly NamedMap[]): Remark {
  const others = maps.length > 1 ? "the other maps" : describeMap(maps[0]);
  return remark(
    "notice",
    `the log is from release ${release}, but its line numbers are taken from ${others}`,
  );
}

export function namesRemark(release: string): Remark {
  return remark(
    "unknown",
    `the log is from release ${release}, whose map is missing or incomplete; IDs from before MLOG 0.3 do not cover names, so some values are named by position`,
  );
}

export function retiredNamesRemark(): Remark {
  return remark(
    "notice",
    "the log is from before MLOG 0.3, so its values have the names that the last such build gave them; for a still older build, pass its own map",
  );
}

export function conflictRemark(id: number, { ambiguity, conflict }: SiteMatch): Remark {
  const [other, used] = conflict as [Listing, Listing];
  const both = (describe: (site: Site) => string): string =>
    [other, used].map(({ build, site }) => `${build.name} has ${describe(site)}`).join(", but ");
  if (ambiguity === "message")
    return remark("unknown", `two maps disagree about ID ${id}: ${both(describeSite)}; ${ADVICE}`);
  if (ambiguity === "retired message") {
    return remark(
      "notice",
      `ID ${id} is shown as ${describeSite(used.site)}, but in an earlier build it stood for ${describeSite(other.site)}; for a log of that build, pass its own map`,
    );
  }
  const names = both(({ fields }) => `(${fields.join(", ")})`);
  return remark(
    "notice",
    `two maps disagree about the names in ${JSON.stringify(used.site.text)}, so those are given by position: ${names}; ${ADVICE}`,
  );
}

function describeMap({ name, map }: NamedMap): string {
  return map.release ? `${name}, which is of release ${map.release}` : name;
}

function describeSite({ level, tag, text, file, line }: Site): string {
  return `${level} ${tag} ${JSON.stringify(text)} (${file}:${line})`;
}

// What the decoder says of a log's release, and when the maps do not settle what the log means.

import type { Site } from "@mlog/runtime/format";
import type { NamedMap, Verdict } from "./builds.js";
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

export function missingRemark(release: string, maps: readonly NamedMap[]): Remark {
  const missing = `the log is from release ${release}, whose map is missing`;
  if (!maps.length) return remark("notice", missing);
  const others = maps.length > 1 ? "the other maps" : describeMap(maps[0]);
  return remark(
    "unknown",
    `${missing}; unchanged messages are read from ${others}, but their values are named by position and their lines may be wrong`,
  );
}

export function doubtRemark(id: number, { doubt, witnesses = [] }: Verdict): Remark {
  const both = (describe: (site: Site) => string): string =>
    witnesses.map(([name, site]) => `${name} has ${describe(site)}`).join(", but ");
  const [, [name, { text }]] = witnesses;
  const quoted = JSON.stringify(text);
  if (doubt === "message")
    return remark("unknown", `two maps disagree about ID ${id}: ${both(describeSite)}; ${ADVICE}`);
  if (doubt === "names") {
    const names = both(({ fields }) => `(${fields.join(", ")})`);
    return remark(
      "notice",
      `two maps disagree about the names in ${quoted}, so those are given by position: ${names}; ${ADVICE}`,
    );
  }
  const places = both((site) => `${site.file}:${site.line}`);
  return remark(
    "notice",
    `the maps disagree about where some statements are, so lines and functions may be wrong: for ${quoted}, ${places}, and ${name} is shown; ${ADVICE}`,
  );
}

function describeMap({ name, map }: NamedMap): string {
  return map.release ? `${name}, which is of release ${map.release}` : name;
}

function describeSite({ level, tag, text, file, line }: Site): string {
  return `${level} ${tag} ${JSON.stringify(text)} (${file}:${line})`;
}

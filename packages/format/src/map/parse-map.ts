import { LEVELS, type Level } from "../wire/levels.js";
import {
  buildsOf,
  hintCount,
  MAP_FORMAT,
  MAP_VERSION,
  namedKeys,
  type Site,
  type SiteMap,
  textOf,
} from "./map.js";
import { decodeText } from "./text.js";

/** Parses and checks a map. An error's message starts with `name` and gives the cause. */
export function parseMap(contents: Uint8Array | string, name = "the map"): SiteMap {
  const text = (typeof contents === "string" ? contents : decodeText(contents, name)).trim();
  if (text === "") throw new Error(`${name} is empty; build again to write it`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const cause = /^<{7} /m.test(text)
      ? "it holds merge conflict markers; run `mlog extract` to write it again"
      : `it is not valid JSON (${(error as Error).message.replace(/[^ -~]+/g, " ")})`;
    throw new Error(`${name} is not an MLOG map: ${cause}`);
  }
  return checkMap(json, name);
}

export function checkMap(json: unknown, name = "the map"): SiteMap {
  if (!isObject(json) || json.format !== MAP_FORMAT) {
    throw new Error(`${name} is not an MLOG map: it lacks "format": "${MAP_FORMAT}"`);
  }
  if (typeof json.version === "number" && json.version > MAP_VERSION) {
    throw new Error(
      `${name} has map version ${json.version}, but this release reads up to version ${MAP_VERSION}; upgrade MLOG`,
    );
  }
  if (![1, 2, 3].includes(json.version as number))
    throw new Error(`${name} has no valid "version"`);
  checkBuild(json, name);
  const { retired = {} } = json;
  if (!isObject(retired)) throw new Error(`${name} has no valid "retired"`);
  for (const [id, sites] of Object.entries(retired))
    for (const site of [sites].flat()) checkSite(id, site, name);
  const map = json as unknown as SiteMap;
  if (json.builds === undefined) return map;
  const isBuild = (build: unknown): boolean =>
    isObject(build) && isObject(build.sites) && Object.values(build.sites).every(isObject);
  if (!Array.isArray(json.builds) || !json.builds.length || !json.builds.every(isBuild))
    throw new Error(`${name} has no valid "builds"`);
  for (const [i, build] of buildsOf(map).entries())
    checkBuild({ ...build }, `${name}, build ${i + 1}`, map.sites);
  return map;
}

function checkBuild(
  { release = "", libraryReleases = [], sites }: Record<string, unknown>,
  name: string,
  checked: Record<string, Site> = {},
): void {
  if (typeof release !== "string") throw new Error(`${name} has no valid "release"`);
  if (!isStrings(libraryReleases)) throw new Error(`${name} has no valid "libraryReleases"`);
  if (!isObject(sites)) throw new Error(`${name} has no valid "sites"`);
  for (const [id, site] of Object.entries(sites))
    if (!site || site !== checked[id]) checkSite(id, site, name);
}

export function checkSite(id: string, site: unknown, name: string): asserts site is Site {
  const fault = /^[1-9]\d{0,9}$/.test(id) ? siteFault(site) : "an ID that is not a decimal number";
  if (fault) throw new Error(`${name}: site ${JSON.stringify(id)} has ${fault}`);
}

/** Whether both sites make the same text of a record. The names of the values in it may differ. */
export function sameMessage(a: Site, b: Site): boolean {
  return (
    a.text === b.text &&
    a.level === b.level &&
    a.tag === b.tag &&
    a.fields.length === b.fields.length &&
    JSON.stringify(namedKeys(a)) === JSON.stringify(namedKeys(b))
  );
}

function siteFault(site: unknown): string | undefined {
  if (!isObject(site)) return "no properties";
  const { fields, named = 0, spread, legacy = "" } = site;
  const invalid =
    ["text", "tag", "package", "file", "function"].find((key) => typeof site[key] !== "string") ??
    ["line", "column"].find((key) => !Number.isInteger(site[key]));
  if (invalid) return `no valid "${invalid}"`;
  if (!LEVELS.includes(site.level as Level)) return 'no valid "level"';
  if (!isStrings(fields)) return 'no valid "fields"';
  if (!Number.isInteger(named) || (named as number) < 0 || (named as number) > fields.length)
    return 'no valid "named"';
  if (spread !== undefined && (spread !== true || named !== 1)) return 'no valid "spread"';
  if (typeof legacy !== "string") return 'no valid "legacy"';
  const checked = site as unknown as Site;
  if (textOf(checked).hints.length !== hintCount(checked)) {
    return 'a "text" without one hint for each of its "fields"';
  }
  return undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

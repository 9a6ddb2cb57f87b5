// The plugin puts the tree of the rewritten text in place of Babel's, before any visitor runs.
// `parserOverride` would save a parse, but Babel allows only one and React Native's preset has it,
// Metro may bring a tree of its own, and tools that only parse would see the rewritten code: Jest
// would copy it into a test's source along with an inline snapshot.

import { manifestsAbove } from "../files/packages.js";
import { readText } from "../files/sources.js";
import { checkOptions, type Options } from "../project/options.js";
import { mayUseMacros } from "../sites/macros.js";
import { restorePositions } from "./babel-positions.js";
import {
  type BabelApi,
  type BabelFile,
  importsMacros,
  isAsWritten,
  parseLike,
  replaceTree,
} from "./babel-tree.js";
import { cacheKey, checkCacheKey, hasGivenKey } from "./cache-key.js";
import { fail, isAtLeast, tooOld } from "./failures.js";
import { say } from "./running.js";
import { transform } from "./transform.js";

export { cacheKey };

/** The first with `addExternalDependency`. */
const OLDEST_BABEL = "7.17";

/** The tools that keep Babel's output in a cache on disk, by their names as Babel's caller. */
const CACHING_HOSTS = new Map([
  ["babel-jest", { name: "Jest", advice: 'List "mlog-ts/babel" in `plugins`, not in a preset.' }],
  [
    "metro",
    {
      name: "Metro",
      advice:
        'In metro.config.js, set `cacheVersion` to `require("mlog-ts/babel").cacheKey(__dirname)`.',
    },
  ],
]);

/**
 * The plugin for Babel 7 and 8, and so for babel-jest and Metro. Babel calls it: name it in `plugins`.
 *
 * @example
 * { "plugins": [["mlog-ts/babel", { "level": "info" }]] }
 */
export default function mlog(babel: object, options: Options = {}, folder = "."): { name: string } {
  const api = babel as BabelApi;
  if (typeof api?.version !== "string")
    fail('Babel itself calls this plugin. Write `plugins: [["mlog-ts/babel", options]]`.');
  if (!isAtLeast(api.version, OLDEST_BABEL)) fail(tooOld("Babel", OLDEST_BABEL, api.version));
  const own = checkOptions(options, "the options of mlog-ts/babel");
  const manifests = [...new Set([process.cwd(), folder].flatMap(manifestsAbove))];
  api.cache.invalidate(() => manifests.map((path) => readText(path)).join());
  for (const path of manifests) api.addExternalDependency(path);
  const pre = withCacheKey((file: BabelFile): void => rewrite(api, file, own));
  const plugin = { name: "mlog", pre };
  return plugin;
}

withCacheKey(mlog);

/**
 * A host's cache key is the JSON of Babel's options, and nothing else of a plugin runs while the
 * cache is warm. With babel-jest and babel-loader 9 the options hold the plugin's function, and with `@babel/register`
 * its hooks.
 */
function withCacheKey<T>(part: T): T {
  return Object.defineProperty(part, "toJSON", { value: (): string => cacheKey() });
}

function rewrite(api: BabelApi, file: BabelFile, options: Options): void {
  const { filename, root, caller } = file.opts;
  if (!file.code && importsMacros(file.ast)) {
    fail("Babel got this file's tree without its text, which MLOG needs. Pass the code as well.");
  }
  if (!mayUseMacros(file.code)) return;
  if (!filename) fail("a site's ID depends on its file, so Babel needs the option `filename`");
  const host = CACHING_HOSTS.get(caller?.name ?? "");
  if (host) checkCacheKey(root, host.name, host.advice);

  const runsAtOnce = caller?.name === "babel-jest" || undefined;
  const { code, map, warnings } = transform(file.code, filename, { ...options, root, runsAtOnce });
  for (const text of warnings) say(text);
  if (!map) return;
  if (caller?.name === "babel-loader" && !hasGivenKey()) refuseCache(file);
  // Metro parses and transforms in one go, but maybe with a parser whose trees differ from Babel's.
  if (caller?.name !== "metro" && !isAsWritten(api, file)) {
    fail(
      "another tool changed this file's tree before MLOG saw it, and that change would be lost. Put MLOG before that tool.",
    );
  }
  const tree = parseLike(api, file, code);
  restorePositions(api, tree, { before: file.code, after: code, mappings: map.mappings });
  replaceTree(api, file, tree);
}

/**
 * babel-loader 10 leaves plugins out of its key, and does not say whether its cache is on. But only
 * the cache turns a file's metadata into JSON.
 */
function refuseCache({ metadata }: BabelFile): void {
  const toJSON = (): never =>
    fail(
      'babel-loader\'s `cacheDirectory` would keep this file when the release changes or the map is deleted. Add the plugin "mlog-ts/webpack", or in Rspack the loader "mlog-ts/loader", which runs before that cache.',
    );
  metadata.mlog = { toJSON };
}

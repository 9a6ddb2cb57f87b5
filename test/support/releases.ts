// The runtimes of earlier releases, as a library would have bundled them.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";

const EXPORTS = {
  1: { ".": "./index.js", "./node": "./node.js" },
  2: { ".": "./index-node.js", "./node": "./node.js", "./micro": "./micro.js" },
};

/** Makes that release the `mlog-ts` of all the files in one folder of a scratch project. */
export function installRelease(app, release, folder) {
  const place = `${folder}/node_modules/mlog-ts`;
  cpSync(join(root, `fixtures/release-${release}`), app.path(place), { recursive: true });
  app.write({
    [`${place}/package.json`]: JSON.stringify({ type: "module", exports: EXPORTS[release] }),
  });
}

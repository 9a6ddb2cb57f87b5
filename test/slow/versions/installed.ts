// The paths of what install.sh installs.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { missing } from "../../support/needs.js";
import { root } from "../../support/project.js";

function need(context, name, what) {
  const path = join(root, "test/slow/versions/node_modules", name);
  return existsSync(path) ? path : missing(context, `${what} (run test/slow/versions/install.sh)`);
}

export const needNode = (context, version) =>
  need(context, `.node/${version}/bin/node`, `Node ${version}`);

/** `age` is "oldest" or "too-old". */
export const needPackage = (context, name, age) =>
  need(context, `${name}-${age}`, `${name}-${age}`);

// Installs the workspace, unless it is up to date with the lock file.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./pnpm.js";

const installed = join(root, "node_modules/.pnpm/lock.yaml");
const wanted = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
// An install from git runs `prepare` after npm has installed the root's dependencies, which is
// all that the build needs.
const npmSuffices =
  process.env.npm_lifecycle_event === "prepare" &&
  existsSync(join(root, "node_modules/.package-lock.json"));

if (!npmSuffices && !(existsSync(installed) && readFileSync(installed, "utf8") === wanted)) {
  const args = [
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
  ];
  // Progress goes to stderr, because `npm pack` prints its result on stdout.
  const status = pnpm(args, ["ignore", 2, 2]);
  if (status !== 0) process.exit(status);
}

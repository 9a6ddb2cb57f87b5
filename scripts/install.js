// Installs the workspace, unless it is up to date with the lock file.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./pnpm.js";

const installed = join(root, "node_modules/.pnpm/lock.yaml");
const wanted = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
const { npm_lifecycle_event: script, npm_config_user_agent: agent = "" } = process.env;
// `prepare` is the last step of an install. In one from git, npm has installed the root's
// dependencies, which is all that the build needs. In `pnpm add`, the manifest is not yet saved.
const isInstalling =
  script === "prepare" &&
  existsSync(agent.startsWith("pnpm") ? installed : join(root, "node_modules/.package-lock.json"));

if (!isInstalling && !(existsSync(installed) && readFileSync(installed, "utf8") === wanted)) {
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

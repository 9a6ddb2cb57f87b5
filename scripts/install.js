// Installs as much of the workspace as a job needs, unless that is up to date with the lock file.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isMain, pnpm, root } from "./pnpm.js";

/** The workspace's packages that each job needs. The root has all that the build uses. */
const NEEDS = {
  build: ["mlog-ts", "mlog-examples"],
  test: ["mlog-ts", "mlog-examples", "mlog-tests"],
  typecheck: ["mlog-ts", "@mlog/*"],
  bench: ["mlog-ts", "mlog-bench"],
  service: ["mlog-ts", "mlog-examples", "service-example"],
  all: ["*"],
};

const NOTE = join(root, "node_modules/.mlog-installed.json");

/**
 * `postprepare` is the last step of an install. In one from git, npm has installed the root's
 * dependencies, which is all that the build needs. In `pnpm add`, the manifest is not yet saved.
 *
 * The root has no `prepare`, because npm would warn of it to everyone who installs the tarball.
 */
function isInstalling() {
  const { npm_lifecycle_event: script, npm_config_user_agent: agent = "" } = process.env;
  const trace = agent.startsWith("pnpm") ? ".pnpm/lock.yaml" : ".package-lock.json";
  return script === "postprepare" && existsSync(join(root, "node_modules", trace));
}

export function install(job) {
  if (isInstalling()) return;
  const lockFile = readFileSync(join(root, "pnpm-lock.yaml"));
  const hash = createHash("sha256").update(lockFile).digest("hex");
  const earlier = existsSync(NOTE) ? JSON.parse(readFileSync(NOTE, "utf8")) : { names: [] };
  const has = (name) => earlier.names.includes(name) || earlier.names.includes("*");
  if (earlier.hash === hash && NEEDS[job].every(has)) return;

  // What was installed earlier stays, and is brought up to date too.
  const names = [...new Set([...earlier.names, ...NEEDS[job]])];
  const filters = names.includes("*") ? [] : names.map((name) => `--filter=${name}`);
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  // Progress goes to stderr, because `npm pack` prints its result on stdout.
  const status = pnpm(["install", ...filters, ...flags], ["ignore", 2, 2]);
  if (status !== 0) process.exit(status);
  writeFileSync(NOTE, JSON.stringify({ hash, names }));
}

if (isMain(import.meta.url)) install(process.argv[2]);

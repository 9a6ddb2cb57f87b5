// Runs the workspace's pnpm through npx, so that Node and npm are all a checkout needs.
import { spawnSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function pnpm(args, stdio = "inherit") {
  // Under `npm pack --dry-run` and the like, npm's flags would reach npx through the environment.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(dry.run|json|global|prefix|omit|production)$/i.test(name),
    ),
  );
  const shell = process.platform === "win32";
  return (
    spawnSync("npx", ["--yes", "pnpm@10.34.10", ...args], { cwd: root, env, stdio, shell })
      .status ?? 1
  );
}

/** Whether the module with this address is the script that Node was asked to run. */
export function isMain(url) {
  return url === pathToFileURL(process.argv[1]).href;
}

if (isMain(import.meta.url)) process.exitCode = pnpm(process.argv.slice(2));

// Packs a copy of the checkout, since packing rebuilds the dist/ that other tests are using.
import { execFile } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { expect } from "vitest";
import { FOLDERS } from "../../support/packages.js";
import { root, scratchFolder } from "../../support/project.js";

/** A user's environment: nothing in it leads to the checkout's packages. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|GIT_.*|npm_(?!config).*|npm_config_local_prefix)$/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a command that must succeed, and gives its stdout. */
export async function run(cwd, command, ...args) {
  const options = { cwd, env, shell: process.platform === "win32" };
  const { error, stdout, stderr } = await new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => resolve({ error, stdout, stderr }));
  });
  expect(
    error?.code ?? error?.signal,
    `${command} ${args.join(" ")}\n${stdout}${stderr}`,
  ).toBeUndefined();
  return stdout;
}

/** The checkout's files as they are now, without what was installed or built. */
export function copyOfCheckout() {
  const copy = scratchFolder();
  const filter = (path) =>
    path === root ||
    !/^(\.git|node_modules|conda|dist|out|package-lock\.json)$/.test(basename(path));
  cpSync(root, copy, { recursive: true, filter });
  return copy;
}

/** Gives each package's tarball, by its name. */
export async function pack() {
  const copy = copyOfCheckout();
  for (const folder of Object.values(FOLDERS)) {
    const modules = join(root, folder, "node_modules");
    if (existsSync(modules)) symlinkSync(modules, join(copy, folder, "node_modules"), "junction");
  }
  const [, ...parts] = Object.values(FOLDERS).map((folder) => `./${folder}`);
  const packed = [
    await run(copy, "npm", "pack", "--json"),
    // The root's `prepare` has just run the build that each of these would run again.
    await run(copy, "npm", "pack", "--json", "--ignore-scripts", ...parts),
  ].flatMap((json) => Object.values(JSON.parse(json)));
  return Object.fromEntries(packed.map(({ name, filename }) => [name, join(copy, filename)]));
}

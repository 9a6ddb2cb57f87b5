// Packs a copy of the checkout, since packing rebuilds the dist/ that other tests are using.
import { execFile } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { expect, inject } from "vitest";
import { FOLDERS, manifestIn } from "../../support/packages.js";
import { root, scratchFolder } from "../../support/project.js";

/** A user's environment: nothing in it leads to the checkout's packages. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_PATH|NODE_OPTIONS|GIT_.*|npm_(?!config).*|npm_config_(local_prefix|verify.deps.*))$/i.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin/.test(folder))
    .join(delimiter),
  NODE_EXTRA_CA_CERTS: inject("registryCertificates"),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  // `npm run -s` would hand down its silence, and so hide npm's warnings.
  npm_config_loglevel: "notice",
};

/** Runs a command that must succeed, and gives its stdout. */
export async function run(cwd, command, ...args) {
  return (await outputOf(cwd, command, ...args)).stdout;
}

/** The same, with its stderr too. */
export async function outputOf(cwd, command, ...args) {
  const options = { cwd, env: USER_ENV, shell: process.platform === "win32" };
  const { error, stdout, stderr } = await new Promise((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => resolve({ error, stdout, stderr }));
  });
  expect(
    error?.code ?? error?.signal,
    `${command} ${args.join(" ")}\n${stdout}${stderr}`,
  ).toBeUndefined();
  return { stdout, stderr };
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

/** A copy that can be built, since it shares the checkout's installed packages. */
export function installedCopy() {
  const copy = copyOfCheckout();
  for (const folder of Object.values(FOLDERS)) {
    const modules = join(root, folder, "node_modules");
    if (existsSync(modules)) symlinkSync(modules, join(copy, folder, "node_modules"), "junction");
  }
  return copy;
}

/** Gives each package's tarball, by its name. */
export async function pack() {
  const folder = scratchFolder();
  await run(installedCopy(), "npm", "run", "tarballs", "--", folder);
  const { version } = manifestIn(root);
  const fileOf = (name) => `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
  return Object.fromEntries(Object.keys(FOLDERS).map((name) => [name, join(folder, fileOf(name))]));
}

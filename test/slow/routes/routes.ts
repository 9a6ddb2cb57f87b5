// The ways to build and run a program, from fixtures/routes. A route's files are laid over the
// application. Its route.json has the `commands` to run, and what they need: `packages` (name: which
// of the tests' own), a `toolchain` from test/slow/toolchains, and `engines` for the PATH.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { installed, root } from "../../support/project.js";
import {
  BUN,
  HERMES,
  installToolchain,
  NODE_24,
  userEnvironment,
} from "../toolchains/toolchains.js";

const ENGINES = { node24: NODE_24, bun: BUN, hermes: HERMES };
const folder = join(root, "fixtures/routes");

export const ROUTES = readdirSync(folder);

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function linkCommands(app, name) {
  const { bin = {} } = readJson(app.path("node_modules"), name, "package.json");
  for (const [command, file] of Object.entries(typeof bin === "string" ? { [name]: bin } : bin)) {
    symlinkSync(join("..", name, file), app.path(`node_modules/.bin/${command}`));
  }
}

/** Gives the route's `commands`, and a function that runs one as the user would. */
export function setUpRoute(context, app, route) {
  cpSync(join(folder, route), app.folder, { recursive: true });
  const {
    packages = {},
    toolchain,
    engines = [],
    commands,
  } = readJson(folder, route, "route.json");
  if (toolchain) installToolchain(context, app, toolchain);
  mkdirSync(app.path("node_modules/.bin"), { recursive: true });
  if (!existsSync(app.path("node_modules/@types/node"))) app.link("@types/node");
  linkCommands(app, "mlog-ts");
  for (const [name, own] of Object.entries(packages)) {
    app.link(name, installed(own));
    linkCommands(app, name);
  }
  const env = userEnvironment(
    context,
    app,
    engines.map((name) => ENGINES[name]),
  );
  const run = (command) => app.run(command.replace(/^npx /, ""), [], { shell: true, env });
  return { commands, env, run };
}

export function runRoute(context, app, route) {
  const { commands, run } = setUpRoute(context, app, route);
  for (const command of commands) {
    const { status, stdout, stderr } = run(command);
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  }
}

// The ways to build and run a program, from fixtures/routes. A route's files are laid over the
// application. Its route.json lists the packages to install (name: which of the tests' own), and
// the commands to run.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { installed, root } from "../../support/project.js";

const folder = join(root, "fixtures/routes");

export const ROUTES = readdirSync(folder);

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function linkCommands(app, name) {
  const { bin = {} } = readJson(app.path("node_modules"), name, "package.json");
  for (const [command, file] of Object.entries(typeof bin === "string" ? { [name]: bin } : bin)) {
    symlinkSync(join("..", name, file), app.path(`node_modules/.bin/${command}`));
  }
}

export function runRoute(app, route) {
  cpSync(join(folder, route), app.folder, { recursive: true });
  const { packages, commands } = readJson(folder, route, "route.json");
  mkdirSync(app.path("node_modules/.bin"));
  app.link("@types/node");
  linkCommands(app, "mlog-ts");
  for (const [name, own] of Object.entries(packages)) {
    app.link(name, installed(own));
    linkCommands(app, name);
  }

  const { NODE_ENV, VITEST, TEST, ...env } = process.env;
  env.PATH = app.path("node_modules/.bin") + delimiter + env.PATH;
  for (const command of commands) {
    const { status, stdout, stderr } = app.run(command.replace(/^npx /, ""), [], {
      shell: true,
      env,
    });
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  }
}

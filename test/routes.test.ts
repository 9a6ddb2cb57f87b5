// Builds and runs fixtures/app by each route in fixtures/routes. A route's files are laid over the
// application. Its route.json lists the packages to install (name: which of the tests' own), and
// the commands to run.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { root, Scratch } from "./support/project.js";

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const routes = join(root, "fixtures/routes");

function linkCommands(app, name) {
  const { bin = {} } = readJson(app.path("node_modules"), name, "package.json");
  for (const [command, file] of Object.entries(typeof bin === "string" ? { [name]: bin } : bin)) {
    symlinkSync(join("..", name, file), app.path(`node_modules/.bin/${command}`));
  }
}

test.for(readdirSync(routes))("the %s route gives the expected IDs and log", (route) => {
  const app = new Scratch();
  cpSync(join(root, "fixtures/app"), app.folder, { recursive: true });
  cpSync(join(routes, route), app.folder, { recursive: true });
  const { packages, commands } = readJson(routes, route, "route.json");
  mkdirSync(app.path("node_modules/.bin"));
  app.link("@types/node");
  linkCommands(app, "mlog-ts");
  for (const [name, own] of Object.entries(packages)) {
    app.link(name, join(root, "test/node_modules", own));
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

  const { records, status, stderr } = app.records("dump.bin", "--map", "mlog.map.json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(records.map(({ writer, ...record }) => record)).toEqual(
    readJson(root, "fixtures/app.expected.json"),
  );
});

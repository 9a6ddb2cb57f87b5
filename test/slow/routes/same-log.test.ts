// Builds and runs fixtures/app by each route.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, Scratch } from "../../support/project.js";
import { ROUTES, readJson, runRoute } from "./routes.js";

test.for(ROUTES)("the %s route gives the expected IDs and log", (route, context) => {
  const app = new Scratch();
  cpSync(join(root, "fixtures/app"), app.folder, { recursive: true });
  runRoute(context, app, route);

  const { records, status, stderr } = app.records("dump.bin", "--map", "mlog.map.json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(records.map(({ writer, ...record }) => record)).toEqual(
    readJson(root, "fixtures/app.expected.json"),
  );
});

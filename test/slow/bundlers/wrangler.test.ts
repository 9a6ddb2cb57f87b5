// The route tests run the build script and miniflare. This has wrangler call that script.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { APP, APP_LOG, logOf } from "../../support/bundlers.js";
import { missing, needProgram } from "../../support/needs.js";
import { Scratch } from "../../support/project.js";
import { setUpRoute } from "../routes/routes.js";

test("what wrangler would deploy gives the log in workerd", (context) => {
  // No setting turns off all of wrangler's checks for updates, so it gets no network.
  const unshare = needProgram(context, "unshare");
  if (spawnSync(unshare, ["-rn", "true"]).status !== 0) missing(context, "A network namespace");
  const app = new Scratch(APP);
  const { run } = setUpRoute(context, app, "workers");
  const offline = `XDG_CONFIG_HOME="${app.path(".config")}" WRANGLER_HIDE_BANNER=true ${unshare} -rn`;
  for (const command of [
    `${offline} wrangler deploy --dry-run --outdir out`,
    "node run.js out/worker.js",
  ]) {
    const { status, stdout, stderr } = run(command);
    expect(status, stdout + stderr).toBe(0);
  }
  expect(logOf(app)).toEqual(APP_LOG);
});

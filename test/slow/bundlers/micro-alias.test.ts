// The aliases of docs/running/micro.md put the micro runtime in the place of a library's `mlog-ts`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installed, root, Scratch } from "../../support/project.js";

const page = readFileSync(join(root, "docs/running/micro.md"), "utf8");

const BUILDS = {
  esbuild: (alias) => `import { build } from "esbuild"; import mlog from "mlog-ts/esbuild";
    await build({ entryPoints: ["main.js"], bundle: true, outdir: "dist", alias: ${alias}, plugins: [mlog()] });`,
  Vite: (alias) => `import { build } from "vite"; import mlog from "mlog-ts/vite";
    await build({ resolve: { alias: ${alias} }, plugins: [mlog()],
      build: { lib: { entry: "main.js", formats: ["es"], fileName: "main" } } });`,
  webpack: (alias) => `import webpack from "webpack"; import mlog from "mlog-ts/webpack";
    webpack({ mode: "production", entry: "./main.js", resolve: { alias: ${alias} }, plugins: [mlog()] },
      (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); });`,
};

test.for(Object.keys(BUILDS))("%s", (name) => {
  const [, alias] = new RegExp(`^\\| ${name} \\| \`(.*)\` \\|$`, "m").exec(page);
  const app = new Scratch({
    "build.js": BUILDS[name](alias),
    "library.js": `import { MLOG_INFO } from "mlog-ts";
      export const greet = (name) => MLOG_INFO("Hello", { name });`,
    "main.js": `import { base64Sink, drain, init } from "mlog-ts/micro";
      import { greet } from "./library.js";
      init({ clock: false }); greet("Ann"); drain(base64Sink());`,
  });
  app.link(name.toLowerCase(), installed(name.toLowerCase()));
  const built = app.node(["build.js"]);
  expect(built.status, built.stderr).toBe(0);
  const { stdout: input, stderr } = app.node(["dist/main.js"]);
  expect([app.decode([], { input }).stdout, stderr]).toEqual([
    "INFO   Global Hello name=Ann\n",
    "",
  ]);
  expect(app.read("dist/main.js")).not.toContain("sharedRing");
});

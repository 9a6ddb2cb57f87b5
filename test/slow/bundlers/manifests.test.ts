// A running watcher follows each package.json that has a say in a file: the project's, a workspace
// root's, and that of another package in the bundle. No source is edited.
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { appWith, env, ROLLUP, succeed, VITE, WEBPACK } from "../../support/bundlers.js";
import { MLOG } from "../../support/project.js";
import { BUN, installToolchain, userEnvironment } from "../toolchains/toolchains.js";

const manifest = (name, mlog = {}) => JSON.stringify({ name, type: "module", mlog });

const WORKSPACE = {
  "package.json": manifest("root"),
  "app/package.json": manifest("app"),
  "app/main.js": `import { MLOG_DEBUG } from "mlog-ts";
    import "../lib/index.js";
    MLOG_DEBUG("Started %d", 4242);`,
  "lib/package.json": manifest("lib"),
  "lib/index.js": `import { MLOG_INFO } from "mlog-ts";
    MLOG_INFO("Paid", { card: globalThis.card, pin: globalThis.pin });`,
};

const rollup = {
  "app/config.js": `import mlog from "mlog-ts/rollup";
    export default { input: "main.js", external: "mlog-ts", output: { dir: "dist" }, plugins: [mlog()] };`,
};
const vite = {
  "app/vite.config.js": `import mlog from "mlog-ts/vite";
    export default { plugins: [mlog()], ssr: { external: ["mlog-ts"] } };`,
};
const pack = (more) => ({
  "app/config.cjs": `module.exports = {
    mode: "development", devtool: false, entry: "./main.js", externals: { "mlog-ts": "commonjs mlog-ts" }, ${more}
  };`,
});
const LOADER = 'module: { rules: [{ test: /\\.js$/, enforce: "pre", loader: "mlog-ts/loader" }] }';
const BABEL =
  'module: { rules: [{ loader: "babel-loader", options: { plugins: ["mlog-ts/babel"] } }] }';
const esbuild = (action) => ({
  "app/build.js": `import { writeFileSync } from "node:fs";
    import { context } from "esbuild";
    import mlog from "mlog-ts/esbuild";
    const options = { bundle: true, packages: "external", outdir: "dist", plugins: [mlog()] };
    ${action}`,
});
const tsconfig = {
  "app/tsconfig.json": JSON.stringify({
    compilerOptions: {
      ...{ module: "preserve", lib: ["es5"], types: [], skipLibCheck: true },
      ...{ allowJs: true, incremental: true, rootDir: "..", outDir: "dist" },
    },
    files: ["main.js", "../lib/index.js"],
  }),
};
const TSC_OUTPUT = ["app/dist/app/main.js", "app/dist/lib/index.js"];

const WATCHERS = {
  esbuild: {
    files: esbuild('await (await context({ ...options, entryPoints: ["main.js"] })).watch();'),
    packages: ["esbuild"],
    args: ["build.js"],
  },
  Rollup: { files: rollup, args: [ROLLUP, "-c", "config.js", "--watch"] },
  Rolldown: {
    files: rollup,
    toolchain: "tsdown",
    args: ["../node_modules/rolldown/bin/cli.mjs", "-c", "config.js", "--watch"],
  },
  "vite build": { files: vite, args: [VITE, "build", "--ssr", "main.js", "--watch"] },
  "Vite's dev server": { files: vite, args: [VITE, "--host", "127.0.0.1", "--port", "0"] },
  webpack: {
    files: pack('plugins: [require("mlog-ts/webpack")()]'),
    packages: ["webpack"],
    args: [WEBPACK, "-c", "config.cjs", "--watch"],
  },
  Rspack: {
    files: pack(LOADER),
    toolchain: "rspack",
    args: ["../node_modules/@rspack/cli/bin/rspack.js", "build", "-c", "config.cjs", "--watch"],
  },
  // Babel takes a plugin's dependencies before it says which file is next.
  "babel-loader": {
    files: pack(BABEL),
    toolchain: "babel-loader",
    args: ["../node_modules/webpack/bin/webpack.js", "-c", "config.cjs", "--watch"],
    skipsLibrary: true,
  },
  "mlog tsc": { files: tsconfig, args: [MLOG, "tsc", "--watch"], output: TSC_OUTPUT },
  "mlog tsc -b": { files: tsconfig, args: [MLOG, "tsc", "-b", "--watch"], output: TSC_OUTPUT },
};

/** Makes each change until it is seen, since a watcher builds before it watches every file. */
async function expectToFollow(app, { output }, read, { skipsLibrary = false } = {}) {
  function after(files, look = read) {
    let polls = 0;
    function poll() {
      if (polls++ % 20 === 0) app.write(files);
      return look();
    }
    return expect.poll(poll, { timeout: 150_000, interval: 100 });
  }
  await after({}).toContain("4242");
  const level = { "app/package.json": manifest("app", { level: "info" }) };
  await after(level).toMatch(/^(?![\s\S]*4242)[\s\S]*globalThis\.card/);
  const root = { "package.json": manifest("root", { redact: ["pin"] }) };
  await after(root).toMatch(/\$hide\)?\(globalThis\.pin/);
  if (skipsLibrary) return;
  const faulty = { "lib/package.json": manifest("lib", { redact: 1 }) };
  await after(faulty, () => output.stdout + output.stderr).toContain("must be a list of names");
  const library = { "lib/package.json": manifest("lib", { redact: ["card"] }) };
  await after(library).toMatch(/\$hide\)?\(globalThis\.card/);
}

/** A server that has started again may have another port. */
async function served(app, { stdout }) {
  const url = stdout.match(/http:\/\/127\.0\.0\.1:\d+\//g)?.at(-1);
  const get = async (path) => (await fetch(url + path)).text();
  try {
    const text = (await get("main.js")) + (await get(`@fs${app.path("lib/index.js")}`));
    return text.replace(/^\/\/# sourceMappingURL.*/gm, "");
  } catch {
    return "";
  }
}

test.for(Object.keys(WATCHERS))("%s follows package.json", async (name, context) => {
  const { files, packages = [], toolchain, args, output = ["app/dist/main.js"] } = WATCHERS[name];
  const app = appWith({ ...WORKSPACE, ...files }, ...packages);
  if (toolchain) installToolchain(context, app, toolchain);
  const watcher = app.start(args, { env, cwd: app.path("app") });
  context.onTestFinished(() => void watcher.child.kill());
  const written = () => output.map((file) => existsSync(app.path(file)) && app.read(file)).join();
  const read = args.includes("--port") ? () => served(app, watcher.output) : written;
  await expectToFollow(app, watcher, read, WATCHERS[name]);
});

test("bun --watch follows package.json", async (context) => {
  const app = appWith({
    ...WORKSPACE,
    // The program prints its own code.
    "app/main.js": `import { MLOG_DEBUG } from "mlog-ts";
      import { pay } from "../lib/index.js";
      console.log(\`RUN \${() => MLOG_DEBUG("Started %d", 4242)} \${pay}\`);`,
    "lib/index.js": WORKSPACE["lib/index.js"].replace(
      /MLOG_INFO\(.*/,
      "export const pay = () => $&",
    ),
  });
  const options = { env: userEnvironment(context, app, [BUN]), cwd: app.path("app") };
  const bun = app.start(["--watch", "--preload", "mlog-ts/bun", "main.js"], options, "bun");
  context.onTestFinished(() => void bun.child.kill());
  await expectToFollow(app, bun, () => bun.output.stdout.split("RUN").at(-1));
});

test("an esbuild context takes new options at `rebuild`, outlives bad ones, and refuses old stdin", () => {
  const action = `for (const input of [{ entryPoints: ["main.js"] }, { stdin: { resolveDir: ".", contents: ${JSON.stringify(WORKSPACE["lib/index.js"])} } }]) {
    writeFileSync("package.json", ${JSON.stringify(manifest("app"))});
    const builder = await context({ ...options, ...input, write: false, logLevel: "silent" });
    for (const redact of [[], 1, ["card"]]) {
      writeFileSync("package.json", JSON.stringify({ name: "app", type: "module", mlog: { redact } }));
      await builder.rebuild().then(
        ({ outputFiles }) => console.log(outputFiles[0].text.includes("$hide")),
        ({ errors }) => console.log(errors[0].text.slice(0, 24)),
      );
    }
    await builder.dispose();
  }`;
  const app = appWith({ ...WORKSPACE, ...esbuild(action) }, "esbuild");
  const { stdout, stderr } = app.node(["build.js"], { env, cwd: app.path("app") });
  const start = ["false", '"redact" in the "mlog" k'];
  expect(stdout.split("\n"), stderr).toEqual([
    ...start,
    "true",
    ...start,
    "MLOG's options have chan",
    "",
  ]);
});

test("the key for Jest and Metro covers the workspace's root and a linked package", () => {
  const app = appWith({
    ...WORKSPACE,
    "app/package.json": JSON.stringify({ name: "app", dependencies: { lib: "*" } }),
  });
  app.link("lib", app.path("lib"));
  const key = () => succeed(app, ["-p", 'require("mlog-ts/babel").cacheKey("app")']);
  const keys = [key(), key()];
  app.write({ "package.json": manifest("root", { redact: ["pin"] }) });
  keys.push(key());
  app.write({ "lib/package.json": manifest("lib", { redact: ["card"] }) });
  keys.push(key());
  expect(keys.map((each) => keys.indexOf(each))).toEqual([0, 0, 2, 3]);
});

test("mlog tsc -b does not take a project for up to date after another package's `redact` changed", () => {
  const app = appWith({ ...WORKSPACE, ...tsconfig });
  succeed(app, [MLOG, "tsc", "-b", "app"]);
  expect(succeed(app, [MLOG, "tsc", "-b", "app", "--verbose"])).toContain("is up to date");
  app.write({ "lib/package.json": manifest("lib", { redact: ["card"] }) });
  succeed(app, [MLOG, "tsc", "-b", "app"]);
  expect(app.read("app/dist/lib/index.js")).toContain("$hide");
});

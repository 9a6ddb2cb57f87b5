// Files that another plugin or loader compiles to JavaScript, whose macros MLOG cannot replace.
import { describe, expect, test } from "vitest";
import {
  appWith,
  env,
  everythingIn,
  logging,
  ROLLUP,
  sitesOf,
  succeed,
  VITE,
  WEBPACK,
} from "../../support/bundlers.js";
import { Scratch } from "../../support/project.js";
import { BunProject } from "../bun/project.js";
import { installToolchain, NODE_24, userEnvironment } from "../toolchains/toolchains.js";

const missedIn = (file) =>
  new RegExp(`${file}: MLOG has not rewritten this file[\\s\\S]*Move the logging`);

/** In a `.page` file, the lines after "> " are code, and the others are prose. */
const COMPILE = `((text) => text.replace(/^(?!> ).*/gm, "").replace(/^> /gm, ""))`;
const asCode = (text) => text.replace(/^(?=.)/gm, "> ");
const READ = `({ path }) => ({ contents: ${COMPILE}(readFileSync(path, "utf8")), loader: "js" })`;
const ROLLUP_PLUGIN = `{ name: "page", transform: (code, id) => id.endsWith(".page") ? { code: ${COMPILE}(code), map: null } : null }`;
const LOADER = { "page-loader.cjs": `module.exports = ${COMPILE};` };
const PAGE_RULE = '{ test: /\\.page$/, loader: "./page-loader.cjs" }';
const MLOG_RULE = '{ test: /\\.[cm]?[jt]sx?$/, enforce: "pre", loader: "mlog-ts/loader" }';

const rollupConfig = {
  "config.js": `import mlog from "mlog-ts/rollup";
    export default { input: "main.js", external: "mlog-ts", output: { dir: "dist" }, plugins: [mlog(), ${ROLLUP_PLUGIN}] };`,
};
const viteConfig = {
  "vite.config.js": `import mlog from "mlog-ts/vite";
    export default { plugins: [mlog(), ${ROLLUP_PLUGIN}] };`,
};
const packConfig = (rules, plugins = "") => ({
  ...LOADER,
  "config.cjs": `module.exports = { mode: "production", optimization: { minimize: false }, entry: "./main.js", module: { rules: [${rules}] }, plugins: [${plugins}] };`,
});
const script = (tool, build) => ({
  "build.js": `import { readFileSync } from "node:fs";
    import mlog from "mlog-ts/${tool}";
    const plugins = [mlog(), { name: "page", setup(host) { host.onLoad({ filter: /\\.page$/ }, ${READ}); } }];
    ${build}`,
});

const TOOLS = {
  Rollup: { files: rollupConfig, args: [ROLLUP, "-c", "config.js"] },
  Rolldown: {
    files: rollupConfig,
    toolchain: "tsdown",
    args: ["node_modules/rolldown/bin/cli.mjs", "-c", "config.js"],
  },
  Vite: { files: viteConfig, args: [VITE, "build", "--ssr", "main.js"] },
  "Vite's dev server": {
    files: {
      ...viteConfig,
      "serve.js": `import { createServer } from "vite";
        const server = await createServer({ server: { middlewareMode: true, ws: false } });
        await server.transformRequest("/a.page").finally(() => server.close());`,
    },
    packages: ["vite"],
    args: ["serve.js"],
  },
  webpack: {
    files: packConfig(PAGE_RULE, 'require("mlog-ts/webpack")()'),
    packages: ["webpack"],
    args: [WEBPACK, "-c", "config.cjs"],
  },
  "webpack with the loader": {
    files: packConfig([MLOG_RULE, PAGE_RULE]),
    packages: ["webpack"],
    args: [WEBPACK, "-c", "config.cjs"],
  },
  Rspack: {
    files: packConfig([MLOG_RULE, PAGE_RULE]),
    toolchain: "rspack",
    args: ["node_modules/@rspack/cli/bin/rspack.js", "build", "-c", "config.cjs"],
  },
  esbuild: {
    files: script(
      "esbuild",
      `const { build } = await import("esbuild");
      await build({ entryPoints: ["main.js"], bundle: true, outdir: "dist", plugins });`,
    ),
    packages: ["esbuild"],
    args: ["build.js"],
  },
  Bun: {
    files: script("bun", 'await Bun.build({ entrypoints: ["main.js"], outdir: "dist", plugins });'),
    args: ["build.js"],
  },
  "Bun's runtime": {
    files: script("bun", "Bun.plugin(plugins[1]);"),
    args: ["--preload", "./build.js", "main.js"],
  },
};

test.for(Object.keys(TOOLS))("%s fails for a macro in code, and not in prose", (name, context) => {
  const { files, args, packages = [], toolchain } = TOOLS[name];
  const app = name.startsWith("Bun") ? new BunProject(context, files) : appWith(files, ...packages);
  if (toolchain) installToolchain(context, app, toolchain);
  function build(page) {
    app.write({ "main.js": 'import "./a.page";', "a.page": page });
    const result = name.startsWith("Bun") ? app.tryBun(...args) : app.node(args, { env });
    return { status: result.status, output: result.stdout + result.stderr };
  }
  const failed = build(asCode(logging('"Up"')));
  expect(failed.output).toMatch(missedIn("a\\.page"));
  expect(failed.status).toBe(1);
  const passed = build(`${logging('"Up"')}> console.log("A page about MLOG");`);
  expect(passed.status, passed.output).toBe(0);
});

test("a macro that another plugin imports into a script fails the build", () => {
  const importing = `{ name: "auto", transform: (code) => 'import { MLOG_INFO } from "mlog-ts";' + code }`;
  const app = appWith({
    "main.js": 'MLOG_INFO("Up");',
    "config.js": rollupConfig["config.js"].replace(ROLLUP_PLUGIN, importing),
  });
  const { status, stderr } = app.node(TOOLS.Rollup.args, { env });
  expect(stderr).toMatch(/main\.js: MLOG has not rewritten this file[\s\S]*Import the macros/);
  expect(status).toBe(1);
});

test.for(["Rollup", "esbuild"])(
  "%s fails for a logger that would not get the names to redact",
  (name) => {
    const { files, args, packages = [] } = TOOLS[name];
    const page = asCode(
      'import { createLogger } from "mlog-ts";\ncreateLogger().info({ pin: 1 });',
    );
    const app = appWith({ ...files, "main.js": 'import "./a.page";', "a.page": page }, ...packages);
    succeed(app, args);
    app.write({ "package.json": '{ "type": "module", "mlog": { "redact": ["pin"] } }' });
    expect(app.node(args, { env }).stderr).toMatch(missedIn("a\\.page"));
  },
);

describe("Astro", () => {
  const IMPORT = 'import { MLOG_INFO } from "mlog-ts";';
  const ASTRO = "node_modules/astro/bin/astro.mjs";

  function astroWith(context, files) {
    const app = new Scratch({
      "astro.config.js": `import mdx from "@astrojs/mdx";
        import mlog from "mlog-ts/vite";
        export default { integrations: [mdx()], vite: { plugins: [mlog()] } };`,
      ...files,
    });
    installToolchain(context, app, "astro");
    const options = { env: { ...userEnvironment(context, app, [NODE_24]), NO_COLOR: "1" } };
    return { app, options };
  }

  test.for([
    ["frontmatter", "index.astro", `---\n${IMPORT}\nMLOG_INFO("Up");\n---\n<p>Hi</p>`],
    ["markup", "index.astro", `---\n${IMPORT}\n---\n<p>{MLOG_INFO("Up")}</p>`],
    ["MDX", "index.mdx", `${IMPORT}\n\n# Hi {MLOG_INFO("Up")}`],
  ])("a macro in %s fails the build", ([, file, text], context) => {
    const { app, options } = astroWith(context, { [`src/pages/${file}`]: text });
    const { status, stdout, stderr } = app.run("node", [ASTRO, "build"], options);
    expect(stdout + stderr).toMatch(missedIn(`src/pages/${file}`));
    expect(status).toBe(1);
  });

  test("the dev server does not run such a page", async (context) => {
    const page = `---\n${IMPORT}\nMLOG_INFO("Up");\n---\n<p>Hi</p>`;
    const { app, options } = astroWith(context, { "src/pages/index.astro": page });
    const server = app.start([ASTRO, "dev", "--host", "127.0.0.1", "--port", "0"], options, "node");
    context.onTestFinished(() => void server.child.kill());
    const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
    expect((await fetch(url)).status).toBe(500);
    await server.waitFor(missedIn("src/pages/index.astro"));
  });

  test("a page's <script> and the scripts that it imports are rewritten", (context) => {
    const { app, options } = astroWith(context, {
      "src/pages/index.astro": `---\nimport "../log";\n---\n<script>\n${logging("In_browser")}</script>`,
      "src/pages/manual.mdx": `\`\`\`js\n${logging("Example")}\`\`\``,
      "src/log.ts": logging("On_server"),
    });
    const { status, stdout, stderr } = app.run("node", [ASTRO, "build"], options);
    expect(status, stdout + stderr).toBe(0);
    expect(everythingIn(app, "dist")).not.toContain("In_browser");
    expect(sitesOf(app)).toEqual([
      "src/log.ts:2 On server",
      expect.stringMatching(/^src\/pages\/index\.astro\?.* In browser$/),
    ]);
  });
});

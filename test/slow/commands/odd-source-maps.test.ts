// A source map may name its sources by any text, and may be damaged in any way.
import { chmodSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { mlog, sitesOf, source } from "../../commands/support.js";
import { MLOG, Scratch } from "../../support/project.js";

const ORIGINAL = source("interface Unused {}", "MLOG_INFO(Link_is_up);");
const compiled = transformSync(ORIGINAL, { loader: "ts", sourcemap: true });

/** The files of one compiled module, whose source map has these fields changed. */
function moduleWith(name, { url = `${name}.js.map`, ...fields }) {
  const map = { ...JSON.parse(compiled.map), sources: [`../src/${name}.ts`], ...fields };
  return {
    [`src/${name}.ts`]: ORIGINAL,
    [`dist/${name}.js`]: `${compiled.code}//# sourceMappingURL=${url}\n`,
    [`dist/${name}.js.map`]: JSON.stringify(map),
  };
}

const ODD = {
  host: { sources: ["file://host/share/host.ts"] },
  slash: { sources: ["file:///a%2Fb/slash.ts"] },
  percent: { sources: ["file:///100%/percent.ts"] },
  invalid: { sources: ["file://[/invalid.ts"] },
  nul: { sources: ["file:///%00/nul.ts"] },
  webpack: { sources: ["webpack://app/./src/webpack.ts?1a2b"] },
  web: { sources: ["https://localhost/src/web.ts#top"] },
  windows: { sources: ["C:\\app\\src\\windows.ts"] },
  unnamed: { sources: [null] },
  rooted: { sourceRoot: "file://host/share", sources: ["rooted.ts"] },
  rootless: { sourceRoot: null },
  comment: { url: "file://host/share/comment.js.map" },
  folder: { url: "../src" },
  // As in a minified line that makes such comments for style sheets.
  string: { url: 'data:application/json;base64," + btoa(map) + " */";' },
};
const DAMAGED = {
  sourceless: { sources: [] },
  root: { sourceRoot: 7 },
  mappings: { mappings: [[[0, 0, -5, 0]]] },
  segments: { mappings: [null, 7] },
};

const appOf = (cases) =>
  new Scratch(Object.assign({}, ...Object.entries(cases).map((each) => moduleWith(...each))));
const idIn = (code) => /\$0\((\d+),/.exec(code)?.[1];

test("`mlog transform` finds the original behind each odd name", () => {
  const app = appOf(ODD);
  expect(mlog(app, "transform", "dist")).toMatchObject({ status: 0, stderr: "" });
  const sites = sitesOf(app);
  for (const name of Object.keys(ODD)) {
    const site = sites[idIn(app.read(`dist/${name}.js`))];
    expect(site).toMatchObject({ file: `src/${name}.ts`, line: 3 });
  }
});

test.for(["file://host/share/gone.ts", "webpack://app/gone.ts"])(
  "`mlog transform` names the missing original %s as the source map does",
  (url) => {
    const { status, stderr } = mlog(appOf({ a: { sources: [url] } }), "transform", "dist");
    expect(stderr).toContain(`the original of this call, ${url}, is missing`);
    expect(status).toBe(1);
  },
);

test.for(Object.keys(DAMAGED))("`mlog transform` names the damaged source map %s", (name) => {
  const app = appOf({ a: DAMAGED[name] });
  expect(mlog(app, "transform", "dist")).toMatchObject({
    status: 1,
    stderr: `mlog: the source map in ${app.path("dist/a.js.map")} is damaged; compile again\n`,
  });
});

test("`mlog transform` tells a source map that it may not read from a damaged one", (context) => {
  if (process.platform === "win32") context.skip("Windows has no such file modes");
  const app = appOf({ a: {} });
  chmodSync(app.folder, 0o755);
  chmodSync(app.path("dist/a.js.map"), 0);
  // Root can read any file, so the command gives that up once it has loaded what it needs.
  app.write({
    "as-user.cjs": `require("node:module").createRequire(${JSON.stringify(MLOG)})("typescript");
      const fs = require("node:fs"), { statSync } = fs;
      fs.statSync = (path, ...rest) => {
        if (String(path).endsWith("a.js.map") && process.getuid() === 0) process.setuid(65534);
        return statSync(path, ...rest);
      };
      require("node:module").syncBuiltinESMExports();`,
  });
  const { stderr } = app.node(["--require", "./as-user.cjs", MLOG, "transform", "dist"]);
  expect(stderr).toMatch(/^mlog: cannot read the source map .*a\.js\.map: EACCES/);
});

test("a plugin and `register` rewrite each of these files, and the map has its site", async () => {
  const cases = { ...ODD, ...DAMAGED };
  const app = appOf(cases);
  const imports = Object.keys(cases).map((name) => `import "./dist/${name}.js";`);
  app.write({
    "main.js": `${imports.join("\n")}
      import { writeFileSync } from "node:fs";
      import { dump } from "mlog-ts";
      writeFileSync("dump.bin", dump());`,
  });
  await app.build("main.js");
  for (const args of [["out/main.js"], ["--import", "mlog-ts/register", "main.js"]]) {
    expect(app.node(args)).toMatchObject({ status: 0, stderr: "" });
    const { messages } = app.records("dump.bin", "--map", "mlog.map.json");
    expect(messages).toEqual(imports.map(() => "Link is up"));
  }
});

// `mlog check` on what real bundlers make. Running each bundle shows whether it really has a miss.
import { describe, expect, test } from "vitest";
import { application, CALLS, check } from "./app.js";
import { BUNDLERS } from "./tools.js";

const ALL = Object.keys(CALLS);
const LIBRARY = "node_modules/radio/index.js";

const CASES = {
  readable: { minify: false, isSplit: true, missed: ALL },
  chunks: { minify: true, isSplit: true, missed: ALL },
  // With a single call, a minifier may put the macro's body in its place.
  "one call": { minify: true, isSplit: false, missed: [LIBRARY] },
  micro: { minify: true, isSplit: false, missed: ["src/net.js"], runtime: "mlog-ts/micro" },
  // These two keep every macro's body in a correct bundle.
  CommonJS: { minify: true, isSplit: true, missed: [LIBRARY], isCommonJs: true },
  es5: { minify: true, isSplit: true, missed: ["src/page.js"], runtime: "mlog-ts/es5" },
};

/** terser is slow, so the tools that use it take fewer. */
describe.for([
  ["esbuild", Object.keys(CASES)],
  ["Rollup and terser", ["readable", "one call", "micro"]],
  ["Vite and oxc", ["chunks", "one call", "micro", "CommonJS"]],
  ["Vite and terser", ["micro"]],
  ["webpack", ["readable", "one call"]],
  ["Bun", ["chunks", "es5"]],
])("%s", ([tool, names]) => {
  test.for(names)("%s", async (name, context) => {
    const options = CASES[name];
    const [good, bad] = await Promise.all(
      [[], options.missed].map(async (missed) => {
        const app = application({ ...options, missed });
        await BUNDLERS[tool](app, "out", options, context);
        const [result, run] = await Promise.all([
          check(app, "out"),
          app.start(["out/main.js"]).ended,
        ]);
        expect(run.status, run.stderr).toBe(0);
        expect(run.stderr.includes("a macro ran untransformed")).toBe(missed.length > 0);
        return result;
      }),
    );
    expect(good).toMatchObject({ status: 0, stderr: "" });
    expect(bad.status).toBe(1);
    const expected = options.missed.flatMap((file) => CALLS[file].map((line) => `${file}:${line}`));
    expect(bad.stderr).toContain(`found ${expected.length} untransformed macro`);
    // The source maps of webpack's production mode leave out some of these small files.
    if (tool !== "webpack" || !options.minify) {
      expect(bad.origins, bad.stderr).toEqual(expected.sort());
    }
  });
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { appWith, succeed } from "../../support/bundlers.js";
import { root } from "../../support/project.js";

const HOSTS = {
  esbuild: "BuildOptions",
  vite: "UserConfig",
  rollup: "RollupOptions",
  webpack: "Configuration",
};

test.for([...Object.keys(HOSTS), "register", "bun"])(
  "the types of mlog-ts/%s need no package",
  (name) => {
    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const declarations = readFileSync(join(root, exports[`./${name}`].import.types), "utf8");
    expect(declarations).not.toMatch(/(from |import\()"[^.]/);
  },
);

test("each bundler's types accept its plugin, and a wrong option is a type error", () => {
  const lines = Object.entries(HOSTS).map(
    ([name, type]) => `import ${name} from "mlog-ts/${name}";
export const ${name}Config: import("${name}").${type} = { plugins: [${name}({ level: "info" })] };
// @ts-expect-error
${name}({ level: "loud" });`,
  );
  const app = appWith({ "config.ts": lines.join("\n") }, ...Object.keys(HOSTS), "@types/node");
  const tsc = join(root, "test/node_modules/typescript/bin/tsc");
  const flags = [
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--lib",
    "es2022",
  ];
  expect(succeed(app, [tsc, ...flags, "config.ts"])).toBe("");
});

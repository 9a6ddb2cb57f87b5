import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const root = new URL("..", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.json", root), "utf8")).compilerOptions;
const alias = Object.entries(paths).map(([find, [path]]) => ({
  find: new RegExp(`^${find}$`),
  replacement: fileURLToPath(new URL(path, root)),
}));

const project = (name, include, exclude) => ({
  extends: true,
  test: { name, include: [include], exclude: [...defaultExclude, exclude] },
});

export default defineConfig({
  resolve: { alias },
  // Tests import some sources, which expect what the build defines.
  define: { FOR_NODE: "true", BUILD_DIGEST: '"tests"' },
  test: {
    projects: [
      project("quick", "**/*.test.ts", "slow/**"),
      project("slow", "slow/**/*.test.ts", "**/conda/**"),
    ],
    // Node 20 parses every certificate at each start if this is set, which triples the cost of a short
    // process. Only the tests that install from the registry need them.
    env: { NODE_EXTRA_CA_CERTS: "" },
    provide: { registryCertificates: process.env.NODE_EXTRA_CA_CERTS },
    // Most tests start real processes, and none of them measures time.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // The table of endings has cells that wait seconds for a stalled reader, and do little else.
    maxConcurrency: 16,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

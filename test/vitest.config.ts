import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const root = new URL("..", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.json", root), "utf8")).compilerOptions;
const alias = Object.entries(paths).map(([find, [path]]) => ({
  find: new RegExp(`^${find}$`),
  replacement: fileURLToPath(new URL(path, root)),
}));

const compileCache = fileURLToPath(new URL("support/compile-cache.cjs", import.meta.url));

/** These take a minute or more. If one began late, the other workers would end long before it. */
const LONGEST = /\/(same-log|next-build|next-dev|jest|table|install)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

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
    env: {
      NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require ${JSON.stringify(compileCache)}`,
      // Node 20 parses every certificate at each start if this is set, which triples the cost of a
      // short process. Only the tests that install from the registry need them.
      NODE_EXTRA_CA_CERTS: "",
    },
    provide: { registryCertificates: process.env.NODE_EXTRA_CA_CERTS },
    sequence: { sequencer: LongestFirst },
    // Most tests start real processes, and none of them measures time.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // The table of endings has cells that wait seconds for a stalled reader, and do little else.
    maxConcurrency: 16,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const runtime = fileURLToPath(new URL("../packages/runtime/src/", import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      "@mlog/runtime/format": `${runtime}format/index.ts`,
      "@mlog/runtime/io": `${runtime}node/shared.ts`,
    },
  },
  test: {
    include: ["**/*.test.ts"],
    // Most tests start real processes, and none of them measures time.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // The table of endings has cells that wait seconds for a stalled reader, and do little else.
    maxConcurrency: 16,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

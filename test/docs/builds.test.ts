// The manual shows the lines that test/slow/routes/same-log.test.ts runs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks, PAGES } from "../support/manual.js";
import { root } from "../support/project.js";

const routes = join(root, "fixtures/routes");
const read = (...path) => readFileSync(join(routes, ...path), "utf8");
const blocks = PAGES.flatMap(codeBlocks).filter(({ route }) => route);

test.for(blocks.map(({ route, code }) => [route, code]))(
  "%s is quoted as it is",
  ([route, code]) => {
    const isFile = route.includes("/");
    const source = isFile
      ? read(route)
      : `${JSON.parse(read(route, "route.json")).commands.join("\n")}\n`;
    expect(source).toContain(code);
  },
);

test("every route is there", () => {
  const shown = new Set(blocks.map(({ route }) => route.split("/")[0]));
  // A number marks the same route with another release of its tool.
  const missing = readdirSync(routes).filter(
    (route) => !shown.has(route) && !shown.has(route.replace(/-\d+$/, "")),
  );
  expect(missing).toEqual([]);
});

// Jest, Metro and Turbopack hand each file to any of several processes, which live for many edits.
import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";

const WORKER = `import { readFileSync } from "node:fs";
  import { transform } from "mlog-ts/transformer";
  process.on("message", ({ root, file }) => {
    process.send(transform(readFileSync(root + "/" + file, "utf8"), file, { root }).code);
  });`;

const host = new Scratch({ "worker.js": WORKER });
const startWorker = () =>
  host.start(["worker.js"], { stdio: ["ignore", "pipe", "inherit", "ipc"] });

async function ask({ child }, app, file) {
  child.send({ root: app.folder, file });
  const [code] = await once(child, "message");
  return code;
}

const source = (text) => `import { MLOG_INFO } from "mlog-ts";\nMLOG_INFO("${text}");\n`;
const FILES = ["a.js", "b.js", "src/c.js"];

const step = fc.record({
  action: fc.constantFrom("edit", "edit", "edit", "remove", "lose map", "old map", "restart"),
  file: fc.constantFrom(...FILES),
  // Few texts, so that files often go back to what some worker remembers.
  text: fc.constantFrom("one", "two", "six"),
  worker: fc.nat(2),
});

test("after any edits, the map has the sources' sites and no others", async () => {
  const workers = [startWorker(), startWorker(), startWorker()];
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 12, maxLength: 12 }),
    async (steps) => {
      const app = new Scratch();
      const texts = new Map();
      let oldMap;
      for (const [i, { action, file, text, worker }] of steps.entries()) {
        if (action === "edit") {
          texts.set(file, text);
          app.write({ [file]: source(text) });
        } else if (action === "remove" && texts.delete(file)) rmSync(app.path(file));
        else if (action === "lose map") rmSync(app.path("mlog.map.json"), { force: true });
        else if (action === "old map" && oldMap) app.write({ "mlog.map.json": oldMap });
        else if (action === "restart") {
          workers[worker].child.kill();
          workers[worker] = startWorker();
        }
        // A removal shows when the next file changes, as the one that imported it does.
        const changed = action === "edit" ? file : "main.js";
        if (action === "remove" || (changed === "main.js" && !texts.has(changed))) {
          texts.set(changed, `step ${i}`);
          app.write({ [changed]: source(`step ${i}`) });
        }

        const id = /\$0\((\d+)/.exec(await ask(workers[worker], app, changed))[1];
        const { sites } = JSON.parse(app.read("mlog.map.json"));
        expect(sites[id]).toMatchObject({ file: changed, text: texts.get(changed) });
        const mapped = Object.values(sites).map((site) => [site.file, site.text]);
        expect(mapped.sort()).toEqual([...texts].sort());
        oldMap ??= app.read("mlog.map.json");
      }
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 25, endOnFailure: true });
});

test("workers that start at once leave one whole map, and no lock", async () => {
  const names = Array.from({ length: 40 }, (_, i) => `file${i}.js`);
  // No search finds these, so each is in the map only if its own worker has put it there.
  const hidden = names.map((name) => `.generated/${name}`);
  const app = new Scratch(
    Object.fromEntries([...names, ...hidden].map((name) => [name, source(name)])),
  );
  await Promise.all(
    [0, 1, 2, 3].map(async (number) => {
      const worker = startWorker();
      for (const name of hidden.filter((_, i) => i % 4 === number)) await ask(worker, app, name);
    }),
  );
  const { sites } = JSON.parse(app.read("mlog.map.json"));
  expect(
    Object.values(sites)
      .map(({ text }) => text)
      .sort(),
  ).toEqual([...hidden, ...names].sort());
  expect(existsSync(app.path("mlog.map.json.lock"))).toBe(false);
});

import { expect, test } from "vitest";
import { DUMP, mlog, refresh, source } from "../commands/support.js";
import { Scratch } from "../support/project.js";

const diagnose = (line) => refresh(new Scratch({ "main.ts": source(line) }));

test("a misspelt variable is still logged as text, and the build warns of it", async () => {
  const app = new Scratch({
    "main.ts": source("try { JSON.parse('{'); } catch (error) { MLOG_INFO(err); }"),
  });
  const { warnings } = await app.build();
  expect(warnings).toMatchObject([
    { text: expect.stringContaining("`err` looks like a variable"), location: { line: 2 } },
  ]);
  expect(mlog(app, "extract").stderr).toContain("write MLOG_INFO(`${err}`)");
});

test.for(["e", "userId", "_error", "$event", "größe"])("%s looks like a variable", (name) => {
  expect(diagnose(`MLOG_INFO(${name});`)).toMatchObject([{ severity: "warning" }]);
});

test.for(["Started", "link_down", "OK", "Größe", '"err"'])("%s looks like a message", (name) => {
  expect(diagnose(`MLOG_INFO(${name});`)).toEqual([]);
});

test("a macro that is used as a template tag gets the call that was meant", () => {
  expect(diagnose("const n = 1; MLOG_INFO`Got ${n}`;")).toMatchObject([
    { severity: "error", advice: expect.stringContaining("MLOG_INFO(`Got ${n}`)") },
  ]);
});

test.for([
  [["warn", "error"], "warn error"],
  [{ "*": ["trace", "fatal"] }, "trace fatal"],
  [[], ""],
])("the level %j in package.json keeps exactly those levels", async ([level, kept]) => {
  const macros = ["TRACE", "INFO", "WARN", "ERROR", "FATAL"].map((name) => `MLOG_${name}`);
  const app = new Scratch({
    "package.json": JSON.stringify({ name: "app", type: "module", mlog: { level } }),
    "main.ts": `import { ${macros} } from "mlog-ts";
      ${macros.map((macro) => `${macro}(Here);`).join("")} ${DUMP}`,
  });
  await app.build();
  app.node(["out/main.js"]);
  const { records } = app.records("dump.bin", "--map", "mlog.map.json");
  expect(records.map((record) => record.level).join(" ")).toBe(kept);
});

test.for([[["warn", "loud"]], [["off"]], [[["warn"]]], [null], [3], [{ Net: { a: "info" } }]])(
  "the level %j is refused",
  ([level]) => {
    const app = new Scratch({ "package.json": JSON.stringify({ name: "app", mlog: { level } }) });
    expect(() => refresh(app)).toThrow(/package\.json is not a valid level/);
  },
);

// The calls of a logger object have no site, yet keep their tag, message and fields in every output.
import { expect, test } from "vitest";
import { Stats } from "../../../packages/decoder-cli/src/query/stats.js";
import { statsTable } from "../../../packages/decoder-cli/src/render/stats.js";
import { Scratch } from "../../support/project.js";
import { freshRuntime } from "../../support/runtime.js";
import { formatted } from "./in-process.js";

const mlog = freshRuntime({ clock: false });
const http = mlog.createLogger({ name: "HttpServer" });
mlog.log(1);
http.child({ reqId: "r7" }).info({ ms: 10, level: "x" }, "done");
http.info({ ms: 30 }, "done");
http.info({ port: 80 }, "listening on 80");
mlog.createLogger({ name: "Db" }).info({ ms: 500 }, "done");
http.warn({ idle: true });
const { records } = mlog.read();
const app = new Scratch({ "dump.bin": mlog.dump(), "mlog.map.json": JSON.stringify(mlog.map) });

test("text has their fields, and a column that is wide enough for their tags", () => {
  expect(app.decode(["dump.bin"]).stdout.trimEnd().split("\n")).toEqual([
    "INFO   Global     s0 1",
    "INFO   HttpServer done ms=10 level=x reqId=r7",
    "INFO   HttpServer done ms=30",
    "INFO   HttpServer listening on 80 port=80",
    "INFO   Db         done ms=500",
    "WARN   HttpServer idle=true",
  ]);
});

test.for([
  ["json", 1, '"values":[10,"x"],"fields":{"ms":10,"level":"x"},"context":{"reqId":"r7"},'],
  ["pino", 1, '{"level":30,"name":"HttpServer","reqId":"r7","ms":10,"_level":"x","msg":"done"}'],
  ["logfmt", 1, "level=info tag=HttpServer msg=done ms=10 _level=x reqId=r7"],
  ["syslog", 1, " HttpServer - done ms=10 level=x reqId=r7"],
  ["mlog", 3, "HttpServer INFO listening_on_80 port=80"],
  ["{tag} {fields} {fields.ms}", 2, "HttpServer ms=30 30"],
])("the format %s has their fields by name", ([format, at, text]) => {
  expect(formatted(records, format)[at]).toContain(text);
});

test("filters know their tags and fields", () => {
  expect(app.records("dump.bin", "--tag", "http*", "--where", "ms > 20").records).toMatchObject([
    { tag: "HttpServer", fields: { ms: 30 } },
  ]);
  const conditions = ["--where", "port = 1", "--where", "context.port = 1"];
  expect(app.decode(["dump.bin", "--tag", "Db", ...conditions])).toMatchObject({
    stdout: "",
    stderr: "mlog-decode: no context has the field port; their fields are reqId\n",
  });
});

test("statistics keep tags and messages apart", () => {
  const rows = app.records("dump.bin", "--stats", "--tag", "!Global").records;
  expect(
    rows.map(({ count, tag, text, fields }) => [count, tag, text, fields.ms?.mean]).sort(),
  ).toEqual([
    [1, "Db", "done", 500],
    [1, "HttpServer", "", undefined],
    [1, "HttpServer", "listening on 80", undefined],
    [2, "HttpServer", "done", 20],
  ]);
});

test("messages that are data fill only so many rows", () => {
  const busy = freshRuntime({ size: 2 ** 18 });
  const logger = busy.createLogger({ name: "Auth" });
  for (let n = 0; n < 1500; n++) logger.info(`User ${n} came`);
  const stats = new Stats();
  for (const record of busy.read().records) stats.add(record);
  const lines = statsTable(stats.ranked("count"));
  expect(lines[1]).toMatch(/^ +500 .* INFO +Auth +\(logger\) +\(other messages\)$/);
  expect(lines.at(-1)).toMatch(/^1500 records from 1001 sites/);
});

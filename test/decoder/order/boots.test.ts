// A clock since boot begins again at each boot, so it cannot say which of two boots came first.
import { expect, test } from "vitest";
import { loadLog } from "../../../packages/decoder-cli/src/report/log/load.js";
import { isRecord } from "../../../packages/decoder-cli/src/report/log/log.js";
import { recordAt } from "../../../packages/decoder-cli/src/report/log/records.js";
import { unpackSources } from "../../../packages/decoder-cli/src/report/log/sources.js";
import { folderWith, join, read, streamOf, writer } from "../input/logs.js";

const sinceBoot = (n) => 10 * n;
const nameOf = ({ writer, values }) => `${writer.name}${values[0]}`;
const boot = (name, count, from = 0) =>
  Array.from({ length: count - from }, (_, n) => `${name}${from + n}`);

/** Boots named a, b and so on log these many records into one ring. Each ends with a dump. */
function bootsIn(ring, counts, timeOf = sinceBoot, options = {}) {
  return counts.map((count, i) => {
    const name = "abcd"[i];
    return writer({ size: undefined, buffer: ring, name, ...options }, timeOf)
      .log(count)
      .dump();
  });
}

async function reported(app, ...inputs) {
  expect(app.decode([...inputs, "--html", "report.html"]).status).toBe(0);
  const packed = (id) => new RegExp(`id="${id}">([^<]*)`).exec(app.read("report.html"))[1];
  const sources = await unpackSources(packed("contents"), packed("blocks"));
  const log = await loadLog(sources, () => undefined);
  return [...log.x.keys()].flatMap((row) => (isRecord(log, row) ? nameOf(recordAt(log, row)) : []));
}

async function expectEverywhere(bytes, expected) {
  const app = folderWith({
    "alone/ring.bin": bytes,
    "logs/ring.bin": bytes,
    "logs/copy.bin": bytes,
  });
  expect(read(bytes).records.map(nameOf)).toEqual(expected);
  const inputs = ["alone/ring.bin", "logs", "alone"];
  for (const input of inputs)
    expect(app.records(input).records.map(nameOf), input).toEqual(expected);
  for (const input of inputs)
    expect(await reported(app, input), `the report of ${input}`).toEqual(expected);
}

test.for([
  ["a clock since boot", sinceBoot],
  ["a date that each boot sets back", (n) => 1.7e12 + 10 * n],
])("two boots in one ring have one order everywhere, with %s", async ([, timeOf]) => {
  const ring = new Uint8Array(4096);
  bootsIn(ring, [30, 20], timeOf);
  await expectEverywhere(ring, [...boot("a", 30), ...boot("b", 20)]);
});

test("so have the boots in a dump, around one that logged nothing", async () => {
  const dump = bootsIn(new Uint8Array(8192), [30, 0, 20]).at(-1);
  await expectEverywhere(dump, [...boot("a", 30), ...boot("c", 20)]);
});

test("so have the boots on a console, which share no ring", async () => {
  const streams = ["a", "b", "c"].map((name) => streamOf(200, { name }, sinceBoot));
  await expectEverywhere(
    join(...streams),
    ["a", "b", "c"].flatMap((name) => boot(name, 200)),
  );
});

test("dumps that each hold some of the boots join up, whichever is named first", async () => {
  const dumps = bootsIn(new Uint8Array(2048), [200, 200, 200, 200]);
  const app = folderWith(Object.fromEntries(dumps.map((dump, i) => [`${i}.bin`, dump])));
  expect(read(dumps[3]).records[0].writer.name).toBe("c");
  const inputs = ["3.bin", "0.bin", "2.bin", "1.bin"];
  const expected = ["a", "b", "c", "d"].flatMap((name) => boot(name, 200));
  expect(app.records(...inputs).records.map(nameOf)).toEqual(expected);
  expect(await reported(app, ...inputs)).toEqual(expected);
});

test("writers that run side by side still merge by their time since boot", async () => {
  const [a, b] = ["a", "b"].map((name, i) => streamOf(300, { name }, (n) => 10 * n + i));
  const app = folderWith({
    "shared/both.mlog": join(a.flatMap((block, i) => [block, b[i]])),
    "apart/a.mlog": join(a),
    "apart/b.mlog": join(b),
  });
  const expected = boot("", 300).flatMap((n) => [`a${n}`, `b${n}`]);
  for (const input of ["shared", "apart"]) {
    expect(app.records(input).records.map(nameOf)).toEqual(expected);
    expect(await reported(app, input)).toEqual(expected);
  }
});

test("inputs that disagree about the order of boots lose nothing", () => {
  const [a, b] = ["a", "b"].map((name) => streamOf(5, { name }, sinceBoot));
  const app = folderWith({ "logs/1.mlog": join(a, b), "logs/2.mlog": join(b, a) });
  const { records, status } = app.records("logs");
  expect([records.map(nameOf).sort(), status]).toEqual([[...boot("a", 5), ...boot("b", 5)], 0]);
});

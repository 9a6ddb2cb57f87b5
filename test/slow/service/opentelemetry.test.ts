// The manual's recipe, with the real SDK. Each record also names its span's IDs among its fields.
import { beforeAll, expect, test } from "vitest";
import { buildWithRecipes } from "./recipes.js";
import { groupBy, range, readLog } from "./support.js";

const MAIN = `import "./tracing.js";
  import { setImmediate } from "node:timers/promises";
  import { context, propagation, trace } from "@opentelemetry/api";
  import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO } from "mlog-ts";
  import { withContext } from "mlog-ts/node";

  function step(job: number, name: string, inner?: () => Promise<unknown>, fails = false) {
    return trace.getTracer("shop").startActiveSpan(name, async (span) => {
      const { traceId, spanId } = span.spanContext();
      await setImmediate();
      MLOG_DEBUG("began", { job, name, traceId, spanId });
      await inner?.();
      if (fails) MLOG_ERROR("failed", { job, name, traceId, spanId });
      else MLOG_INFO("ended", { job, name, traceId, spanId });
      span.end();
    });
  }

  const order = (job: number) =>
    step(job, "order", async () => {
      await step(job, "stock");
      await step(job, "payment", undefined, job % 10 === 0);
    });

  MLOG_DEBUG("before any span");
  await Promise.all(Array.from({ length: 200 }, (_, i) => order(i + 1)));
  await step(1001, "batch", () =>
    Promise.all([1009, 1010].map((job) => withContext({ reqId: job }, () => order(job)))),
  );
  const headers = { traceparent: "00-${"1".repeat(32)}-${"2".repeat(16)}-01", tracestate: "client=text" };
  await context.with(propagation.extract(context.active(), headers), () => step(2000, "remote"));
  MLOG_INFO("after all spans");`;

const SUCCEEDED = ["ended stock", "ended payment", "ended order"];
const FAILED = [
  "began order",
  "began stock",
  "ended stock",
  "began payment",
  "failed payment",
  "ended order",
];

let byJob;
const stepsOf = (job) => byJob.get(job).map(({ msg, fields }) => `${msg} ${fields.name}`);

beforeAll(() => {
  const packages = ["@opentelemetry/api", "@opentelemetry/sdk-trace-node"];
  const app = buildWithRecipes(packages, { "main.ts": MAIN });
  expect(app.node(["main.js"], { env: {} })).toMatchObject({ status: 0, stderr: "" });
  byJob = groupBy(readLog(app, "logs/app.mlog"), ({ fields }) => fields.job);
});

test("a record has the IDs of its span", () => {
  const records = [...range(200, 1), 1009, 1010].flatMap((job) => byJob.get(job));
  for (const { context, fields } of records)
    expect(context).toMatchObject({ traceId: fields.traceId, spanId: fields.spanId });
  expect(new Set(records.map(({ context }) => context.traceId)).size).toBe(201);
  expect(new Set(records.map(({ context }) => context.spanId)).size).toBe(606);
});

test("of a client's trace it has only the IDs and flags", () => {
  const [{ context, fields }] = byJob.get(2000);
  expect(context).toEqual({ traceId: "1".repeat(32), spanId: fields.spanId, traceFlags: 1 });
});

test("a record outside a span has no context", () => {
  expect(byJob.get(undefined).map(({ msg, context }) => [msg, context])).toEqual([
    ["after all spans", {}],
  ]);
});

test("an error releases the records of its trace from all its spans, and no other trace's", () => {
  for (const job of range(200, 1)) expect(stepsOf(job)).toEqual(job % 10 ? SUCCEEDED : FAILED);
});

test("where requests share a trace, an error releases only its own request's records", () => {
  expect([1001, 1009, 1010].map(stepsOf)).toEqual([["ended batch"], SUCCEEDED, FAILED]);
  expect(byJob.get(1010).map(({ context }) => context.reqId)).toEqual(FAILED.map(() => 1010));
});

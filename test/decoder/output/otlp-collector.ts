// A collector on loopback, which reads requests with OpenTelemetry's own definitions.
import http from "node:http";
import https from "node:https";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { listen } from "./loopback.js";

const definitions = "@opentelemetry/otlp-transformer/build/src/generated/root.js";
export const { ExportLogsServiceRequest: Request, ExportLogsServiceResponse: Response } =
  createRequire(import.meta.url)(definitions).opentelemetry.proto.collector.logs.v1;

export const partial = (rejectedLogRecords, errorMessage) =>
  Response.encode({ partialSuccess: { rejectedLogRecords, errorMessage } }).finish();

export const byKey = (pairs) => Object.fromEntries(pairs.map(({ key, value }) => [key, value]));

/** `answer` gets each request's number, and may return a status, headers and a body. */
export async function startCollector(app, context, answer = () => [], tls = undefined) {
  const requests = [];
  const server = (tls ? https : http).createServer({ ...tls }, async (request, response) => {
    const sent = await buffer(request);
    const bytes = request.headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent;
    const { resourceLogs } = Request.toObject(Request.decode(bytes), { longs: String });
    const records = resourceLogs
      .flatMap(({ resource, scopeLogs }) =>
        scopeLogs.flatMap(({ scope, logRecords }) =>
          logRecords.map((record) => ({
            ...record,
            attributes: byKey(record.attributes),
            resource: byKey(resource.attributes),
            scope: scope.name,
          })),
        ),
      )
      .sort((a, b) => a.attributes["mlog.index"].intValue - b.attributes["mlog.index"].intValue);
    requests.push({ request, records });
    const [status = 200, headers, body] = await answer(requests.length - 1, request);
    response.writeHead(status, { "content-type": "application/x-protobuf", ...headers }).end(body);
  });
  const url = `${tls ? "https" : "http"}://127.0.0.1:${await listen(context, server)}`;
  const send = (args, env) => app.startDecode([...args, "--otlp", url], env).ended;
  return { url, send, requests, records: () => requests.flatMap((each) => each.records) };
}

// OTLP over HTTP, in its binary encoding.

import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { gzipSync } from "node:zlib";
import { type OtlpRecord, otlpRecord, otlpRequest } from "../render/otlp.js";
import { readFields } from "../render/protobuf.js";
import { parseOtlpUrl } from "./addresses.js";
import type { Outcome, Transport } from "./collector.js";
import { otlpSettings } from "./otlp-settings.js";
import type { OtlpDestination } from "./rules.js";

const PROTOBUF = "application/x-protobuf";
/** The specification forbids trying again after any other status. */
const RETRYABLE = [429, 502, 503, 504];
const MAX_RESPONSE = 65536;
const MAX_MESSAGE = 300;

export function otlpTransport(destination: OtlpDestination): Transport<OtlpRecord> {
  const url = parseOtlpUrl(destination.otlp);
  const { headers, attributes, gzip, timeout } = otlpSettings(process.env);
  const client = url.protocol === "https:" ? https : http;
  const agent = new client.Agent({ keepAlive: true });
  headers["content-type"] = PROTOBUF;
  if (gzip) headers["content-encoding"] = "gzip";

  return {
    name: url.origin + url.pathname,
    encoder: () => otlpRecord,
    sizeOf: ({ bytes }) => bytes.length,
    async send(records: OtlpRecord[]): Promise<Outcome> {
      const body = otlpRequest(records, attributes);
      const request = client.request(url, { method: "POST", agent, headers });
      const giveUp = (): unknown => request.destroy(new Error(`no answer within ${timeout} ms`));
      const timer = setTimeout(giveUp, timeout);
      try {
        // An error after the response has begun shows in its body, and needs no second report.
        request.on("error", () => undefined).end(gzip ? gzipSync(body) : body);
        const [response] = await once(request, "response");
        return outcomeOf(response, await readBody(response), records.length);
      } finally {
        clearTimeout(timer);
      }
    },
    async close(): Promise<Outcome> {
      agent.destroy();
      return {};
    },
  };
}

/** The status has settled the batch's fate already, so a broken body is no reason to send again. */
async function readBody(response: IncomingMessage): Promise<Buffer> {
  let body = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      body = Buffer.concat([body, chunk]);
      if (body.length > MAX_RESPONSE) break;
    }
  } catch {
    return Buffer.alloc(0);
  }
  return body;
}

function outcomeOf(response: IncomingMessage, body: Buffer, count: number): Outcome {
  const { statusCode: status = 0, statusMessage, headers } = response;
  const type = headers["content-type"] ?? "";
  if (status >= 200 && status < 300) {
    if (!type.startsWith("text/html")) return partialSuccess(body, count);
    return { problem: "a web page answered, not a collector", rejected: count };
  }
  // A failure's body is a google.rpc.Status, whose field 2 is its message. Proxies send plain text.
  const isText = /^(text\/plain|application\/json)/.test(type);
  const detail = headers.location ?? textOf(isText ? body : readFields(body).get(2));
  const problem = `HTTP ${status} ${statusMessage}${detail && ` (${detail})`}`;
  if (!RETRYABLE.includes(status)) return { problem, rejected: count };
  return { problem, retryAfter: retryDelay(headers["retry-after"]) };
}

/** Field 1 of the response holds how many records were rejected (1), and why (2). */
function partialSuccess(body: Buffer, count: number): Outcome {
  const partial = readFields(body).get(1);
  if (!(partial instanceof Uint8Array)) return {};
  const fields = readFields(partial);
  const [number, reason] = [fields.get(1), textOf(fields.get(2))];
  const rejected = typeof number === "number" ? Math.min(number, count) : 0;
  if (!rejected) return reason ? { problem: `the collector warns: ${reason}` } : {};
  return { problem: `the collector rejected some records${reason && `: ${reason}`}`, rejected };
}

/** `Retry-After` holds seconds or a date. */
function retryDelay(header = ""): number {
  const ms = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Math.max(ms || 0, 0);
}

function textOf(field: number | Uint8Array | undefined): string {
  if (!(field instanceof Uint8Array)) return "";
  return new TextDecoder().decode(field).trim().slice(0, MAX_MESSAGE);
}

// OTLP over HTTP, in its binary encoding. It does not use `fetch`, which takes no certificates.

import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { gzipSync } from "node:zlib";
import { type OtlpRecord, otlpRecord, otlpRequest } from "../render/otlp.js";
import { readFields } from "../render/protobuf.js";
import { parseOtlpUrl } from "./addresses.js";
import type { Outcome, Transport } from "./collector.js";
import { otlpSettings, tlsOptions } from "./otlp-settings.js";
import type { OtlpDestination } from "./rules.js";
import type { Say } from "./target.js";

const PROTOBUF = "application/x-protobuf";
/** The specification forbids trying again after any other status. */
const RETRYABLE = [429, 502, 503, 504];
/** What servers answer for a path that takes no logs. */
const WRONG_PATH = [404, 405];
/** The largest answer to read, as the specification recommends. */
const MAX_RESPONSE = 4 * 2 ** 20;
const MAX_MESSAGE = 300;

interface Answer {
  response: IncomingMessage;
  body: Buffer | "too large" | "broken";
}

export function otlpTransport(destination: OtlpDestination, say: Say): Transport<OtlpRecord> {
  let urls = parseOtlpUrl(destination.otlp);
  const { headers, attributes, gzip, timeout } = otlpSettings(process.env, say);
  const isSecure = urls[0].protocol === "https:";
  const client = isSecure ? https : http;
  const agent = new client.Agent({ keepAlive: true, ...(isSecure && tlsOptions(process.env)) });
  headers["content-type"] = PROTOBUF;
  if (gzip) headers["content-encoding"] = "gzip";

  async function post(url: URL, body: Uint8Array): Promise<Answer> {
    const signal = AbortSignal.timeout(Math.ceil(timeout));
    const request = client.request(url, { method: "POST", agent, headers, signal });
    try {
      // An error after the response has begun shows in its body, and needs no second report.
      request.on("error", () => undefined).end(body);
      const [response] = await once(request, "response");
      return { response, body: await readBody(response) };
    } catch (error) {
      throw signal.aborted ? new Error(`no answer within ${timeout} ms`) : error;
    }
  }

  return {
    get name(): string {
      return urls[0].origin + urls[0].pathname;
    },
    encoder: () => otlpRecord,
    sizeOf: ({ bytes }) => bytes.length,
    async send(records: OtlpRecord[]): Promise<Outcome> {
      const request = otlpRequest(records, attributes);
      const body = gzip ? gzipSync(request) : request;
      let refusal: Outcome | undefined;
      for (const url of urls) {
        const answer = await post(url, body);
        const outcome = outcomeOf(answer, records.length);
        if (!WRONG_PATH.includes(answer.response.statusCode ?? 0)) {
          if (!outcome.problem) urls = [url];
          return outcome;
        }
        refusal ??= outcome;
      }
      const paths = urls.map(({ pathname }) => pathname).join(" or ");
      const advice = `nothing takes logs at ${paths}, so check the URL and the collector's pipelines`;
      return { ...refusal, problem: `${refusal?.problem}; ${advice}` };
    },
    async close(): Promise<Outcome> {
      agent.destroy();
      return {};
    },
  };
}

async function readBody(response: IncomingMessage): Promise<Answer["body"]> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response) {
      size += chunk.length;
      if (size > MAX_RESPONSE) return "too large";
      chunks.push(chunk);
    }
  } catch {
    return "broken";
  }
  return Buffer.concat(chunks);
}

function outcomeOf({ response, body }: Answer, count: number): Outcome {
  // The specification calls this a failure, and forbids trying again.
  if (body === "too large") return { problem: "the answer is larger than 4 MiB", rejected: count };
  const { statusCode: status = 0, statusMessage, headers } = response;
  const type = headers["content-type"] ?? "";
  if (status >= 200 && status < 300) {
    if (type.startsWith("text/html"))
      return { problem: "a web page answered, not a collector", rejected: count };
    if (body !== "broken") return partialSuccess(body, count);
    // The status says that the batch has arrived, so it is not sent again.
    return { problem: "the answer broke off, so some records may be rejected", isUncertain: true };
  }
  // A failure's body is a google.rpc.Status, whose field 2 is its message. Proxies send plain text.
  const isText = /^(text\/plain|application\/json)/.test(type);
  const reason = body === "broken" ? "" : textOf(isText ? body : readFields(body).get(2));
  const detail = headers.location ?? reason;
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

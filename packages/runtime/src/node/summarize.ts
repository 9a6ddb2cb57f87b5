// Node's requests, responses and sockets hold kilobytes of internals, with credentials among them.
// They are recognised by their members, so that logging loads none of Node's network modules. One of
// those members is always a method, which no data can have.

import { REDACTED } from "@mlog/format";
import type { KeyTest, Loose } from "../host/native.js";
import { fromPairs, INSPECT, isEmitter, platformSummary } from "../values/platform.js";

/** See `Native`. */
export function summarize(value: Loose, secrets: KeyTest, error?: Loose): Loose | undefined {
  if (error) return errorSummary(value, error, secrets);
  // Each of those objects has one of these. Others are asked nothing: a strict proxy would throw.
  if (!("headers" in value || "getHeaders" in value || "_events" in value))
    return builtInSummary(value);
  const summary = incomingSummary(value) ?? outgoingSummary(value) ?? connectionSummary(value);
  if (!summary) return builtInSummary(value);
  summary.headers &&= masked(summary.headers, secrets);
  return Object.fromEntries(Object.entries(summary).filter(([, item]) => (item ?? "") !== ""));
}

/** The custom inspect of Node's events and files gives a text, in which no key could be redacted. */
function builtInSummary(value: Loose): Loose | undefined {
  // What `url.parse` returns has the query in several forms.
  if ("slashes" in value && typeof value.resolveObject === "function") return { href: value.href };
  if (!(INSPECT in value) || "toJSON" in value) return undefined;
  const builtIn = (globalThis as Loose)[value[Symbol.toStringTag] as string] as Loose | undefined;
  const isNodes = (builtIn?.prototype as Loose | undefined)?.[INSPECT] === value[INSPECT];
  return isNodes ? platformSummary(value) : undefined;
}

/** A request that a server got, or a response that a client got. */
function incomingSummary(value: Loose): Loose | undefined {
  // Express extends Node's message. Fastify, Koa and superagent wrap it.
  const inner = value.raw ?? (value.app && value.req) ?? (value.statusType && value.res);
  if (!isIncoming(value) && !(isIncoming(inner) && "headers" in value)) return undefined;
  const { method, originalUrl, url, status, statusCode = status, statusMessage, headers } = value;
  return {
    method,
    // A router may have changed `url`.
    url: originalUrl ?? url,
    statusCode: typeof statusCode === "number" ? statusCode : undefined,
    statusMessage,
    headers,
    // The body of a response may explain a failure. That of a request may hold a password.
    body: value.statusCode ? value.body : undefined,
  };
}

function isIncoming(value: unknown): boolean {
  return Array.isArray((value as Loose | undefined)?.rawHeaders) && isEmitter(value);
}

/** A response that a server sends, or a request that a client sends. */
function outgoingSummary(value: Loose): Loose | undefined {
  if (typeof value.getHeaders !== "function") return undefined;
  if (!("headersSent" in value) && !("headersSent" in Object(value.raw))) return undefined;
  const { method, protocol, host, path } = value;
  const headers = value.getHeaders();
  return {
    method,
    url: path && `${protocol}//${headers?.host ?? host}${path}`,
    statusCode: statusOf(("headersSent" in value ? value : value.raw) as Loose),
    headers,
  };
}

/** A response starts with the status 200, and keeps its status even if nobody ever got it. */
function statusOf({ statusCode, headersSent, req }: Loose): unknown {
  if (headersSent) return statusCode;
  const isClosed = ((req as Loose | undefined)?.socket as Loose | undefined)?.destroyed;
  return isClosed || statusCode === 200 ? undefined : statusCode;
}

function connectionSummary(value: Loose): Loose | undefined {
  // The options of got, whose `toJSON` shows the password and the body.
  if ("hooks" in value && "prefixUrl" in value && typeof value.toJSON === "function")
    return { method: value.method, url: value.url && String(value.url), headers: value.headers };
  if (!value._events || !isEmitter(value)) return undefined;
  if ("remoteAddress" in value && "_handle" in value) {
    const { localAddress, localPort, remoteAddress, remotePort, destroyed } = value;
    return { localAddress, localPort, remoteAddress, remotePort, destroyed };
  }
  // These hold a private key, if they use TLS.
  if (value.freeSockets) return { protocol: value.protocol, keepAlive: value.keepAlive };
  if ("_connections" in value && typeof value.address === "function")
    return { address: value.address() };
  // The request that axios gets from follow-redirects.
  return value._currentRequest ? outgoingSummary(value._currentRequest as Loose) : undefined;
}

/** `shown` has the properties that the error's class shows. */
function errorSummary(shown: Loose, error: Loose, secrets: KeyTest): Loose | undefined {
  // The custom inspect of these two gives a text, but hides nothing.
  const isNodes = INSPECT in error && /^(Assertion|System)Error$/.test(error.name as string);
  if (isNodes && /^ERR_/.test(error.code as string) && !error.toJSON) return error;
  // Express's parsers attach the body that they could not read, which may be a sign-in.
  if ("body" in shown && /^entity\./.test(String(shown.type))) return { ...shown, body: REDACTED };
  if ("stderr" in shown && Array.isArray(shown.output)) return childProcessSummary(shown);
  if (!("response" in shown || "request" in shown || "headers" in shown)) return undefined;
  // By their descriptors, so that no getter runs yet.
  const properties = Object.getOwnPropertyDescriptors(shown);
  for (const key of ["response", "request", "options", "headers"])
    if (properties[key]?.value)
      properties[key].value = withHeadersMasked(key, properties[key].value, secrets);
  // got and ofetch keep it from being enumerated.
  if (properties.response) properties.response.enumerable = true;
  return Object.defineProperties({}, properties);
}

/** As text, the output of `execSync` can be read, and searched for URLs. `output` repeats it. */
function childProcessSummary({ output: _, ...shown }: Loose): Loose {
  for (const key of ["stdout", "stderr"]) shown[key] &&= String(shown[key]);
  return shown;
}

/** Some clients keep headers in plain objects, which only their place gives away. */
function withHeadersMasked(key: string, value: unknown, secrets: KeyTest): unknown {
  if (!isPlain(value)) return value;
  if (key === "headers") return masked(value, secrets);
  return isPlain(value.headers) ? { ...value, headers: masked(value.headers, secrets) } : value;
}

/** An object without a prototype counts too, as does one of another realm. */
function isPlain(value: unknown): value is Loose {
  if (typeof value !== "object" || !value || "toJSON" in value || INSPECT in value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

function masked(headers: unknown, secrets: KeyTest): Loose {
  return fromPairs(Object.entries(headers as Loose), secrets);
}

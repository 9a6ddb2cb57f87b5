// Node's requests, responses and sockets hold kilobytes of internals, with credentials among them.
// They are recognised by their members, so that logging loads none of Node's network modules.

import type { Loose } from "../host/native.js";
import { fromPairs } from "../values/platform.js";

/** What a person needs of the object, or undefined if it is none of these. */
export function summarize(value: Loose, isError?: boolean): Loose | undefined {
  if (isError) return summarizeError(value);
  const summary = httpSummary(value) ?? connectionSummary(value);
  if (!summary) return undefined;
  return Object.fromEntries(Object.entries(summary).filter(([, item]) => (item ?? "") !== ""));
}

/**
 * The properties of an HTTP client's error, with the credentials masked in any headers that it holds
 * as plain objects. Undefined for any other error.
 */
function summarizeError(error: Loose): Loose | undefined {
  if (!(error.response ?? error.request ?? error.headers)) return undefined;
  // These are not enumerable, and got's `response` is not either.
  const { cause, errors, response } = error;
  const hidden = Object.entries({ cause, errors, response }).filter(
    ([, item]) => item !== undefined,
  );
  return withHeadersMasked({ ...Object.fromEntries(hidden), ...error }, 2) as Loose;
}

function withHeadersMasked(value: unknown, depth: number): unknown {
  if (depth < 0 || !isPlain(value) || value.toJSON) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    /^headers?$/.test(key) && isPlain(item) ? masked(item) : withHeadersMasked(item, depth - 1),
  ]);
  return Object.fromEntries(entries);
}

/** Also for an object without a prototype, or of another realm. */
function isPlain(value: unknown): value is Loose {
  if (typeof value !== "object" || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

function masked(headers: unknown): Loose | undefined {
  return headers ? fromPairs(Object.entries(headers), true) : undefined;
}

function httpSummary(value: Loose): Loose | undefined {
  // Express, Fastify and Koa extend or wrap Node's objects, and their routers may change `url`.
  const isKoa = value.app && isIncoming(value.req) && "headers" in value;
  const isMessage = isIncoming(value) || isIncoming(value.raw) || isKoa;
  // A response of superagent.
  if (isMessage || (isIncoming(value.res) && value.header && value.statusType)) {
    const { method, originalUrl, url, statusCode, statusMessage, body } = value;
    // The body of a response may explain a failure. That of a request may hold a password.
    const rest = { headers: masked(value.headers), body: statusCode ? body : undefined };
    return { method, url: originalUrl ?? withoutLogin(url), statusCode, statusMessage, ...rest };
  }
  if (typeof value.getHeaders === "function" && (value.req || value.request || value.path)) {
    const { method, protocol, host, path, statusCode, statusMessage } = value;
    const url = path && `${protocol}//${host}${path}`;
    return { method, url, statusCode, statusMessage, headers: masked(value.getHeaders()) };
  }
  // The options of got, whose `toJSON` shows the password and the body.
  if ("hooks" in value && "prefixUrl" in value && "headers" in value)
    return { method: value.method, url: withoutLogin(value.url), headers: masked(value.headers) };
  return undefined;
}

function isIncoming(value: unknown): boolean {
  return Array.isArray((value as Loose | undefined)?.rawHeaders);
}

function withoutLogin(url: unknown): unknown {
  return url && String(url).replace(/^(\w+:\/\/)[^/?#]*@/, "$1");
}

function connectionSummary(value: Loose): Loose | undefined {
  if (!value._events) return undefined;
  if ("remoteAddress" in value && "_handle" in value) {
    const { localAddress, localPort, remoteAddress, remotePort, destroyed } = value;
    return { localAddress, localPort, remoteAddress, remotePort, destroyed };
  }
  // An agent's options hold the client's private key.
  if (value.freeSockets) return { protocol: value.protocol, keepAlive: value.keepAlive };
  // The request that axios gets from follow-redirects.
  return value._currentRequest ? httpSummary(value._currentRequest as Loose) : undefined;
}

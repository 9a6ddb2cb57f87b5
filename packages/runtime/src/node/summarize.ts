// Node's requests, responses and sockets hold kilobytes of internals, with credentials among them.
// They are recognised by their members, so that logging loads none of Node's network modules.

import type { Loose } from "../values/draft.js";

/** What a person needs of the object, or undefined if it is none of these. */
export function summarize(object: object): object | undefined {
  const value = object as Loose;
  const summary = httpSummary(value) ?? streamSummary(value);
  if (!summary) return undefined;
  return Object.fromEntries(Object.entries(summary).filter(([, item]) => (item ?? "") !== ""));
}

function httpSummary(value: Loose): Loose | undefined {
  // Express, Fastify and Koa wrap or extend Node's objects, and their routers may change `url`.
  const isKoa = value.app && value.originalUrl && isIncoming(value.req);
  if (isIncoming(value) || isIncoming(value.raw) || isKoa) {
    const { method, originalUrl, url = originalUrl, statusCode, statusMessage, headers } = value;
    return { method, url: originalUrl ?? url, statusCode, statusMessage, headers };
  }
  if (typeof value.getHeaders === "function" && (value.req || value.request || value.path)) {
    const { method, protocol, host, path, statusCode, statusMessage } = value;
    const url = path && `${protocol}//${host}${path}`;
    return { method, url, statusCode, statusMessage, headers: value.getHeaders() };
  }
  if (value.ctx && isIncoming(value.req)) return { status: value.status, headers: value.headers };
  // The options of got, whose `toJSON` shows the password and the body.
  if (value._internals && value.retry && value.hooks)
    return { method: value.method, url: withoutLogin(value.url), headers: value.headers };
  return undefined;
}

function isIncoming(value: unknown): boolean {
  return Array.isArray((value as Loose | undefined)?.rawHeaders);
}

function withoutLogin(url: unknown): unknown {
  return url instanceof URL ? url.origin + url.pathname + url.search : url;
}

function streamSummary(value: Loose): Loose | undefined {
  if (!value._events || typeof value.toJSON === "function") return undefined;
  if ("remoteAddress" in value) {
    const { localAddress, localPort, remoteAddress, remotePort, destroyed } = value;
    return { localAddress, localPort, remoteAddress, remotePort, destroyed };
  }
  // An agent's options hold the client's private key.
  if (value.freeSockets) return { protocol: value.protocol, keepAlive: value.keepAlive };
  // The request that axios and others get from follow-redirects.
  return value._currentRequest ? httpSummary(value._currentRequest as Loose) : undefined;
}

// Requests, responses and errors of real servers and clients, on loopback.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import axios from "axios";
import express from "express";
import Fastify from "fastify";
import got from "got";
import Koa from "koa";
import ky from "ky";
import superagent from "superagent";
import { expect, onTestFinished, test } from "vitest";
import { closedPort, listen } from "../../decoder/output/loopback.js";
import { freshRuntime } from "../../support/runtime.js";

const SECRET = "hunter2";
const headers = { authorization: `Bearer ${SECRET}`, cookie: `id=${SECRET}`, "x-trace": "t1" };
const auth = { username: "ann", password: SECRET };

/** The text of a value in the default ring, which must hold it whole, and no credential. */
function shown(value) {
  const mlog = freshRuntime({});
  mlog.log(value);
  const bytes = Buffer.from(mlog.dump());
  for (const secret of [SECRET, btoa(`ann:${SECRET}`)]) expect(bytes.includes(secret)).toBe(false);
  const [text] = mlog.read().messages;
  expect(text).not.toMatch(/ cut\]|\[Unreadable\]/);
  return text;
}

function expectExchange(request, response) {
  expect(request).toMatch(/\{ method: 'POST', url: '\/api\/orders\?id=4',.*'x-trace': 't1'/);
  expect(request).toMatch(/authorization: \[Redacted\], cookie: \[Redacted\]/);
  expect(request.length).toBeLessThan(500);
  expect(response).toMatch(/\{ statusCode: 201, headers: \{.*'set-cookie': \[Redacted\]/);
}

function post(port) {
  const init = { method: "POST", headers: { ...headers, "content-type": "application/json" } };
  return fetch(`http://127.0.0.1:${port}/api/orders?id=4`, { ...init, body: JSON.stringify(auth) });
}

/** Each makes a listener that hands its request and response to `see`. */
const SERVERS = {
  Node: (see) => (request, response) => {
    response.setHeader("set-cookie", SECRET);
    response.statusCode = 201;
    response.end(see(request, response));
  },
  Express: (see) => {
    const router = express.Router().post("/orders", (request, response) => {
      response.end(see(request, response.cookie("id", SECRET).status(201)));
    });
    return express().use(express.json()).use("/api", router);
  },
  Fastify: async (see) => {
    const app = Fastify().post("/api/orders", (request, reply) => {
      reply.send(see(request, reply.header("set-cookie", SECRET).code(201)));
    });
    await app.ready();
    return app.routing;
  },
  Koa: (see) =>
    new Koa()
      .use((context) => {
        context.cookies.set("id", SECRET);
        context.status = 201;
        see(context, context.response);
      })
      .callback(),
};

test.for(Object.keys(SERVERS))("the request and response of %s", async (name, context) => {
  let seen;
  const listener = await SERVERS[name]((...values) => {
    seen = values;
  });
  await post(await listen(context, http.createServer(listener)));
  expectExchange(...seen.map(shown));
  expect(shown(seen[0].socket)).toMatch(/^s0 Socket \{ localAddress: '127.0.0.1', localPort: \d+/);
});

test.for([200, 404])(
  "a response of %i that closed before anything was sent has no status",
  async (status, context) => {
    const server = http.createServer();
    const client = http
      .get(`http://127.0.0.1:${await listen(context, server)}`)
      .on("error", String);
    const [, response] = await once(server, "request");
    response.statusCode = status;
    expect(shown(response).includes("statusCode: 404")).toBe(status === 404);
    client.destroy();
    await once(response, "close");
    expect(shown(response)).toBe("s0 ServerResponse { headers: {} }");
  },
);

test("the error of Express's parser does not hold the body", async (context) => {
  let seen;
  const app = express()
    .use(express.json())
    .use((error, _request, response, _next) => {
      seen = error;
      response.end();
    });
  await fetch(`http://127.0.0.1:${await listen(context, http.createServer(app))}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: `{ "password": "${SECRET}", }`,
  });
  expect(shown(seen)).toContain("body: [Redacted], type: 'entity.parse.failed'");
});

test("those of HTTP/2, whose getters would warn", async (context) => {
  const warnings = [];
  const warn = (warning) => warnings.push(warning);
  process.on("warning", warn);
  onTestFinished(() => process.off("warning", warn));
  let seen;
  const server = http2.createServer(
    SERVERS.Node((...values) => {
      seen = values.map(shown);
    }),
  );
  const client = http2.connect(`http://127.0.0.1:${await listen(context, server)}`);
  await once(
    client
      .request({ ":method": "POST", ":path": "/api/orders?id=4", ...headers })
      .end()
      .resume(),
    "end",
  );
  client.close();
  expectExchange(...seen);
  expect(warnings).toEqual([]);
});

const busy = () =>
  http.createServer((_, response) => {
    response.writeHead(503, {
      "set-cookie": SECRET,
      "content-type": "application/json",
      "retry-after": 9,
    });
    response.end('{"why":"overloaded"}');
  });

const CLIENTS = {
  axios: (url) => axios.post(url, auth, { headers, auth }),
  "axios over fetch": (url) => axios.post(url, auth, { headers, auth, adapter: "fetch" }),
  got: (url) => got.post(url, { headers, json: auth, retry: { limit: 0 } }),
  ky: (url) => ky.post(url, { headers, retry: 0 }),
  superagent: (url) => superagent.post(url).set(headers).send(auth),
};
const failureOf = (name, port) =>
  CLIENTS[name](`http://127.0.0.1:${port}/pay`).then(expect.unreachable, (error) => error);

test.for(Object.keys(CLIENTS))("the error of %s has the response", async (name, context) => {
  const error = await failureOf(name, await listen(context, busy()));
  for (const text of [shown(error), shown(error.response)]) {
    expect(text).toMatch(/status(Code)?: 503/);
    expect(text).toContain("'retry-after': '9'");
    // The body of a fetch response is a stream.
    if (name !== "ky") expect(text).toContain("overloaded");
    if (name !== "superagent") expect(text).toContain("/pay");
  }
});

test.for(Object.keys(CLIENTS))("the error of %s says that nobody listens", async (name) => {
  expect(shown(await failureOf(name, await closedPort()))).toContain("code: 'ECONNREFUSED'");
});

test("Node's own client, its agent and its server", async (context) => {
  const server = busy();
  const url = `http://127.0.0.1:${await listen(context, server)}/pay`;
  const agent = new http.Agent({ key: SECRET });
  const request = http.get(url, { agent, auth: `ann:${SECRET}` });
  const [response] = await once(request, "response");
  expect(shown(request)).toContain(`ClientRequest { method: 'GET', url: '${url}', headers: {`);
  expect(shown(response.resume())).toContain(
    "statusCode: 503, statusMessage: 'Service Unavailable'",
  );
  expect(shown([agent, server])).toMatch(/Agent \{ protocol: 'http:'.*Server \{ address: /);
});

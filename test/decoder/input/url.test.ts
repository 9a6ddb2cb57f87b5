import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { UrlInput } from "../../../packages/decoder-cli/src/input/node/url-input.js";
import { dumpOf, folderWith, messagesIn, startDecoder, steps } from "./logs.js";

const app = folderWith({});

/** Starts a server on loopback, which notes the URL and the headers of each request. */
async function serve(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    answer(response, request.url);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return { server, host: `127.0.0.1:${server.address().port}`, requests };
}

async function decode(url) {
  const { stdout, stderr, status } = await startDecoder(app, url).ended;
  return [messagesIn(stdout), stderr, status];
}

test("a redirect is followed, and another origin gets neither the token nor the password", async () => {
  const other = await serve((response) => response.end(dumpOf(3)));
  const first = await serve((response, url) => {
    const location = url.startsWith("/dump") ? "/moved" : `http://${other.host}/a.bin`;
    response.writeHead(302, { location }).end();
  });
  expect(await decode(`http://me:p%40ss@${first.host}/?token=secret`)).toEqual([
    steps(0, 3),
    "",
    0,
  ]);
  const credentials = btoa("me:p@ss");
  expect(first.requests).toMatchObject([
    { url: "/dump?token=secret", headers: { authorization: `Basic ${credentials}` } },
    { url: "/moved", headers: { authorization: `Basic ${credentials}` } },
  ]);
  expect(other.requests).toHaveLength(1);
  expect(JSON.stringify(other.requests)).not.toMatch(new RegExp(`secret|${credentials}`));
});

test("redirects in a circle are given up, and the message shows no secret", async () => {
  const { host } = await serve((response, location) => response.writeHead(307, { location }).end());
  expect(await decode(`http://me:pass@${host}/?token=secret`)).toEqual([
    [],
    `mlog-decode: http://${host}/dump: redirect count exceeded\n`,
    2,
  ]);
});

test("a server that is not there is named with the cause", async () => {
  const { server, host } = await serve(() => {});
  await once(server.close(), "close");
  expect(await decode(`http://${host}/a.bin`)).toEqual([
    [],
    `mlog-decode: http://${host}/a.bin: connection refused\n`,
    2,
  ]);
});

test.for([{}, { "Content-Encoding": "gzip" }])(
  "a compressed dump is read with the headers %j",
  async (headers) => {
    const { host } = await serve((response) =>
      response.writeHead(200, headers).end(gzipSync(dumpOf(3))),
    );
    expect(await decode(`http://${host}/a.bin.gz`)).toEqual([steps(0, 3), "", 0]);
  },
);

test("a download that breaks off gives what came", async () => {
  const { host } = await serve((response) =>
    response
      .writeHead(200, { "Content-Length": 9999 })
      .write(dumpOf(3), () => response.socket.end()),
  );
  expect(await decode(`http://${host}/a.bin`)).toEqual([
    steps(0, 3),
    expect.stringContaining("broke off"),
    1,
  ]);
});

test("a server is given up after 30 s of silence, but not for a slow output", async () => {
  let answer: ServerResponse;
  const { host } = await serve((response) => {
    answer = response;
    response.write(dumpOf(3));
  });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const context = { progress: { done: 0 } };
  const chunks = new UrlInput(`http://${host}/a.bin`, context).read();
  const itemsOf = async (next) => [...(await next).value];
  expect(await itemsOf(chunks.next())).toMatchObject([{ type: "block" }]);

  vi.advanceTimersByTime(60_000);
  answer.write(dumpOf(3));
  expect(await itemsOf(chunks.next())).toMatchObject([{ type: "block" }]);

  const last = chunks.next();
  await nextTurn();
  vi.advanceTimersByTime(30_000);
  expect(await itemsOf(last)).toMatchObject([
    { message: "the download broke off: the server does not answer" },
  ]);
});

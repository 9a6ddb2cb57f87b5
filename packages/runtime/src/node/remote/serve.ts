import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { checkOptionNames, describe } from "../../host/messages.js";
import { answer, Refusal } from "./routes.js";

/** Connections that have not shown the token, and those that have, which may each hold a dump. */
const MAX_STRANGERS = 64;
const MAX_ADMITTED = 16;

/** The options of `serve`. */
export interface ServeOptions {
  /** The port to listen on. The default is any free one. */
  port?: number;
  /** The address to listen on. The default is 127.0.0.1. */
  host?: string;
  /** The secret that each request must send. The default is a random one. */
  token?: string;
  /** Names that clients may use for this machine, besides its address and localhost. */
  allowedHosts?: string[];
}

/** The running server that `serve` returns. */
export interface Server {
  /** Its address, with the token in it. Pass it to `mlog-decode` as it is. */
  url: string;
  /** The secret that each request must send. */
  token: string;
  /** Stops the server. */
  close(): Promise<void>;
}

/**
 * Starts an HTTP server through which you can fetch this thread's dump and statistics, and change
 * its levels. It never keeps the process alive.
 *
 * @example
 * const { url } = await serve();
 * console.log(`Read the log with: mlog-decode '${url}'`);
 */
export async function serve(options: ServeOptions = {}): Promise<Server> {
  checkOptionNames("serve", options, ["port", "host", "token", "allowedHosts"]);
  const {
    port = 0,
    host = "127.0.0.1",
    token = randomBytes(24).toString("base64url"),
    allowedHosts = [],
  } = options;
  if (typeof token !== "string" || !/^[!-~]+$/.test(token)) {
    throw new TypeError(
      "mlog: the token of serve() must be ASCII text without spaces, and not empty",
    );
  }
  // Node would take an empty host for every interface.
  if (!host)
    throw new TypeError('mlog: the host of serve() is empty; use "0.0.0.0" for every interface');
  const names = ["localhost", "127.0.0.1", "::1", host, ...allowedHosts].map((name) =>
    name.toLowerCase(),
  );
  const strangers = new Set<Socket>();
  const admitted = new Set<Socket>();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    let status = 200;
    let body: unknown;
    try {
      const path = admit(request, names, token);
      if (strangers.delete(request.socket)) enter(admitted, request.socket, MAX_ADMITTED);
      body = await answer(request, path);
    } catch (error) {
      status = error instanceof Refusal ? error.status : 400;
      body = { error: describe(error) };
    }
    const bytes = body instanceof Uint8Array ? body : Buffer.from(`${JSON.stringify(body)}\n`);
    response.writeHead(status, {
      "Content-Type": bytes === body ? "application/octet-stream" : "application/json",
      "Content-Length": bytes.length,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
      Connection: "close",
      ...(status === 401 && { "WWW-Authenticate": "Bearer" }),
    });
    response.end(bytes);
  }

  const server = createServer({ maxHeaderSize: 8192, requestTimeout: 10_000 }, respond);
  server
    .setTimeout(30_000)
    .on("connection", (socket) => enter(strangers, socket.unref(), MAX_STRANGERS));
  await new Promise<void>((resolve, reject) =>
    server.on("error", reject).listen(port, host, resolve),
  );
  server.unref();

  const bound = server.address() as AddressInfo;
  const address = { "0.0.0.0": "127.0.0.1", "::": "::1" }[bound.address] ?? bound.address;
  return {
    url: `http://${address.includes(":") ? `[${address}]` : address}:${bound.port}/?token=${encodeURIComponent(token)}`,
    token,
    close: (): Promise<void> =>
      new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

/** The oldest connection makes room. If the newest were refused, idle ones could lock everyone out. */
function enter(group: Set<Socket>, socket: Socket, limit: number): void {
  group.add(socket.on("close", () => group.delete(socket)));
  if (group.size <= limit) return;
  const [oldest] = group;
  group.delete(oldest.destroy());
}

/** Returns the request's path. The checks of Host and Origin keep web pages out, by any DNS trick. */
function admit(
  { headers, socket, url = "" }: IncomingMessage,
  names: string[],
  token: string,
): string {
  const [, ipv6, other] =
    /^(?:\[(.+)\]|([^:]+))(?::\d+)?$/.exec(headers.host?.toLowerCase() ?? "") ?? [];
  const name = ipv6 ?? other;
  if (!name || !(names.includes(name) || name === socket.localAddress?.replace(/^::ffff:/, ""))) {
    throw new Refusal(403, "this Host is not allowed; name it in allowedHosts");
  }
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new Refusal(403, "requests from another origin are not allowed");
  }
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const shown =
    /^Bearer +(.+)$/i.exec(headers.authorization ?? "")?.[1] ?? searchParams.get("token") ?? "";
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  if (!timingSafeEqual(digest(shown), digest(token))) {
    throw new Refusal(
      401,
      "the token is missing or wrong; send it as `Authorization: Bearer <token>`",
    );
  }
  return pathname;
}

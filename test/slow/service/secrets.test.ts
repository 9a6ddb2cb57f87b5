// A server that is careless with what it logs, built with no options.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { closedPort } from "../../decoder/output/loopback.js";
import { Scratch } from "../../support/project.js";

const SERVER = `import { writeFileSync } from "node:fs";
  import Fastify from "fastify";
  import got from "got";
  import { createLogger, dump, MLOG_ERROR, MLOG_INFO, init } from "mlog-ts";
  import pg from "pg";

  init({ size: 2 ** 20 });
  const { DATABASE_URL, BANK_URL, BROKEN_URL, JWT_SECRET, LEVEL } = process.env;
  const config = { database: { connectionString: DATABASE_URL }, jwtSecret: JWT_SECRET, maxTokens: 5 };
  MLOG_INFO("Starting", { config, env: process.env });

  const app = Fastify({ loggerInstance: createLogger({ level: LEVEL }) });
  app.post("/login", async (request) => {
    const { headers, body, query, url } = request;
    MLOG_INFO("Request", { request, headers, body, query, url, raw: request.raw.rawHeaders });
    for (const connectionString of [DATABASE_URL, BROKEN_URL]) {
      let client;
      try {
        client = new pg.Client({ connectionString });
        await client.connect();
      } catch (error) {
        MLOG_ERROR(\`No database at \${connectionString}: \${error.message}\`, { error, client });
      }
    }
    await got(BANK_URL, { retry: { limit: 0 } });
  });
  app.get("/bank", (request, reply) => reply.code(503).send());
  process.stdin.resume().on("end", () => {
    writeFileSync("dump.bin", dump());
    process.exit();
  });
  console.log(await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT) }));`;

test.for([undefined, "trace"])("at the level %s, its dump has no secret", async (LEVEL) => {
  const app = new Scratch({ "main.js": SERVER });
  for (const name of ["fastify", "got", "pg"]) app.link(name);
  await app.build("main.js");
  const [PORT, database] = [await closedPort(), await closedPort()];
  const env = {
    ...{ LEVEL, PORT, JWT_SECRET: "hunter2", AWS_SECRET_ACCESS_KEY: "hunter2" },
    DATABASE_URL: `postgres://ann:hunter2@127.0.0.1:${database}/shop`,
    BROKEN_URL: "postgres://ann:a/hunter2@127.0.0.1:port/shop",
    BANK_URL: `http://ann:hunter2@127.0.0.1:${PORT}/bank?token=hunter2&page=2`,
  };
  const server = app.start(["out/main.js"], { env });
  const [address] = await server.waitFor(/http:\S+/);

  const headers = { authorization: "Bearer hunter2", cookie: "id=hunter2" };
  await fetch(`${address}/login?api_key=hunter2&lang=en`, {
    method: "POST",
    headers: { ...headers, "content-type": "application/json" },
    body: '{ "user": "ann", "newPassword": "hunter2" }',
  });
  await fetch(`${address}/nowhere?token=hunter2`, { headers });
  const malformed = "GET / HTTP/1.1\r\nAuthorization: hunter2\r\nBad Header: 1\r\n\r\n";
  await once(connect(PORT, "127.0.0.1").end(malformed).resume(), "close");
  server.child.stdin.end();
  await server.ended;

  const bytes = readFileSync(app.path("dump.bin"));
  for (const secret of ["hunter2", btoa("ann:hunter2")]) expect(bytes.includes(secret)).toBe(false);
  const { stdout, status } = app.decode(["dump.bin"]);
  expect(status).toBe(0);
  for (const kept of [
    "maxTokens: 5",
    "/login?api_key=[Redacted]&lang=en",
    "user: 'ann'",
    `No database at postgres://[Redacted]@127.0.0.1:${database}/shop: connect ECONNREFUSED`,
    "Invalid URL",
    `GET http://[Redacted]@127.0.0.1:${PORT}/bank?token=[Redacted]&page=2`,
    "Route GET:/nowhere?token=[Redacted] not found",
  ])
    expect(stdout).toContain(kept);
  expect(stdout.includes("HPE_INVALID_HEADER_TOKEN")).toBe(LEVEL === "trace");
});

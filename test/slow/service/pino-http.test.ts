// A library that builds on pino's interface, with the logger object in pino's place.
import { readFileSync } from "node:fs";
import { decode } from "mlog-ts/decoder";
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";

const app = new Scratch({
  "main.js": `import { once } from "node:events";
    import { createServer } from "node:http";
    import { createLogger, filterSink, init } from "mlog-ts";
    import { fileSink } from "mlog-ts/node";
    import pinoHttp from "pino-http";
    init({ sink: filterSink(fileSink("app.mlog"), { level: "info", history: "error" }) });
    const logger = createLogger({ level: "debug", redact: ["req.headers.authorization"] });
    const logRequest = pinoHttp({ logger, ...JSON.parse(process.argv[2]) });
    const server = createServer((request, response) => {
      logRequest(request, response);
      request.log.debug("Handling %s", request.url);
      if (request.url === "/bad") request.log.child({ user: 7 }).error("Failed");
      response.end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    for (const path of ["/good", "/bad"])
      await fetch(\`http://127.0.0.1:\${server.address().port}\${path}\`, { headers: { authorization: "hunter2" } });
    server.close();`,
});
app.link("pino-http");

test("its records reach the ring, redacted, and an error releases its own request", () => {
  expect(app.node(["main.js", "{}"]).stderr).toBe("");
  const bytes = readFileSync(app.path("app.mlog"));
  expect(decode(bytes, []).map(({ msg }) => msg)).toEqual([
    "request completed",
    "Handling /bad",
    "Failed",
    "request completed",
  ]);
  expect(bytes.includes("hunter2")).toBe(false);
});

test("the option that reads pino's internals is refused before any request", () => {
  const { status, stderr } = app.node(["main.js", '{ "customProps": { "a": 1 } }']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/customProps of pino-http/)]);
});

import Fastify, { type FastifyBaseLogger } from "fastify";
import { createLogger, filterSink, init, MLOG_INFO, shutdown } from "mlog-ts";
import { dumpOnCrash, fileSink, withContext } from "mlog-ts/node";
import { routes, serializers } from "./orders.js";
import { logRequests, WithoutRequestRecords } from "./requests.js";

init({
  // A request's debug records can be released for as long as the ring has them.
  size: 4 * 1024 * 1024,
  // A crash dump has the last warnings and errors, however much was logged since.
  reserve: 64 * 1024,
  microseconds: true,
  level: "debug",
  sink: filterSink(fileSink("out/service.mlog"), {
    level: process.env.LOG_LEVEL || "info",
    history: "error",
  }),
});
dumpOnCrash("out/crash.bin");

const loggerInstance: FastifyBaseLogger = createLogger({ name: "Http", serializers });
const app = Fastify({
  loggerInstance,
  logController: new WithoutRequestRecords(),
  requestIdHeader: "x-request-id",
});
app.addHook("onRequest", (request, _reply, done) => withContext({ reqId: request.id }, done));
logRequests(app);
app.register(routes);

process.once("SIGTERM", async () => {
  await app.close();
  MLOG_INFO("Stopped");
  await shutdown();
});

console.log(await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) }));

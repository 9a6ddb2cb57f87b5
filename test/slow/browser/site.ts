// A loopback server with one page, which keeps the rings that are posted to it, and Chromium on that page.
import { EventEmitter, once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { decode } from "mlog-ts/decoder";
import { afterAll } from "vitest";
import { launchChromium } from "./chromium.js";

const PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="/page.js"></script>';

let browser = null;
afterAll(() => browser?.close());

/** Starting a browser takes longer than a test does, so they share one, and each has its own profile. */
async function newPage(context) {
  const onTestFinished = () => undefined;
  browser ??= await launchChromium({ task: context.task, skip: context.skip, onTestFinished });
  const page = await browser.newPage();
  context.onTestFinished(() => page.close());
  return page;
}

export async function openSite(context, app) {
  const events = new EventEmitter();
  const site = { posts: [], status: 204, warnings: [] };

  const server = createServer(async (request, response) => {
    if (request.method !== "POST") {
      const isScript = request.url.endsWith(".js");
      response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
      response.end(isScript ? app.read(`out${request.url}`) : PAGE);
      return;
    }
    // A page that is leaving may break off a request.
    const body = await buffer(request).catch(() => undefined);
    const { url, headers } = request;
    if (body && url !== "/own" && site.status === 204) site.posts.push({ url, headers, body });
    response.writeHead(site.status).end();
    events.emit("post");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => server.close().closeAllConnections());

  /** Decodes the requests as a server would store them: appended to one file as they came. */
  site.log = () => {
    const bytes = Buffer.concat(site.posts.map(({ body }) => body));
    const entries = bytes.length ? decode(bytes, app.read("mlog.map.json")) : [];
    const records = entries.filter(({ type }) => type === "record");
    const remarks = entries.filter(({ type }) => type === "remark");
    return { records, messages: records.map(({ msg }) => msg), remarks };
  };
  site.until = async (isDone) => {
    while (!isDone(site.log())) await once(events, "post");
    return site.log();
  };
  site.untilLogged = (text) => site.until(({ messages }) => messages.some((m) => m.includes(text)));

  site.page = await newPage(context);
  site.page.on("console", (message) => {
    if (message.type() === "warning") site.warnings.push(message.text());
  });
  site.origin = `http://127.0.0.1:${server.address().port}`;
  await site.page.goto(site.origin);
  return site;
}

// What a page logs, as Chromium makes it.
import { decode } from "mlog-ts/decoder";
import { expect, test } from "vitest";
import { Scratch } from "../../support/project.js";
import { openSite } from "../browser/site.js";

const PAGE = `import axios from "axios";
  import { dump, MLOG_INFO } from "mlog-ts";
  const secret = ["hunter", 2].join("");
  const log = (what, value) => MLOG_INFO(\`\${what}: \${value}\`);
  const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));
  globalThis.run = async () => {
    const failed = next(window, "error");
    setTimeout(() => { throw new (class NotFound extends Error {})("no such user"); });
    log("error", await failed);
    const rejected = next(window, "unhandledrejection");
    Promise.reject(new RangeError("too far"));
    log("rejection", await rejected);

    document.body.innerHTML = '<input id="pin" name="pin" type="password">';
    const input = Object.assign(document.querySelector("input"), { value: secret, __framework: { secret } });
    const clicked = next(input, "click");
    input.click();
    log("click", await clicked);
    const message = next(window, "message");
    postMessage({ id: 4, password: secret });
    log("message", await message);
    log("close", new CloseEvent("close", { code: 1006, reason: "gone" }));

    const request = new Request("/own", { method: "POST", headers: { authorization: secret }, body: secret });
    log("request", request);
    log("response", await fetch(request));
    log("axios", await axios.post("/own", { secret }, { auth: { username: "ann", password: secret }, headers: { "x-api-key": secret } }).catch((error) => error));
    log("file", new File(["xy"], "a.txt"));
    log("rect", new DOMRect(1, 2, 3, 4));
    log("masked", { secret, [Symbol.for("nodejs.util.inspect.custom")]: () => "***" });
    return Array.from(dump());
  };`;

test("events, fetch types, elements and axios's error show what a person needs", async (context) => {
  const app = new Scratch({ "page.ts": PAGE });
  app.link("axios");
  const browser = { platform: "browser", format: "iife", packages: "bundle" };
  await app.build("page.ts", { redact: ["password"] }, browser);
  const site = await openSite(context, app);
  site.status = 503;
  const bytes = Buffer.from(await site.page.evaluate("run()"));
  expect(bytes.includes("hunter")).toBe(false);

  const records = decode(bytes, app.read("mlog.map.json"));
  const shown = Object.fromEntries(
    records.map(({ msg }) => msg.replaceAll(site.origin, "").split(/: (.*)/s)),
  );
  expect(shown).toEqual({
    error: expect.stringMatching(
      /^ErrorEvent \{ type: 'error', message: 'Uncaught .*no such user', filename: '\/page.js', lineno: \d+, colno: \d+, error: NotFound: no such user, target: Window \{\}/,
    ),
    rejection: expect.stringContaining("{ type: 'unhandledrejection', reason: RangeError: too far"),
    click: expect.stringMatching(
      /^PointerEvent \{ type: 'click', .*target: HTMLInputElement \{ type: 'password', tagName: 'INPUT', id: 'pin', name: 'pin'/,
    ),
    message: expect.stringContaining("{ type: 'message', data: { id: 4, password: [Redacted] }"),
    close: expect.stringContaining("CloseEvent { type: 'close', code: 1006, reason: 'gone'"),
    request: expect.stringMatching(
      /^Request \{ method: 'POST', url: '\/own', headers: Headers \{ authorization: \[Redacted\]/,
    ),
    response: expect.stringMatching(
      /^Response \{ url: '\/own', status: 503, statusText: 'Service Unavailable', headers: Headers \{ /,
    ),
    axios: expect.stringMatching(
      /^AxiosError: Request failed with status code 503 .*config: \{ method: 'post', url: '\/own', .*'x-api-key': \[Redacted\].*XMLHttpRequest \{ status: 503/,
    ),
    file: "File { name: 'a.txt', size: 2 }",
    rect: expect.stringContaining("{ x: 1, y: 2, width: 3, height: 4,"),
    masked: "***",
  });
});

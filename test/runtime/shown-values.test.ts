// Classes choose what is logged of them, and the platform's objects show what a person needs.
import assert from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { freshRuntime } from "../support/runtime.js";

const SECRET = "hunter2";

/** The record of a value, which must have left the secret out of the ring. */
function logged(value) {
  const buffer = new Uint8Array(65536);
  const mlog = freshRuntime({ buffer });
  mlog.log(value);
  expect(Buffer.from(buffer).includes(SECRET)).toBe(false);
  return mlog.read().records[0];
}

const showing = (method, Base = Object) =>
  class Account extends Base {
    user = "ann";
    password = SECRET;
    static {
      Object.assign(Account.prototype, method);
    }
  };
const withJson = (toJSON, Base) => new (showing({ toJSON }, Base))();
const withInspect = (custom, Base) => new (showing({ [inspect.custom]: custom }, Base))();
const fail = () => {
  throw new Error("no");
};
function user() {
  return { user: this.user };
}
function nestedInItself() {
  return { inner: this };
}

const form = new FormData();
form.append("tag", "a");
form.append("tag", "b");
form.append("file", new Blob(["xy"], { type: "text/plain" }), "a.txt");
const credentials = { Authorization: SECRET, cookie: SECRET, "X-Api-Key": SECRET, accept: "*/*" };
const masked =
  "Headers { accept: '*/*', authorization: [Redacted], cookie: [Redacted], 'x-api-key': [Redacted] }";

test.for(
  Object.entries({
    toJSON: [withJson(user), "{ user: 'ann' }"],
    "toJSON at depth": [[new Map([[1, withJson(user)]])], "[ Map(1) { 1 => { user: 'ann' } } ]"],
    "toJSON of a literal": [{ password: SECRET, toJSON: () => [1] }, "[ 1 ]"],
    "toJSON of an array": [withJson(user, Array), "{ user: 'ann' }"],
    "toJSON of a map": [withJson(user, Map), "{ user: 'ann' }"],
    "toJSON that gives a string": [withJson(() => "ann"), "ann"],
    "toJSON that gives a number": [[withJson(() => 7)], "[ 7 ]"],
    "toJSON that gives nothing": [withJson(() => undefined), "undefined"],
    "toJSON that gives its object": [
      {
        toJSON() {
          return this;
        },
      },
      "{ toJSON: [Function toJSON] }",
    ],
    "toJSON that leads to itself": [withJson(nestedInItself), "{ inner: [Circular] }"],
    "toJSON that gives a copy with itself in it": [
      {
        password: SECRET,
        toJSON() {
          const { password, ...rest } = this;
          return rest;
        },
      },
      "{ toJSON: [Function toJSON] }",
    ],
    "toJSON that gives an object of a class with one": [
      { toJSON: () => withJson(user) },
      "{ user: 'ann' }",
    ],
    "toJSON that throws": [withJson(fail), "[Unreadable]"],
    "toJSON before toString": [{ toJSON: () => 1, toString: () => SECRET }, "1"],
    "a toJSON that is data": [{ toJSON: 1 }, "{ toJSON: 1 }"],
    "a custom inspect": [withInspect(() => "Account(***)"), "Account(***)"],
    "a custom inspect that gives an object": [withInspect(user), "{ user: 'ann' }"],
    "a custom inspect that uses its arguments": [
      withInspect(
        (depth, options, show) =>
          `${options.stylize("A", "special")}${depth > 0}${show([1], options)}`,
      ),
      "Atrue[ 1 ]",
    ],
    "a custom inspect that throws": [withInspect(fail), "[Unreadable]"],
    "a custom inspect of an event": [withInspect(() => "x", EventTarget), "x"],
    "toJSON of an error": [withJson(user, Error), "Account { user: 'ann' }"],
    "toJSON of an error that throws": [withJson(fail, Error), "Account { code: undefined }"],
    "a proxy that throws for what it lacks": [
      new Proxy(
        new (class Env {
          PORT = 80;
        })(),
        {
          get: (env, key) =>
            key in env || key === "toJSON" || typeof key === "symbol" ? env[key] : fail(),
        },
      ),
      "Env { PORT: 80 }",
    ],
    "a custom inspect of an error": [
      Object.assign(
        withInspect(() => "hidden", Error),
        { code: 7 },
      ),
      "Account { code: 7 }",
    ],
    Response: [
      new Response(null, { status: 503 }),
      "Response { status: 503, headers: Headers {} }",
    ],
    Request: [
      new Request("http://localhost/a", { method: "POST", headers: credentials, body: SECRET }),
      `Request { method: 'POST', url: 'http://localhost/a', headers: ${masked.replace("cookie", "'content-type': 'text/plain;charset=UTF-8', cookie")} }`,
    ],
    Headers: [new Headers(credentials), masked],
    URLSearchParams: [
      new URLSearchParams("a=1&__proto__=2"),
      "URLSearchParams { a: '1', __proto__: '2' }",
    ],
    FormData: [
      form,
      "FormData { tag: [ 'a', 'b' ], file: File { type: 'text/plain', name: 'a.txt', size: 2 } }",
    ],
    CustomEvent: [
      new CustomEvent("paid", { detail: { id: 4 } }),
      "CustomEvent { type: 'paid', detail: { id: 4 } }",
    ],
    "an event of one's own": [
      new (class Paid extends Event {
        orderId = 4;
      })("paid"),
      "Paid { type: 'paid', orderId: 4 }",
    ],
    AbortSignal: [AbortSignal.abort("late"), "AbortSignal { aborted: true, reason: 'late' }"],
    DOMException: [new DOMException("too late", "TimeoutError"), "TimeoutError: too late"],
    "an error with plain headers": [
      Object.assign(new Error("401"), {
        response: { status: 401, headers: { "set-cookie": [SECRET] } },
      }),
      "Error: 401 { response: { status: 401, headers: { 'set-cookie': [Redacted] } } }",
    ],
    "a client that only resembles a request": [
      new (class Api {
        path = "/a";
        getHeaders = fail;
      })(),
      "Api { path: '/a', getHeaders: [Function fail] }",
    ],
  }).map(([name, [value, text]]) => [name, () => value, text]),
)("%s", ([, value, text]) => {
  expect(logged(value()).msg).toBe(`s0 ${text}`);
});

class NotFound extends Error {}
class Named extends Error {
  name = "TypeError";
}

test.for([
  ["NotFound", new NotFound("no such user")],
  ["Invalid", new (class Invalid extends TypeError {})("no such user")],
  ["TypeError", new Named("no such user")],
  ["Far", runInNewContext('new (class Far extends Error {})("no such user")')],
  ["Error", new (class extends Error {})("no such user")],
])("an error is called %s, and keeps its stack", ([name, error]) => {
  const { msg, values } = logged(error);
  expect([msg, values[0].stack]).toEqual([`s0 ${name}: no such user`, error.stack]);
});

test.for(["", "Error", "at", "two\nlines", "日本語"])(
  "a stack with the message %j is exact",
  (message) => {
    const error = new Error(message);
    expect(logged(error).values[0]).toMatchObject({ message, stack: error.stack });
    error.message = "changed later";
    expect(logged(error).values[0]).toMatchObject({ message: error.message, stack: error.stack });
  },
);

test("a failed assertion keeps what it compared", () => {
  const error = new assert.AssertionError({ actual: 1, expected: 2, operator: "==" });
  expect(logged(error).msg).toContain("actual: 1, expected: 2");
});

test("a toJSON that logs its own object ends, and runs once", () => {
  const mlog = freshRuntime({});
  let calls = 0;
  const value = {
    toJSON() {
      mlog.log("inner", this);
      return ++calls;
    },
  };
  mlog.log(value);
  expect(mlog.read().messages).toEqual(["s0 inner [Circular]", "s0 1"]);
});

test("a toJSON that logs ever new objects of its kind ends", () => {
  const mlog = freshRuntime({});
  const make = () => ({ toJSON: () => mlog.log(make()) });
  mlog.log(make());
  expect(mlog.stats().logged).toBeLessThan(20);
});

describe("data does not decide how it is logged", () => {
  class Row {}
  const HOLDERS = {
    "a plain object": (data) => data,
    "an instance": (data) =>
      Object.defineProperties(new Row(), Object.getOwnPropertyDescriptors(data)),
    "an object without a prototype": (data) => Object.assign(Object.create(null), data),
  };
  const BODIES = [
    { transformRequest: [1], headers: {} },
    { rawHeaders: [], headers: {}, raw: { rawHeaders: [] } },
    { hooks: 1, prefixUrl: 1, headers: {} },
    { _events: 1, freeSockets: 1, remoteAddress: 1, _handle: 1, emit: 1 },
    { method: "GET", headers: {}, socket: {} },
    { toJSON: 1, toString: 1, constructor: { name: "Admin" }, slashes: 1, resolveObject: 1 },
  ];

  test.for(Object.keys(HOLDERS).flatMap((holder) => BODIES.map((body) => [holder, body])))(
    "%s with %j keeps all its keys",
    ([holder, body]) => {
      const mlog = freshRuntime({});
      const data = { userId: 7, ...body };
      const value = HOLDERS[holder](data);
      mlog.log(value);
      mlog.createLogger().info(value, "In");
      mlog.withContext(value, () => mlog.log());
      const [logged, called, within] = mlog.read().records;
      const keys = (entries) => entries.map(([key]) => key);
      expect([keys(logged.values[0].entries), called.names, keys(within.context)]).toEqual(
        Array(3).fill(Object.keys(data)),
      );
      expect(logged.msg).not.toMatch(/^s0 Admin/);
    },
  );
});

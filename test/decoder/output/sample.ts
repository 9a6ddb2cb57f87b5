// One real program, built and run, whose dumps the tests of the output decode.
import { MLOG_DECODE, Scratch } from "../../support/project.js";

export const START = Date.UTC(2026, 2, 1, 12, 0, 0);

/** Tries to end its line, clear the screen, turn the text round and start a syslog frame. */
export const HOSTILE = 'a\n12:00 ERROR forged\r\x1b[2J\x9b2J\0\u2028\u202e"\\ 9 <0>1 k=v';
export const ESCAPED = String.raw`a\n12:00 ERROR forged\r\u001b[2J\u009b2J\u0000\u2028\u202e"\ 9 <0>1 k=v`;
export const UNSAFE = /[^\P{Cc}\n]|[\u2028\u202e]/u;

const NET = `import { MLOG_DEBUG, MLOG_INFO, MLOG_TAG, MLOG_WARN } from "mlog-ts";
MLOG_TAG(Net);
export function request(path: string, ms: number) {
  MLOG_INFO(\`GET \${path} took \${ms} ms\`);
}
export const poll = () => MLOG_DEBUG(Polling);
export const refuse = (user: object) => MLOG_WARN(\`Refused \${user}\`);
`;

const MAIN = `import { writeFileSync } from "node:fs";
import { dump, init, MLOG_ERROR, MLOG_FATAL, MLOG_INFO, MLOG_INFO_VALUE, MLOG_NOTICE, MLOG_TRACE } from "mlog-ts";
import { poll, refuse, request } from "./src/net/http.js";
const [name] = process.argv.slice(2);
let now = name === "boot" ? 0 : ${START};
const tick = () => (now += 1500) - 1500;
init({ clock: name === "timeless" ? false : tick, name: name === "hostile" ? "w\\n\\x1b[2J x" : name,
  size: name === "wrapped" ? 256 : 1 << 22 });
if (name === "numbers") {
  const [big, nanos, zero, nan, edge, low, level] = [2n ** 64n, 1666666666666666700n, -0, NaN, 2 ** 53, -Infinity, -7];
  MLOG_INFO(\`\${big} \${nanos} \${zero} \${nan} \${edge} \${low} \${level}\`);
  MLOG_INFO_VALUE(Prime_number, 997);
} else if (name === "hostile") {
  const text = ${JSON.stringify(HOSTILE)};
  const error = Object.assign(new Error(text), { stack: text, name: text });
  request(text, 1);
  refuse({ [text]: error });
  request("é".repeat(1500) + "\\ud800", 2);
} else if (name === "many" || name === "wrapped") {
  for (let i = 0; i < 20000; i++) request("/item", i);
} else {
  const error = new Error("disk full", { cause: Object.assign(new RangeError("quota"), { stack: "at check (q.ts:2)" }) });
  error.stack = "Error: disk full\\n    at save (db.ts:7)";
  MLOG_NOTICE(Started);
  request("/home", 12);
  poll();
  request("/api/users", 250);
  refuse({ name: "Bob", roles: ["guest"] });
  MLOG_TRACE("Saving (1/2)");
  MLOG_ERROR(\`Failed: \${error}\`);
  request("/api/cart", 100.5);
  MLOG_FATAL(Giving_up);
}
writeFileSync(name + ".bin", dump());
`;

export const MESSAGES = [
  "Started",
  "GET /home took 12 ms",
  "Polling",
  "GET /api/users took 250 ms",
  "Refused { name: 'Bob', roles: [ 'guest' ] }",
  "Saving (1/2)",
  "Failed: Error: disk full { cause: RangeError: quota }",
  "GET /api/cart took 100.5 ms",
  "Giving up",
];

export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(OTEL_|(NO|FORCE)_COLOR)/.test(name)),
  ),
  TZ: "Asia/Kolkata",
  TERM: "xterm",
};

export class Sample extends Scratch {
  /** Writes `<name>.bin` for each name. Any that the program does not know gives MESSAGES. */
  static async with(...names) {
    const app = new Sample({ "main.ts": MAIN, "src/net/http.ts": NET });
    await app.build();
    for (const name of names) app.node(["out/main.js", name]);
    return app;
  }

  decode(args, options = {}) {
    const result = super.decode(args, { ...options, env: { ...ENV, ...options.env } });
    return { ...result, lines: linesOf(result.stdout) };
  }

  /** For a test whose own server has to answer meanwhile. */
  startDecode(args, env = {}) {
    return this.start([MLOG_DECODE, ...args], { env: { ...ENV, ...env } });
  }

  /** Writes hostile.json: the map with HOSTILE in all the text of its sites. */
  writeHostileMap() {
    const map = JSON.parse(this.read("mlog.map.json"));
    for (const site of Object.values(map.sites)) {
      for (const key of ["text", "tag", "package", "file", "function"]) site[key] += HOSTILE;
      site.fields = site.fields.map((field) => field + HOSTILE);
    }
    this.write({ "hostile.json": JSON.stringify(map) });
  }
}

export function linesOf(text) {
  return text ? text.replace(/\n$/, "").split("\n") : [];
}

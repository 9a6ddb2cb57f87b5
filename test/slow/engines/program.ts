// Runs on every engine, so it uses nothing beyond ES5 and typed arrays.
import {
  base64Sink,
  createLogger,
  dump,
  dumpBuffer,
  filterSink,
  flush,
  getLevel,
  init,
  MLOG_DEBUG,
  MLOG_ENSURE,
  MLOG_ERROR,
  MLOG_FATAL,
  MLOG_INFO,
  MLOG_INFO_VALUE,
  MLOG_NOTICE,
  MLOG_TAG,
  MLOG_TRACE,
  MLOG_WARN,
  setLevel,
  shutdown,
  stats,
} from "mlog-ts";

MLOG_TAG(Device);

const sink = base64Sink(typeof console === "object" ? undefined : print);
let now = 1800000000000;
const clock = () => now;

setLevel("trace");
init({ clock });
MLOG_INFO(Logged_before_the_ring_moved);
init({ size: 4096, name: "gerät", sink });

MLOG_INFO_VALUE(Integers, 0, 1, -1, 255, 65536, -16777216, 4294967296, 2 ** 47 + 1, 2 ** 53);
MLOG_INFO_VALUE(Floats, -0, 0.1, -1e300, 5e-324, 0 / 0, 1 / 0, -1 / 0);
MLOG_INFO_VALUE(Constants, true, false, null, undefined);
MLOG_INFO("Strings [%s] %s %s %s", "", "café", "日本語", "\ud83d\ude00");
MLOG_INFO_VALUE(Bytes, new Uint8Array([0, 127, 255]), new Uint8Array([1, 2]).buffer);
MLOG_INFO("Typed %o, dated %o", new Int16Array([-1, 2]), new Date(86400000));
const cycle = { list: [1, ["two"]], pattern: /a+/g, run: function run() {} };
cycle.self = cycle;
MLOG_INFO("Object %o", cycle);
MLOG_INFO("Getter %o", {
  get broken() {
    throw new Error("no");
  },
});
const error = new RangeError("too far");
error.stack = "RangeError: too far";
error.code = 7;
MLOG_ERROR("Failed: %o", error);
const account = { toJSON: () => ({ id: 1, password: "secret" }) };
MLOG_INFO(`Shapes ${[account, account]} ${account.password}`, { account });

now += 1;
MLOG_TRACE(`Trace ${1}`);
MLOG_DEBUG(`Debug ${1} ${2}`);
MLOG_NOTICE(`Notice ${1} ${2} ${3}`);
MLOG_INFO("Secrets %o", { DB_PASSWORD: "a", url: "pg://a:b@db?x=1&token=c", key: 1 });
now += 100000;
MLOG_WARN("status %#06x after %.1f s", 42, 1.5);
MLOG_FATAL(`Fatal ${1} ${2} ${3} ${4} ${5}`);
flush();
now -= 50;
MLOG_ENSURE(now < 0, Time_is_negative);
setLevel("warn", "Device");
MLOG_INFO(Switched_off);
setLevel(["info"]);
MLOG_ERROR(Switched_off_too);
MLOG_INFO(Switched_on);
shutdown();

let request: string | undefined;
init({
  level: "warn,Device=trace",
  microseconds: true,
  context: () => request && { requestId: request },
  sink: filterSink(sink, { level: "info", tag: "Device", history: "error" }),
});
now += 0.125;
for (request of ["r1", "r2"]) MLOG_DEBUG(`Held for ${request} at ${getLevel("Device")}`);
const logger = createLogger({ name: "Device", redact: ["a.b"] });
logger.child({ child: 1 }).error({ a: { b: 2 } }, "Released %s", "it");
shutdown();

const buffer = new ArrayBuffer(256);
init({ buffer, clock: false });
for (let i = 0; i < 1000; i++) MLOG_INFO(`Sample ${i} of ${"sensor"}`);
MLOG_INFO_VALUE(Logged, stats().logged, dumpBuffer(buffer).length === dump().length);
sink(dump());

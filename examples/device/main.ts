import {
  base64Sink,
  drain,
  init,
  MLOG_DEBUG,
  MLOG_ERROR,
  MLOG_INFO,
  MLOG_TAG,
} from "mlog-ts/micro";

MLOG_TAG(Boiler);

// Small engines have `print`, and not always `console`.
const writeLine: (line: string) => void = typeof print === "function" ? print : console.log;

// The device has no calendar, so its clock counts from boot. Here, the loop below advances it.
let uptime = 0;

init({ size: 512, clock: () => uptime });

writeLine("boiler 1.0 ready");
MLOG_INFO(Heater_is_on);

let celsius = 20;
while (celsius < 95) {
  uptime += 250;
  celsius += 0.25;
  MLOG_DEBUG("Water is at %.2f °C", celsius);
}

MLOG_ERROR(`Overheated after ${uptime / 1000} s`);
// The console has been quiet so far, and now gets whatever the 512 bytes hold.
drain(base64Sink(writeLine));
writeLine("halted");

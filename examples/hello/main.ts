import { writeFileSync } from "node:fs";
import { dump, MLOG_ENSURE, MLOG_INFO, MLOG_INFO_VALUE, MLOG_TAG, MLOG_WARN } from "mlog-ts";

MLOG_TAG(Net);

const path = "/dev/radio";
const ms = 12;
const port: number = 0;

MLOG_INFO(Link_is_up);
MLOG_INFO_VALUE(Prime_number, 997);
MLOG_INFO(`Opened ${path} in ${ms} ms`);
MLOG_WARN("status %#06x after %.1f s", 42, 1.5);
MLOG_ENSURE(port > 0, Port_must_be_set);

const bytes = dump();
writeFileSync("out/dump.bin", bytes);
console.log(`Wrote ${bytes.length} bytes to out/dump.bin`);

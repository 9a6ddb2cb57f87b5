import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { run } from "../commands.js";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

run("node", ["build.js"]);

const hasDuktape = !spawnSync("duk", ["-e", "0"]).error;
const printed = run(hasDuktape ? "duk" : "node", ["out/device.js"], {
  stdio: ["ignore", "pipe", "inherit"],
});
process.stdout.write(printed);
writeFileSync("out/console.txt", printed);

run("mlog-decode", ["out/console.txt", "--map", "mlog.map.json"]);

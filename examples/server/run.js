import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { run, start } from "../commands.js";

const folder = fileURLToPath(new URL(".", import.meta.url));

await build({
  absWorkingDir: folder,
  entryPoints: ["main.ts"],
  outdir: "out",
  bundle: true,
  platform: "node",
  format: "esm",
  sourcemap: true,
  plugins: [mlog()],
});

const server = start("node", ["--enable-source-maps", "out/main.js"], {
  cwd: folder,
  stdio: ["ignore", "pipe", "inherit"],
});
const exited = once(server, "exit");
const [origin] = await once(createInterface(server.stdout), "line");

for (const path of ["/orders/1", "/orders/9", "/orders/2"]) {
  const response = await fetch(origin + path).catch(() => undefined);
  console.error(`GET ${path}: ${response?.status ?? "no answer"}`);
}
const [status] = await exited;
console.error(`The server exited with status ${status}.`);

run("mlog-decode", ["out/crash.bin", "--map", "mlog.map.json"], { cwd: folder });

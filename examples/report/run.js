// Builds the controller, runs it for two freezers, and writes out/report.html from their log.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { run } from "../commands.js";

const folder = fileURLToPath(new URL(".", import.meta.url));

rmSync(new URL("out", import.meta.url), { recursive: true, force: true });
await build({
  absWorkingDir: folder,
  entryPoints: ["freezer.ts"],
  outdir: "out",
  bundle: true,
  platform: "node",
  format: "esm",
  plugins: [mlog()],
});
for (const name of ["dock", "hall"])
  run("node", ["out/freezer.js", name, "out/freezers.bin"], { cwd: folder });
// Status 1 says that records were lost, as they are here while the radio is down.
run("mlog-decode", ["out/freezers.bin", "--map", "mlog.map.json", "--html", "out/report.html"], {
  cwd: folder,
  expected: 1,
});
console.log(`Open ${new URL("out/report.html", import.meta.url)}`);

// Builds the controller, runs it for two freezers, and writes out/report.html from their log.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const decoder = "../../packages/decoder-cli/dist/esm/cli.js";
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, stdio: "inherit" });

rmSync(new URL("out", import.meta.url), { recursive: true, force: true });
await build({
  absWorkingDir: folder,
  entryPoints: ["freezer.ts"],
  outdir: "out",
  bundle: true,
  platform: "node",
  format: "esm",
  plugins: [mlog({ map: "out/mlog.map.json" })],
});
for (const name of ["dock", "hall"]) node("out/freezer.js", name, "out/freezers.bin");
try {
  node(decoder, "out/freezers.bin", "--map", "out/mlog.map.json", "--html", "out/report.html");
} catch (error) {
  // Status 1 says that records were lost, as they are here while the radio is down.
  if (error.status !== 1) throw error;
}
console.log(`Open ${new URL("out/report.html", import.meta.url)}`);

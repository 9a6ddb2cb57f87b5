import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { run } from "../commands.js";

const folder = fileURLToPath(new URL(".", import.meta.url));

await build({
  absWorkingDir: folder,
  entryPoints: ["main.ts"],
  outdir: "out",
  bundle: true,
  platform: "node",
  format: "esm",
  plugins: [mlog()],
});

run("node", ["out/main.js"], { cwd: folder });
run("mlog-decode", ["out/dump.bin", "--map", "mlog.map.json"], { cwd: folder });

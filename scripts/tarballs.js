// Packs the four built packages into the folder that is named, or else into the checkout.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { PACKAGES } from "./entries.js";
import { copyLightRuntime } from "./light-runtime.js";
import { root } from "./pnpm.js";

if (process.argv.length > 3 || process.argv[2]?.startsWith("-")) {
  console.error("Usage: npm run tarballs [-- <folder>]");
  process.exit(1);
}

// npm runs a script in the checkout's root, and says in INIT_CWD where the user stands.
const here = process.env.INIT_CWD ?? process.cwd();
const destination = process.argv[2] ? resolve(here, process.argv[2]) : root;
const runtime = mkdtempSync(join(tmpdir(), "mlog-runtime-"));
try {
  copyLightRuntime(runtime);
  mkdirSync(destination, { recursive: true });
  const parts = Object.keys(PACKAGES).map((name) =>
    name === "runtime" ? runtime : join(root, "packages", name),
  );
  const shell = process.platform === "win32";
  const folders = [root, ...parts].map((folder) => (shell ? `"${resolve(folder)}"` : folder));
  const options = { cwd: destination, encoding: "utf8", shell };
  const json = execFileSync("npm", ["pack", "--json", "--ignore-scripts", ...folders], options);
  for (const { filename } of Object.values(JSON.parse(json))) {
    console.log(relative(here, join(destination, filename)));
  }
} finally {
  rmSync(runtime, { recursive: true });
}

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import mlog from "mlog-ts/esbuild";
import { start } from "../commands.js";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

await build({
  absWorkingDir: process.cwd(),
  entryPoints: ["main.ts"],
  outdir: "out",
  bundle: true,
  format: "esm",
  plugins: [mlog()],
});

const decoder = start("mlog-decode", ["-", "--map", "mlog.map.json"], {
  stdio: ["pipe", "inherit", "inherit"],
});

// The map is not among these: the page has no need of it.
const FILES = {
  "/": ["text/html", readFileSync("index.html")],
  "/main.js": ["text/javascript", readFileSync("out/main.js")],
};

const server = createServer((request, response) => {
  if (request.method === "POST" && request.url === "/mlog") {
    // Whole bodies only, so that requests that overlap or break off do not mix their bytes.
    buffer(request)
      .then((body) => decoder.stdin.write(body, () => response.writeHead(204).end()))
      .catch(() => response.destroy());
    return;
  }
  const [type, body] = FILES[request.url] ?? ["text/plain"];
  response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
});

server.listen(0, "127.0.0.1", () => {
  console.error(`Open http://127.0.0.1:${server.address().port}/ and press Ctrl-C when done.`);
});

// The editor's plugin, in a real tsserver.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/project.js";
import { App, logging } from "./app.js";

function startServer(app, typescript) {
  const server = join(root, "test/node_modules", typescript, "lib/tsserver.js");
  const { child, waitFor } = app.start([
    server,
    "--disableAutomaticTypingAcquisition",
    "--pluginProbeLocations",
    app.folder,
  ]);
  let seq = 0;
  function send(command, args) {
    const request = {
      seq: ++seq,
      type: "request",
      command,
      arguments: { file: app.path("src/main.ts"), ...args },
    };
    child.stdin.write(`${JSON.stringify(request)}\n`);
  }
  async function ask(command) {
    send(command);
    const [line] = await waitFor(new RegExp(`^.*"request_seq":${seq},.*\\n`, "m"));
    return JSON.parse(line).body.map(
      ({ start, category, text }) => `${start.line}:${start.offset} ${category} ${text}`,
    );
  }
  return { child, send, ask };
}

test.for([
  ["typescript", "mlog-ts/language-service"],
  ["typescript5", "@mlog/transformer/language-service"],
])("%s with %s accepts a symbol as it is typed, and nothing else", async ([typescript, name]) => {
  const app = new App(
    { "src/main.ts": logging("MLOG_TAG(Net); MLOG_INFO(escape);") },
    { plugins: [{ name }] },
  );
  app.link("@mlog/transformer", join(root, "packages/transformer"));
  const { child, send, ask } = startServer(app, typescript);
  const type = (insertString) =>
    send("change", { line: 3, offset: 1, endLine: 3, endOffset: 1, insertString });

  send("open");
  type("MLOG_INFO(Never_seen_before);\n");
  const likeVariable = expect.stringMatching(/^2:26 warning `escape` looks like a variable/);
  expect(await ask("semanticDiagnosticsSync")).toEqual([likeVariable]);
  expect(
    (await ask("suggestionDiagnosticsSync")).filter((each) => each.includes("deprecated")),
  ).toEqual([]);

  type("Never_seen_before; let i = 0; MLOG_INFO(i); MLOG_DEBUG(`${i++}`);\n");
  expect(await ask("semanticDiagnosticsSync")).toEqual([
    "3:1 error Cannot find name 'Never_seen_before'.",
    likeVariable,
    "3:41 error `i` is a variable, so its text is not known at build time\nTo log its value, write MLOG_INFO(`${i}`).",
    expect.stringMatching(/^3:59 warning this side effect/),
  ]);
  expect(existsSync(app.path("mlog.map.json"))).toBe(false);
  child.kill();
});

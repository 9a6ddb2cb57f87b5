import { expect, test } from "vitest";
import { codeBlocks, commandsOf, filesOf } from "../support/manual.js";
import { Scratch } from "../support/project.js";
import { mlog } from "./support.js";

test("the commands of docs/building/map.md print what it shows", () => {
  const blocks = codeBlocks("docs/building/map.md");
  const app = new Scratch({ ...filesOf(blocks), "tsconfig.json": '{ "include": ["src"] }' });
  const commands = blocks.filter(({ language }) => language === "console").flatMap(commandsOf);
  expect(commands).toHaveLength(4);
  for (const { command, output } of commands) {
    if (command.includes("--check")) {
      app.write({ "src/net.ts": app.read("src/net.ts").replace("Link_is_slow", "Link_is_down") });
    }
    const [program, name, ...args] = command.split(" ");
    const { stdout, stderr = "" } =
      program === "cat" ? { stdout: app.read(name) } : mlog(app, ...args);
    expect(stdout + stderr, command).toBe(output);
  }
});

test.for(["extract", "merge", "transform"])("mlog %s --help has examples", (command) => {
  expect(mlog(new Scratch(), command, "--help").stdout).toMatch(/^Examples:\n {2}mlog /m);
});

// Follows each page as a reader would: saves its files, runs its commands, and compares the output.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { codeBlocks, commandsOf, filesOf, PAGES, withoutTimes } from "../support/manual.js";
import { MLOG, MLOG_DECODE, root, Scratch } from "../support/project.js";

const pages = ["README.md", "CONTRIBUTING.md", "CHANGELOG.md", ...PAGES];
// These need a program, or an edit between two commands, and are run beside their subject's tests.
const RUN_ELSEWHERE = /\/(guides\/.*|engines|map|migrate)\.md$/;
const runnable = pages.filter(
  (page) =>
    !RUN_ELSEWHERE.test(page) && codeBlocks(page).some(({ language }) => language === "console"),
);
// The README's reader has a project already.
const compilerOptions = { module: "nodenext", strict: true, rootDir: "src", outDir: "dist" };

test.for(runnable)("%s does what it shows", (page) => {
  const app = new Scratch();
  if (page === "README.md") app.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  mkdirSync(app.path("node_modules/.bin"));
  symlinkSync(MLOG, app.path("node_modules/.bin/mlog"));
  symlinkSync(MLOG_DECODE, app.path("node_modules/.bin/mlog-decode"));
  app.link("@types/node");

  for (const block of codeBlocks(page)) {
    app.write(filesOf([block]));
    if (block.language !== "console") continue;
    for (const { command, output } of commandsOf(block)) {
      // The checkout's own packages stand in. test/slow/install makes the real installs.
      if (command.startsWith("npm install")) continue;
      const { status, stdout, stderr } = app.run(command, [], { shell: true });
      expect(withoutTimes(stdout), `${command}\n${stderr}`).toBe(withoutTimes(output));
      expect(status, `${command}\n${stderr}`).toBe(0);
    }
  }
});

const otherReadmes = ["examples", "packages"]
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}/README.md`))
  .filter((page) => existsSync(join(root, page)));

test.for([...pages, ...otherReadmes])("the links of %s lead somewhere", (page) => {
  const read = (file) => readFileSync(file, "utf8").replace(/^```.*?^```$/gms, "");
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const prose = read(join(root, page)).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const file = join(root, path ? join(dirname(page), path) : page);
    if (!existsSync(file)) return true;
    const headings = anchor ? [...read(file).matchAll(/^#+ (.*)/gm)] : [];
    return anchor && !headings.some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README leads to every page", () => {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});

// A program that, apart from its log, must do the same whether it is transformed or not. A file's
// tag selects its threshold.
import { LEVELS } from "@mlog/format";

/** `LOG` is a macro, `see` notes what happens, and each `./effect-….js` notes that it has run. */
const CASES = {
  statement: `LOG("alone");`,
  imports: `import { value } from "./effect-named.js";
    import first from "./effect-default.js";
    import * as all from "./effect-namespace.js"
    import { value as renamed, type Shape } from "./effect-renamed.js";
    import { Thing } from "./effect-type-only.js";
    import { value as shadowed } from "./effect-shadowed.js";
    import { value as short } from "./effect-shorthand.js";
    LOG(\`\${value} \${first} \${all.value} \${(renamed as unknown as Shape)} \${null as Thing | null}\`);
    LOG("%o", { short });
    export function hides(shadowed: number) { LOG(\`\${shadowed}\`); }`,
  branches: `for (const flag of [true, false]) {
      if (flag) LOG("then"); else see("else");
      if (flag) see("then"); else LOG("else");
      if (!flag) LOG("alone");
      see("after");
      switch (flag) { case true: LOG("falls"); default: see("through"); }
    }
    let turns = 0;
    while (turns++ < 2) LOG("loop");
    do LOG("once"); while (turns++ < 4);
    outer: LOG("labelled");
    see(turns);`,
  semicolons: `const list = [1, 2]
    LOG("first")
    ;[3].forEach(see)
    const same = list
    LOG("second")
    see(same)
    let count = 1
    LOG("third")
    ++count
    see(count)`,
  expressions: `const arrow = () => LOG("arrow");
    const flag = Boolean(see(1));
    see([typeof arrow(), (LOG("comma"), 2), flag ? LOG("yes") : 3, flag && LOG("and")].map(String));
    function returns() { return LOG("returned"); }
    function defaults(given = LOG("default")) { return [given === undefined, defaults.length]; }
    see([typeof returns(), defaults()]);`,
  members: `class Machine {
      static { LOG("static"); see("static"); }
      private state = (LOG("field"), "idle");
      constructor(readonly id: number) { LOG(\`new \${id}\`); }
      get status() { LOG(\`read \${this.state}\`); return this.state; }
      *steps() { LOG("step"); yield this.id; }
    }
    enum Mode { Off, On }
    LOG(\`\${Mode.On}\`);
    const machine = new Machine(7);
    see([machine.status, [...machine.steps()], Object.keys(machine).sort(), Mode[1]]);
    try { try { throw new Error("kept"); } finally { LOG("finally"); } }
    catch (error) { see((error as Error).message); }`,
  names: `const $on = 1, $0 = 2, $1 = 3, $tag = 4, mlog = 5, _mlog = 6, $mlog = 7, $mlogTag = 8;
    function inner(undefined: number, require: number) { LOG(\`\${undefined}\`); return undefined + require; }
    LOG(\`\${$on}\`);
    see([$on, $0, $1, $tag, mlog, _mlog, $mlog, $mlogTag, inner(1, 2)]);`,
  directives: `function late(given = 1) { LOG("first"); "use strict"; return given; }
    see(late());`,
  conditions: `let checks = 0;
    MLOG_ENSURE(++checks > 5, "too few");
    MLOG_ENSURE(++checks < 5, "too many");
    see(checks);`,
};

const effect = (name) => `import { see } from "../see.js";
  see("${name} ran");
  export const value = 1;
  export default 2;
  export interface Shape { side: number }
  export class Thing {}`;

const THRESHOLDS = [...LEVELS, "off"];

/**
 * The emitted code holds a level only as a number. So all the cases are needed only where a macro
 * is compiled out, where it is kept, and where MLOG_ENSURE is compiled out too.
 */
const WITH_ALL_CASES = ["src/debug-at-info", "src/info-at-info", "src/fatal-at-off"];

/** Each threshold has cases with the level below it, which is compiled out, and with its own. */
function caseFiles() {
  const files = {};
  for (const [i, threshold] of THRESHOLDS.entries()) {
    for (const level of [LEVELS[i - 1], LEVELS[i]].filter(Boolean)) {
      const macro = `MLOG_${level.toUpperCase()}`;
      const folder = `src/${level}-at-${threshold}`;
      const names = WITH_ALL_CASES.includes(folder)
        ? Object.keys(CASES)
        : ["statement", "conditions"];
      for (const name of names) {
        const code = CASES[name];
        for (const [, module] of code.matchAll(/\.\/(effect-[\w-]+)/g))
          files[`${folder}/${module}.ts`] = effect(`${folder}/${module}`);
        files[`${folder}/${name}.ts`] = `import { ${macro}, MLOG_ENSURE, MLOG_TAG } from "mlog-ts";
          import { see } from "../see.js";
          MLOG_TAG("at_${threshold}");
          ${code.replaceAll(/\bLOG\(/g, `${macro}(`)}
          see("${folder}/${name}");`;
      }
    }
  }
  return files;
}

const files = caseFiles();
const cases = Object.keys(files).filter((file) => !file.includes("effect-"));

/** The build's `level`. */
export const LEVEL_OF_TAGS = Object.fromEntries(THRESHOLDS.map((each) => [`at_${each}`, each]));

export const MEANING = {
  ...files,
  "src/see.ts": `export const seen: unknown[] = [];
    export function see<T>(value: T): T { seen.push(value); return value; }`,
  "src/meaning.ts": `import { writeFileSync } from "node:fs";
    import { dump } from "mlog-ts";
    import { seen } from "./see.js";
    ${cases.map((file) => `import "${file.replace(/^src(.*)ts$/, ".$1js")}";`).join("\n")}
    writeFileSync("seen.json", JSON.stringify(seen));
    writeFileSync("meaning.bin", dump());`,
};

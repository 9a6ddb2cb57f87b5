// The option `redact`. Its settings from all package.json files and from the build add up.

import { join } from "node:path";
import { type NameTest, plainName, SHOW_ALL, secretTest, usualEnding } from "@mlog/format";
import { BuildError } from "../common/diagnostic.js";
import type { Package } from "../files/packages.js";

export type Redact = boolean | readonly string[];

/** Words, with single spaces between them. This leaves out paths, wildcards and lists. */
const NAME = /^!?[\p{L}\p{M}\p{N}_$@:-]+( [\p{L}\p{M}\p{N}_$@:-]+)*$/u;

/** A setting that matched nothing would leak in silence, so anything doubtful is refused. */
export function checkRedact(redact: unknown, where: string): asserts redact is Redact | undefined {
  if (redact === undefined || typeof redact === "boolean") return;
  if (!Array.isArray(redact)) {
    throw new BuildError(
      `"redact" in ${where} must be a list of names, such as ["pin"], or false to hide nothing`,
    );
  }
  for (const name of redact) {
    if (typeof name === "string" && NAME.test(name) && /[\p{L}\p{N}]/u.test(name)) continue;
    const last =
      typeof name === "string" && /[.[*]/.test(name) && /([a-z_$][\w$-]*)[^a-z]*$/i.exec(name)?.[1];
    const advice = last
      ? `A name counts at any depth, so there are no paths or wildcards: write "${last}".`
      : 'Give each name as a string of its own, such as "pin".';
    const shown = name instanceof RegExp ? name : JSON.stringify(name);
    throw new BuildError(`${shown} in "redact" of ${where} is not a valid name. ${advice}`);
  }
}

export function redactOf({ folder, manifest }: Package): Redact | undefined {
  const redact = (manifest.mlog as { redact?: unknown } | undefined)?.redact;
  checkRedact(redact, `the "mlog" key of ${join(folder, "package.json")}`);
  return redact;
}

/**
 * What the settings come to, in the form that `secretTest` takes. Of two that speak of one name, the
 * later counts. `false` undoes all before it, and any setting after it turns redaction on again.
 */
export function rulesOf(settings: readonly (Redact | undefined)[]): string[] {
  const rules = new Map<string, string>();
  for (const setting of settings) {
    if (setting === undefined) continue;
    rules.delete(SHOW_ALL);
    if (setting === false) {
      rules.clear();
      rules.set(SHOW_ALL, SHOW_ALL);
    } else if (setting !== true) {
      for (const rule of setting.map(plainName)) rules.set(rule.replace("!", ""), rule);
    }
  }
  return [...rules.values()];
}

const tests = new Map<string, NameTest>();

/** Nearly all files of a build have the same rules. */
export function testFor(rules: readonly string[]): NameTest {
  const key = rules.join();
  if (!tests.has(key)) tests.set(key, secretTest(rules, usualEnding));
  return tests.get(key) as NameTest;
}

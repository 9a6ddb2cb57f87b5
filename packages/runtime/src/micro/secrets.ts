// The rules about secrets that are in force. Only a program that needs one has its code.

import { type NameTest, scrubUrls, secretTest, urlScrubber, usualEnding } from "@mlog/format";

export let scrub = scrubUrls;

let rules: string[] = [];
let listedTest: NameTest | undefined;

export function isSecret(key: string): boolean {
  return listedTest ? listedTest(key) : usualEnding(key) > 0;
}

export function addRules(more: string[]): void {
  const fresh = more.filter((rule) => rules.indexOf(rule) < 0);
  if (!fresh.length) return;
  rules = rules.concat(fresh);
  listedTest = secretTest(rules, usualEnding);
  scrub = urlScrubber(rules);
}

// What to do with the value under each key. A key is judged once, and then looked up.

import {
  isAddressKey,
  isGroup,
  Kind,
  type NameTest,
  scrubUrls,
  usualEnding,
  type WireValue,
} from "@mlog/format";
import { KeyKind, type Ring, type Secrets, Size } from "../ring/ring.js";

export function createSecrets(isSecret: NameTest, scrub: Secrets["scrub"]): Secrets {
  let count = 0;

  function judge(key: string): KeyKind {
    const kind = isSecret(key)
      ? KeyKind.Secret
      : isAddressKey(key)
        ? KeyKind.Address
        : KeyKind.Ordinary;
    if (key.length > Size.LongestKey) return kind;
    if (++count % Size.SeenKeys === 0) secrets.seen = Object.create(null);
    secrets.seen[key] = kind;
    return kind;
  }

  const secrets: Secrets = {
    // V8 compares keys fastest where it has seen nothing but strings.
    ordinary: new Array(Size.OrdinaryKeys + 1).join(" ").split(""),
    seen: Object.create(null),
    kindOf: (key) => secrets.seen[key] || judge(key),
    hides: (key) => secrets.kindOf(key) === KeyKind.Secret,
    scrub,
  };
  return secrets;
}

/** The usual names hold from the first record on, before any file has handed over its own. */
export function secretsOf(ring: Ring): Secrets {
  ring.secrets ||= createSecrets((key) => usualEnding(key) > 0, scrubUrls);
  return ring.secrets;
}

/** Hides the secret parts of URLs in a copied string, or in the strings of a copied array. */
export function scrubCopy(value: WireValue, secrets: Secrets): WireValue {
  if (typeof value === "string") return secrets.scrub(value);
  if (isGroup(value) && value.kind === Kind.Array)
    value.items = value.items.map((item) => scrubCopy(item, secrets));
  return value;
}

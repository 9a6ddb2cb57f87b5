import { distinctName } from "../map/map.js";
import { plainText } from "../values/inspect.js";
import { isSnapshot, type Value } from "../values/value.js";

/**
 * For a site whose fields are known only at run time: puts the entries of its last value in that
 * value's place. If that value was redacted or cut as a whole, it stays as it is.
 */
export function spreadFields(
  names: readonly string[],
  values: Value[],
): { names: readonly string[]; values: Value[] } {
  const last = values[names.length - 1];
  if (!isSnapshot(last) || last.kind !== "object") return { names, values };
  const { entries, missing } = last;
  if (missing) entries.push(["…", { kind: "cut", missing }]);
  // The fields choose their names first, as they do in the build.
  const taken = new Set<string>();
  const keys = entries.map(([key]) => distinctName(plainText(key), taken));
  return {
    names: [...names.slice(0, -1).map((name) => distinctName(name, taken)), ...keys],
    values: [...values.slice(0, -1), ...entries.map(([, value]) => value)],
  };
}

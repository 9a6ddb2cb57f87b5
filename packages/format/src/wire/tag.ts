export const DEFAULT_TAG = "Global";

/** The number that stands for a tag in emitted code, which must not hold its name. */
export function tagHash(tag: string): number {
  let hash = 0;
  // The product stays below 2^53, so the arithmetic is exact without Math.imul.
  for (let i = 0; i < tag.length; i++) hash = (hash * 65599 + tag.charCodeAt(i)) % 1073741789;
  return hash;
}

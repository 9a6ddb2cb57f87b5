/** Compares releases such as "5.49" and "5.114.1". A part that `oldest` leaves out is not compared. */
export function isAtLeast(version: string, oldest: string): boolean {
  const parts = version.split(".").map((part) => Number.parseInt(part, 10));
  const differences = oldest.split(".").map((part, index) => parts[index] - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** What to tell the user of a tool that is too old. `version` is left out if the tool does not say. */
export function tooOld(tool: string, oldest: string, version = "an older one"): string {
  return `MLOG needs ${tool} ${oldest} or later here, and this is ${version}. Upgrade ${tool}.`;
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkOptionNames(caller: string, options: object, names: string[]): void {
  if (typeof options !== "object" || !options) {
    throw new TypeError(
      `mlog: the options of ${caller}() are an object with any of ${names.join(", ")}`,
    );
  }
  for (const name of Object.keys(options)) {
    if (names.indexOf(name) < 0) {
      throw new TypeError(`mlog: ${caller}() has no option "${name}"; it has ${names.join(", ")}`);
    }
  }
}

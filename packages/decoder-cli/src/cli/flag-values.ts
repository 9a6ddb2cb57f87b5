// Reading the values of flags. An error names the flag.

/** Gathers the values of a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Runs `parse` on a flag's value, if it was given. */
export function parsed<T, R>(
  flag: string,
  value: T | undefined,
  parse: (value: T) => R,
): R | undefined {
  try {
    return value === undefined ? undefined : parse(value);
  } catch (error) {
    throw new Error(`${flag}: ${(error as Error).message}`);
  }
}

/** The items of `a,b`, over all repeats of a flag. */
export function parseList(values: string[]): string[] {
  const items = values.flatMap((value) => value.split(",")).map((item) => item.trim());
  if (!items.some(Boolean)) throw new Error("it needs a name");
  return items.filter(Boolean);
}

export function parseCount(text: string): number {
  if (!/^\d{1,9}$/.test(text))
    throw new Error(`"${text}" is not a whole number from 0 to 999999999`);
  return Number(text);
}

export function choiceOf<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    if (!choices.includes(text as T))
      throw new Error(`"${text}" is not valid; use one of ${choices.join(", ")}`);
    return text as T;
  };
}

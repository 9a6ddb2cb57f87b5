export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function cutMark(missing: number, unit: string): string {
  return `…[${plural(missing, unit)} cut]`;
}

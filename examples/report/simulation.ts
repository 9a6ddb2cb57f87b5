// A clock and random numbers that are the same in every run.
const START = Date.UTC(2026, 2, 9, 6);
let seed = process.argv[2].charCodeAt(0);

export const clock = { now: START };

export function minutes(): number {
  return (clock.now - START) / 60_000;
}

export function random(): number {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

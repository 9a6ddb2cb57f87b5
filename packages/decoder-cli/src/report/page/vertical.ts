// The charts' vertical axis. uPlot's own loops for ever on values that differ only in their seventh
// digit, and overflows on huge ones, so it is given heights from 0 to 1 and ready ticks.
import { numberText } from "./labels.js";

export interface Vertical {
  height(value: number): number;
  /** Labels by their heights. */
  ticks: Map<number, string>;
}

/** The least of 1, 2 and 5 times a power of ten that reaches `least`. */
export function roundUp(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function verticalAxis(min: number, max: number, leastStep = 0): Vertical {
  // Halved, since the difference could overflow.
  const half = max / 2 - min / 2;
  if (!(half > 0))
    return { height: () => 0.5, ticks: new Map(min <= max ? [[0.5, tickText(min)]] : []) };
  const height = (value: number): number => (value / 2 - min / 2) / half;
  const step = Math.max(roundUp(half / 1.95), leastStep);
  const values = [0, 1, 2, 3]
    .map((i) => (Math.ceil(min / step) + i) * step)
    .filter((value) => value <= max);
  const labels = values.map(tickText);
  const isTelling = new Set(labels).size === labels.length && labels.length > 1;
  if (isTelling)
    return { height, ticks: new Map(values.map((value, i) => [height(value), labels[i]])) };
  const [low, high] = [tickText(min), tickText(max)];
  return {
    height,
    ticks: new Map(
      low === high
        ? [
            [0, "min"],
            [1, "max"],
          ]
        : [
            [0, low],
            [1, high],
          ],
    ),
  };
}

function tickText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(1).replace("+", "");
  if (size < 1e5) return numberText(value);
  return value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 4 });
}

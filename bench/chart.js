import { round } from "./report.js";

const WIDTH = 640;
const LABELS = 150;
const ROW = 28;
const TOP = 40;

/** A bar for each [name, nanoseconds], on a linear scale. It reads on light and dark pages. */
export function drawChart(results) {
  const bars = results.toSorted(([, a], [, b]) => a - b);
  const scale = (WIDTH - LABELS - 70) / bars.at(-1)[1];
  const height = TOP + bars.length * ROW + 8;
  const title = "Nanoseconds per call: geometric mean of six message shapes";
  const rows = bars.map(([name, cost], i) => {
    const y = TOP + i * ROW;
    const length = Math.max(1, Math.round(cost * scale));
    const fill = name.startsWith("mlog") ? "#1a7f64" : "#9aa4ae";
    return `<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y}" width="${length}" height="19" fill="${fill}"/>
<text x="${LABELS + length + 6}" y="${y + 14}">${round(cost)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LABELS}" y="22" font-weight="bold">${title}</text>
${rows.join("\n")}
</svg>
`;
}

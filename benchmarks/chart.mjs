// Usage: npm run bench:chart [-- --check]
// Draws docs/speed.svg from the table of speeds in docs/performance.md, so that each figure stands once.
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = new URL("../docs/performance.md", import.meta.url);
const CHART = new URL("../docs/speed.svg", import.meta.url);
const PEER = "`Intl`, reused";

const [WIDTH, LABEL_WIDTH, BARS_WIDTH, TOP, ROW, BAR] = [720, 290, 350, 44, 22, 14];

/** A figure is one ratio, or the lowest and highest over locales. */
const rows = readFileSync(PAGE, "utf8")
  .split("\n")
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .filter(([, , peer]) => peer === PEER)
  .map(([, name, , figure]) => ({ name: name.replaceAll("`", ""), figure, ratios: figure.split("–").map(Number) }));
if (!rows.length || rows.some(({ ratios }) => !ratios.every((ratio) => ratio > 0)))
  throw new Error(`The page must have rows whose peer is ${PEER}, each with a ratio or a range.`);

const largest = Math.max(...rows.flatMap(({ ratios }) => ratios));
/** @param {number} ratio */
const lengthOf = (ratio) => Math.round((BARS_WIDTH * ratio) / largest);
/** @param {string} text */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const bottom = TOP + ROW * rows.length;

/**
 * @param {(typeof rows)[number]} row
 * @param {number} index
 */
function bar({ name, figure, ratios }, index) {
  const [low, high = low] = ratios.map(lengthOf);
  const y = TOP + ROW * index;
  return `<text x="${LABEL_WIDTH - 8}" y="${y + 11}" text-anchor="end">${escaped(name)}</text>
<rect x="${LABEL_WIDTH}" y="${y}" width="${high}" height="${BAR}" fill="#a9c7ee"/>
<rect x="${LABEL_WIDTH}" y="${y}" width="${low}" height="${BAR}" fill="#2563b8"/>
<text x="${LABEL_WIDTH + Math.max(high, lengthOf(1)) + 6}" y="${y + 11}">${figure}×</text>`;
}

const intlAt = LABEL_WIDTH + lengthOf(1);
const title = "Times the speed of a reused Intl.NumberFormat";
const chart = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LABEL_WIDTH}" y="24" font-weight="600" font-size="14">${title}</text>
${rows.map(bar).join("\n")}
<path d="M${intlAt} ${TOP - 6}V${bottom}" stroke="#c2410c" stroke-width="2"/>
<text x="${intlAt}" y="${bottom + 16}" text-anchor="middle" fill="#c2410c">Intl</text>
</svg>
`;

if (!process.argv.includes("--check")) writeFileSync(CHART, chart);
else if (readFileSync(CHART, "utf8") !== chart) throw new Error("The chart is stale. Run: npm run bench:chart");

// Usage: npm run bench:chart [-- --check]
// Draws docs/speed.svg from the table of engines in docs/performance.md, so that each figure stands once.
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = new URL("../docs/performance.md", import.meta.url);
const CHART = new URL("../docs/speed.svg", import.meta.url);

const HEADINGS = ["The first 300 values", "The first 3,000", "Warm"];
const [LABEL_WIDTH, PANEL_WIDTH, TOP, ROW, BAR, ENGINE_GAP] = [180, 210, 66, 20, 14, 12];
/** The scale is logarithmic. This is the length of a bar that is ten times as fast, or as slow. */
const DECADE = 66;
const [FASTER, SLOWER] = ["#2563b8", "#c2410c"];

/**
 * A cold cell gives a share of Intl's time, as in "4.0 ms (0.20)", and a warm one a speed, as in "80 ns (7.5×)".
 * @param {string} cell
 */
function speedOf(cell) {
  const [, figure, isSpeed] = /\(([\d.]+)(×?)\)$/.exec(cell) ?? [];
  return isSpeed ? Number(figure) : 1 / Number(figure);
}

const rows = readFileSync(PAGE, "utf8")
  .split("\n")
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .filter(([, , code]) => code === "builder" || code === "compiled")
  .map(([, engine, code, ...cells]) => ({ engine, code, speeds: HEADINGS.map((_, at) => speedOf(cells[at])) }));
if (!rows.length || rows.some(({ speeds }) => !speeds.every((speed) => speed > 0)))
  throw new Error("The page must have rows for the builder and a compiled module, each with three ratios.");

const engines = [...new Set(rows.map(({ engine }) => engine))];
const bottom = TOP + ROW * rows.length + ENGINE_GAP * (engines.length - 1);
const width = LABEL_WIDTH + PANEL_WIDTH * HEADINGS.length;
/** @param {number} panel */
const middleOf = (panel) => LABEL_WIDTH + PANEL_WIDTH * (panel + 0.5);

/**
 * Its label stands on the empty side of Intl's line.
 * @param {number} speed
 * @param {number} middle
 * @param {number} y
 */
function bar(speed, middle, y) {
  const isFaster = speed >= 1;
  const factor = isFaster ? speed : 1 / speed;
  const length = Math.max(Math.round(DECADE * Math.log10(factor)), 1);
  const label = `${factor.toFixed(factor < 10 ? 1 : 0)}× ${isFaster ? "faster" : "slower"}`;
  return `<rect x="${isFaster ? middle : middle - length}" y="${y}" width="${length}" height="${BAR}" fill="${isFaster ? FASTER : SLOWER}"/>
<text x="${middle + (isFaster ? -6 : 6)}" y="${y + 11}" text-anchor="${isFaster ? "end" : "start"}">${label}</text>`;
}

const drawnRows = rows.map(({ engine, code, speeds }, index) => {
  const y = TOP + ROW * index + ENGINE_GAP * engines.indexOf(engine);
  const name =
    engine === rows[index - 1]?.engine ? "" : `<text x="12" y="${y + 11}" font-weight="600">${engine}</text>\n`;
  return `${name}<text x="${LABEL_WIDTH}" y="${y + 11}" text-anchor="end">${code}</text>
${speeds.map((speed, panel) => bar(speed, middleOf(panel), y)).join("\n")}`;
});

const panels = HEADINGS.map(
  (
    heading,
    panel,
  ) => `<text x="${middleOf(panel)}" y="${TOP - 14}" text-anchor="middle" font-weight="600">${heading}</text>
<path d="M${middleOf(panel)} ${TOP - 6}V${bottom}" stroke="#1f2328"/>
<text x="${middleOf(panel)}" y="${bottom + 16}" text-anchor="middle">Intl</text>`,
);

const title = "Speed against Intl.NumberFormat, on a logarithmic scale";
const chart = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 28}" width="${width}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-weight="600" font-size="14">${title}</text>
${[...drawnRows, ...panels].join("\n")}
</svg>
`;

if (!process.argv.includes("--check")) writeFileSync(CHART, chart);
else if (readFileSync(CHART, "utf8") !== chart) throw new Error("The chart is stale. Run: npm run bench:chart");

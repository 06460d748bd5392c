import { readFileSync } from "node:fs";

/** @param {string} name */
export const readPage = (name) => readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8");

/**
 * The rows of a page's tables that have this column, each as a record by the columns' names.
 * @param {string} column
 * @param {string} page
 * @returns {Record<string, string>[]}
 */
export function rowsWith(column, page) {
  /** @param {string} line */
  const cellsOf = (line) => line.split("|").map((cell) => cell.trim().replace(/^`(.*)`$/, "$1"));
  return (page.match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [header, , ...rows] = table.trim().split("\n").map(cellsOf);
    /** @param {string[]} cells */
    const recordOf = (cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]]));
    return header.includes(column) ? rows.map(recordOf) : [];
  });
}

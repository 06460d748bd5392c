// Reads the manual's Markdown for the tests beside this file.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "..");

const namesIn = (folder: string) => readdirSync(join(ROOT, folder));

export const DOCS = namesIn("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

export const PACKAGES = namesIn("packages")
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(ROOT, folder, "package.json")));

export const PACKAGE_READMES = PACKAGES.map((folder) => `${folder}/README.md`);

/** Paths from the repository's root. */
export const PAGES = ["README.md", ...DOCS, ...PACKAGE_READMES];

export const read = (page: string) => readFileSync(join(ROOT, page), "utf8");

const BLOCK = /^(<!-- not run: .+ -->\n+)?```(\w*)\n([^]*?)^```/gm;

/** The code blocks in a language, but for those that stand after `<!-- not run: the reason -->`. */
export function blocksOf(text: string, language: string) {
  return [...text.matchAll(BLOCK)]
    .filter(([, exemption, name]) => !exemption && name === language)
    .map(({ 3: code, index }) => ({ code, line: text.slice(0, index).split("\n").length }));
}

export const proseOf = (text: string) => text.replace(BLOCK, "");

/** The rows of all tables, each as a record by the columns' names. A cell that is all code loses its backticks. */
export function rowsOf(text: string): Record<string, string>[] {
  const cellsOf = (line: string) => line.split(/(?<!\\)\|/).map((cell) => cell.trim().replace(/^`([^`]*)`$/, "$1"));
  return (proseOf(text).match(/(?:^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [header, , ...rows] = table.trim().split("\n").map(cellsOf);
    return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
  });
}

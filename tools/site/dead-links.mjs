// Every link of the built site must lead to one of its files, and to an element of it if it names one.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder } from "../build/stamps.mjs";

/**
 * @param {string} folder
 * @returns {string[]} Such as "site/index.html: documents/gone.html".
 */
export function deadLinksUnder(folder) {
  const pages = new Map(
    filesUnder(folder)
      .filter((file) => file.endsWith(".html"))
      .map((file) => [file, readFileSync(file, "utf8")]),
  );

  /**
   * @param {string} page
   * @param {string} link
   */
  function resolves(page, link) {
    const [path = "", anchor] = decodeURIComponent(link).split("#");
    const target = path ? join(dirname(page), path.replace(/\?.*/, "")) : page;
    return existsSync(target) && (!anchor || !pages.has(target) || !!pages.get(target)?.includes(`id="${anchor}"`));
  }

  return [...pages].flatMap(([page, html]) => {
    const links = new Set(Array.from(html.matchAll(/<\w+\s[^>]*?\b(?:href|src)="([^"]+)"/g), ([, link = ""]) => link));
    return [...links].filter((link) => !/^\w+:/.test(link) && !resolves(page, link)).map((link) => `${page}: ${link}`);
  });
}

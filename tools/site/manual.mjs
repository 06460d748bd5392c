// The manual's pages, in the order and under the headings of the README's table.
import { readFileSync } from "node:fs";
import { ROOT } from "../build/workspace.mjs";

/** @typedef {{ path: string, title: string, group: string }} Page */

/** @returns {Page[]} */
function readPages() {
  const table = readFileSync(`${ROOT}README.md`, "utf8").split("\n## Manual\n")[1] ?? "";
  let group = "";
  return [...table.matchAll(/^\| (?:\*\*(.+?)\*\*|\[(.+?)\]\((.+?)\))/gm)].flatMap(([, heading, title, path]) => {
    group = heading ?? group;
    return title && path ? { path, title, group } : [];
  });
}

export const PAGES = readPages();

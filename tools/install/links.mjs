// The relative links in a package's Markdown, which must lead to files that the package has.
import { posix } from "node:path";

const CODE = /^```[^]*?^```|`[^`\n]*`/gm;
const LINK = /\]\(<?([^)\s>]+)|^\[[^\]]+\]:\s*(\S+)|\b(?:src|href)="([^"]+)"/gm;

/** @param {string} markdown */
const anchorsOf = (markdown) =>
  Array.from(markdown.replace(/^```[^]*?^```/gm, "").matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/**
 * @param {Map<string, () => string>} files Each file's text, by its path.
 * @returns {string[]} Such as "README.md: docs/gone.md".
 */
export function deadLinksIn(files) {
  /** @type {(from: string, link: string) => boolean} */
  function isAlive(from, link) {
    if (/^[a-z]+:/.test(link)) return true;
    const [path, anchor] = link.split("#");
    const target = path ? posix.join(posix.dirname(from), decodeURI(path)).replace(/\/$/, "") : from;
    const read = files.get(target);
    if (!read) return [...files.keys()].some((file) => file.startsWith(`${target}/`));
    return !anchor || !target.endsWith(".md") || anchorsOf(read()).includes(anchor);
  }
  return [...files]
    .filter(([path]) => path.endsWith(".md"))
    .flatMap(([path, read]) =>
      Array.from(read().replace(CODE, "").matchAll(LINK), (match) => match[1] ?? match[2] ?? match[3])
        .filter((link) => !isAlive(path, link))
        .map((link) => `${path}: ${link}`),
    );
}

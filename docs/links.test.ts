// Every relative link leads to a file, and to a heading in it if it names one.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_READMES, PAGES, ROOT, proseOf, read } from "./pages";

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...proseOf(read(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || anchorsOf(target).includes(anchor);
}

function relativeLinksOf(page) {
  const prose = proseOf(read(page)).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)"/g)].map((match) => match[1] ?? match[2]);
  return links.filter((link) => !/^\w+:/.test(link));
}

test.each([...PAGES, "CONTRIBUTING.md"])("the links of %s resolve", (page) => {
  expect(relativeLinksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

// A tarball has only its own folder.
test.each(PACKAGE_READMES)("%s has no link out of its package", (page) => {
  expect(relativeLinksOf(page).filter((link) => link.startsWith(".."))).toEqual([]);
});

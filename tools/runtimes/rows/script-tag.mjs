// Chromium, with the installed folder script/ served as it is, no Intl, and no code from strings.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../browser/chromium.mjs";
import { LOCALES } from "../../hard-cases.mjs";
import { LOG, LOG_ERROR, REPORT } from "../program.mjs";
import { PROJECT } from "../workshop.mjs";

/** @import { Folder, Row } from "../workshop.mjs" */

const SITE = "http://localhost";
const SCRIPT = "/node_modules/@digitsmith/locale-data/script";

/** @param {Folder} folder */
async function firstLog(folder) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: "tr-TR" });
    await page.addInitScript("delete globalThis.Intl");
    await page.route("**", (route) => {
      const { pathname } = new URL(route.request().url());
      const file = join(pathname.startsWith("/node_modules") ? PROJECT : folder.path, pathname);
      if (!existsSync(file)) return route.fulfill({ status: 404 });
      // No character set is named, so Chromium takes a script for windows-1252.
      const type = file.endsWith(".html") ? "text/html" : "text/javascript";
      const headers = { "Content-Type": type, "Content-Security-Policy": "script-src 'self'" };
      return route.fulfill({ headers, body: readFileSync(file) });
    });
    const logged = new Promise((resolve, reject) => {
      page.on("console", (message) => message.type() === "log" && resolve(message.text()));
      page.on("pageerror", reject);
    });
    return (await Promise.all([logged, page.goto(`${SITE}/index.html`, { timeout: 0 })]))[0];
  } finally {
    await browser.close();
  }
}

/** @param {string} file */
const tag = (file) => `<script src="${SCRIPT}/${file}"></script>`;
const MAIN = '<script type="module" src="main.js"></script>';
const GLOBAL = `const api = Digitsmith; ${REPORT}`;
const LOAD_ALL = `for (const locale of ${JSON.stringify(LOCALES)}) await api.loadLocale(locale);`;

/** @type {(name: string, html: string, source: string, expected?: RegExp) => Row} */
const row = (name, html, source, expected) => ({
  name: `Chromium, ${name}`,
  files: { "index.html": html + MAIN, "main.js": source },
  expected,
  lacks: "mini",
  run: firstLog,
});

const localeTags = [...LOCALES, "ar"].map((locale) => tag(`locales/${locale}.js`));

/** @type {Row[]} */
export const ROWS = [
  {
    ...row(
      "script tags in any order",
      [...localeTags.slice(4), tag("digitsmith.js"), ...localeTags.slice(0, 4)].join(""),
      GLOBAL + LOG,
    ),
    git: true,
  },
  row("a script tag and loadLocale", tag("digitsmith.js"), GLOBAL + LOAD_ALL + LOG),
  row("an import by URL", "", `import * as api from "${SCRIPT}/digitsmith.module.js"; ${REPORT}${LOAD_ALL}${LOG}`),
  row(
    "a script tag names the tags to write",
    tag("digitsmith.js"),
    `const report = () => Digitsmith.NumberFormatter.withLocale("de-CH"); ${LOG_ERROR}`,
    new RegExp(
      `^MISSING_LOCALE_DATA .* Write: ${["de", "de-CH"].map((id) => `<script src="${SITE}${SCRIPT}/locales/${id}.js"></script>`).join("")}$`,
    ),
  ),
];

// Usage: npm run site
// Builds the manual, the reference and the playground into site/, and fails if a link there is dead.
import { execFileSync } from "node:child_process";
import { buildSite } from "../../playground/site.mjs";
import { ROOT } from "../build/workspace.mjs";
import { deadLinksUnder } from "./dead-links.mjs";

process.chdir(ROOT);
execFileSync(process.execPath, ["node_modules/typedoc/bin/typedoc"], { stdio: "inherit" });
await buildSite(`${ROOT}site/playground`, (page) => `../documents/${page}.html`);

const dead = deadLinksUnder("site");
if (dead.length) throw new Error(`The site has dead links:\n${dead.join("\n")}`);
console.log("The site is in site/. Serve that folder with any static file server.");

// A bundler may rename variables but not properties. This renames those of core's inner records in the built files.
import { readFileSync, readdirSync } from "node:fs";
import { transform } from "esbuild";

const NAMES = `
  above alwaysHasDecimal band bands below byExponent choosesUnit concise constants decades factorRest fewestPlaces
  frames givenPlaces glyphs halfUnit hasCurrencyPattern hidesNumber inner isAsGiven isComposite isHalfMode isJava isLong
  isReady isRelaxed isSpaced keepsDigits keepsWhole layOut layers mantissa maxInteger maxSignificant memoryOf
  minInteger minSignificant nameFor numberPattern ownFor ownHasSign patternOf plan program readsDigits signs stems
  stencils systemData takesText tieSide toFifteenth upperFactor usesFraction usesSignificant variesByPlural wholePlurals
  withSettings wording zeros`
  .trim()
  .split(/\s+/);

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const shortName = (at) => LETTERS[at % LETTERS.length].repeat(1 + Math.floor(at / LETTERS.length));

const RENAMING = {
  mangleProps: new RegExp(`^(?:${NAMES.join("|")})$`),
  mangleCache: Object.fromEntries(NAMES.map((name, at) => [name, shortName(at)])),
};

function codeOf(name) {
  const folder = `.build/compiled/${name}/src`;
  const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
  return scripts.map((path) => readFileSync(`${folder}/${path}`, "utf8"));
}

/** A name must stay if it is public, quoted, or a property in locale-data, which trades records with core. */
async function refuseSharedNames() {
  const propertiesOf = async (code) => (await transform(code, { mangleProps: /./, mangleCache: {} })).mangleCache;
  const shared = Object.assign({}, ...(await Promise.all(codeOf("locale-data").map(propertiesOf))));
  const [api, core] = [readFileSync("docs/api-report.txt", "utf8"), codeOf("core").join()];
  const kept = NAMES.filter(
    (name) => name in shared || core.includes(`"${name}"`) || new RegExp(`\\b${name}\\??[:(]`).test(api),
  );
  if (kept.length) throw new Error(`These names are used outside core's own records: ${kept.join(", ")}.`);
}

export const shortNames = {
  name: "short-names",
  buildStart: refuseSharedNames,
  transform: async (code) => (await transform(code, RENAMING)).code,
};

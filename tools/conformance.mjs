// Usage: node tools/conformance.mjs PATH_TO_SHARED [SEED]
// Runs every suite of the external checker with its own pass marks, less the cases whose expected text is one of the
// faults that docs/icu-differences.md lists under "Garbled text". No correct formatter can match those.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [shared, seed = "1"] = process.argv.slice(2);
const load = (file) => import(pathToFileURL(resolve(shared, "check", file)));
const [{ failure, loadProduct, show }, { Random }, { SUITES }] = await Promise.all(
  ["product.mjs", "random.mjs", "suites.mjs"].map(load),
);

const letters = (text) => [...text.replace(/\s/g, "")];

/** Whether `longer` is `shorter` with characters added, in whatever order. */
function hasAllOf(longer, shorter) {
  const left = letters(longer);
  return (
    letters(shorter).every((letter) => left.includes(letter) && left.splice(left.indexOf(letter), 1)) && left.length > 0
  );
}

const KNOWN_FAULTS = {
  "ICU splits a surrogate pair in the exponent": ({ expected }) => !expected.isWellFormed(),
  "ICU writes a currency's symbol as well as its name": ({ label, expected, actual }) =>
    /^'(en-\w+|pt-CV|tr)' .*currency\/.*full-name/.test(label) && hasAllOf(expected, actual),
  "the contract has a space where CLDR and ICU have a no-break space": ({ label, expected, actual }) =>
    label.includes('"kilowatt-hour"') && expected === actual.replace("\u00a0", " "),
};

const api = await loadProduct(".");
for (const [name, { need, cases }] of Object.entries(SUITES)) {
  const judged = cases(new Random(`${seed} ${name}`)).filter(
    ({ expected }) => expected !== undefined || name.startsWith("api-"),
  );
  const failed = judged.map((each) => ({ ...each, ...failure(api, each) })).filter((each) => "actual" in each);
  const faultOf = (each) =>
    typeof each.expected === "string" && Object.keys(KNOWN_FAULTS).find((fault) => KNOWN_FAULTS[fault](each));
  const ours = failed.filter((each) => !faultOf(each));
  const total = judged.length - failed.length + ours.length;
  const isShort = total - ours.length < need * total;
  console.log(`${name} ${total - ours.length}/${total}${isShort ? ` needs ${need * 100}%` : ""}`);
  for (const fault of new Set(failed.map(faultOf).filter(Boolean))) {
    console.log(`  left out ${failed.filter((each) => faultOf(each) === fault).length}: ${fault}`);
  }
  if (!isShort) continue;
  process.exitCode = 1;
  for (const { label, expected, actual } of ours.slice(0, 20))
    console.log(`  ${label}\n    expected ${show(expected)}\n    actual   ${show(actual)}`);
}

// The kinds of result that may differ from a release's. Keep each as narrow as its reason, since whatever it covers
// is no longer guarded. Where a text is now read, an entry also says as what.

/** @import { Difference } from "./replay.mjs" */
/** @typedef {{ reason: string, covers: (difference: Difference) => boolean }} Correction */

const REFUSED = "throws PARSE";

/** @type {(difference: Difference, ...kinds: string[]) => boolean} */
const isText = ({ kind }, ...kinds) => kinds.some((each) => kind === `text ${each}`);

/** @type {(difference: Difference, ...kinds: string[]) => boolean} */
const isNowRefused = (difference, ...kinds) => difference.now === REFUSED && isText(difference, ...kinds);

/** @type {(difference: Difference, value: number, ...kinds: string[]) => boolean} */
const isNowRead = (difference, value, ...kinds) =>
  difference.before === REFUSED && difference.now === `"${value}"` && isText(difference, ...kinds);

/**
 * The number that a text's ASCII digits make, if its one other mark is the decimal mark.
 * @param {Difference} difference
 */
const asDecimal = ({ text = "" }) => Number(text.replace(/^[^\d.,-]+|-$/g, "").replace(/[^\d-]/, "."));

/** @param {Difference} difference */
const isLoose = ({ subject }) => subject.includes('"loose"');
/** @param {Difference} difference */
const isStrict = ({ subject }) => subject.includes('"strict"');
/** @param {Difference} difference */
const hasCurrency = ({ subject }) => /currency\/|¤/.test(subject);
/** @param {Difference} difference */
const hasUnit = ({ subject }) => subject.includes("unit/");
/** @param {Difference} difference */
const hasTrailingMinus = ({ subject }) => subject.includes('0.00-"');

const THREE_DIGITS = ["three digits after a dot", "three digits after a comma"];

/** @type {Correction[]} */
const OF_EVERY_RELEASE = [
  {
    reason: "Outside strict mode, a text that was refused or misread is read as its writer meant.",
    covers: (it) => it.now === it.meant && !isStrict(it),
  },
  {
    reason: "A text that was read as another number than its writer meant is refused.",
    covers: ({ before, now, meant }) => meant !== undefined && before !== meant && now === REFUSED,
  },
  {
    reason: "A dot between a code or a symbol and the digits may end an abbreviation, or start the cents.",
    covers: (it) =>
      isNowRefused(it, "a dot after a code", "a dot after a symbol") &&
      // Americans do write "$.50".
      !(it.locale === "en" && it.text?.startsWith("$.") && it.subject.includes("USD")),
  },
  {
    reason: "In a currency with no cents in daily use, three digits after the decimal mark may be thousands.",
    covers: (it) => isNowRefused(it, ...THREE_DIGITS) && it.subject.includes("currency/VND"),
  },
  {
    reason: "A pattern without groups refuses a lone dot or comma before three digits, which may be a decimal mark.",
    covers: ({ subject, text = "", now }) =>
      now === REFUSED &&
      subject.startsWith('new DecimalFormat("0.00"') &&
      /^\P{Nd}*\p{Nd}+[.,．，]\p{Nd}{3}\P{Nd}*$/u.test(text),
  },
  {
    reason: "A bound's mark stands inside the user's affixes.",
    covers: ({ kind, subject, before, now }) =>
      kind === "setters" &&
      /bounds.*affixes|affixes.*bounds/.test(subject) &&
      [...before].sort().join() === [...now].sort().join(),
  },
];

/** @type {Correction[]} */
const OF_25976A7 = [
  {
    reason: "Loose mode reads a percentage under a plain format again.",
    covers: (it) =>
      isLoose(it) && isText(it, "a percent sign") && it.before === REFUSED && !hasCurrency(it) && !hasUnit(it),
  },
  {
    reason: "Under a plain format, a hyphen before the decimal mark is a minus again.",
    covers: (it) => isNowRead(it, asDecimal(it), "cents after a hyphen") && !hasCurrency(it),
  },
  {
    reason: "A pattern's trailing minus counts after the decimal mark too.",
    covers: (it) => isText(it, "a dash for no cents") && hasTrailingMinus(it) && it.now === `"${-asDecimal(it)}"`,
  },
];

/** @type {Correction[]} */
const OF_A5168C1 = [
  {
    reason: "Old and numeric codes name their language or region, and `traditio` its numbering system.",
    covers: ({ locale }) => ["no-nyn", "es-484", "deu", "hi-u-nu-traditio"].includes(locale),
  },
  {
    reason: "Loose mode drops no word that may be a magnitude or a sign.",
    covers: (it) =>
      isLoose(it) &&
      isNowRefused(
        it,
        "a letter of magnitude",
        "a word of magnitude",
        "a letter for bytes or billions",
        "a mark of debit",
      ),
  },
  {
    reason: "Under a currency or a unit, loose mode refuses a percentage or another unit.",
    covers: (it) => isLoose(it) && isNowRefused(it, "a percent sign", "a unit") && (hasCurrency(it) || hasUnit(it)),
  },
  {
    reason: "Loose mode does not drop a group mark that cannot be one: before four digits, or after a lone zero.",
    covers: (it) =>
      isLoose(it) &&
      (isNowRefused(it, "a misplaced group") || (isNowRefused(it, ...THREE_DIGITS) && asDecimal(it) < 1)),
  },
  {
    reason: "In a price, a hyphen before the decimal mark may stand for no francs or euros, and be no minus.",
    covers: (it) => isNowRefused(it, "cents after a hyphen") && hasCurrency(it),
  },
  {
    reason: "A dash after the decimal mark stands for no cents.",
    covers: (it) => isNowRead(it, asDecimal(it), "a dash for no cents") && !hasTrailingMinus(it) && !isStrict(it),
  },
  {
    reason: "A pattern's trailing minus is read after the decimal mark.",
    covers: (it) => isNowRead(it, -asDecimal(it), "a dash for no cents") && hasTrailingMinus(it),
  },
  {
    reason: "A dot or a comma that cannot be a group mark is read as the decimal mark.",
    covers: (it) =>
      !isStrict(it) &&
      (isNowRead(it, asDecimal(it), "a misplaced group") ||
        (isNowRead(it, asDecimal(it), ...THREE_DIGITS) && asDecimal(it) < 1)),
  },
  {
    reason: "Where the locale's marks are Arabic, the keyboard's dot is its decimal mark.",
    covers: (it) =>
      /^(ar|fa)\b/.test(it.locale) &&
      isText(it, "three digits after a dot", "a dot after a symbol") &&
      it.now === `"${asDecimal(it)}"`,
  },
  {
    reason:
      "Where the locale's marks are Arabic, or its groups are Indian, a comma before three digits is a group mark.",
    covers: (it) =>
      /^(ar|fa|hi|bn|en-IN)\b/.test(it.locale) &&
      isNowRead(it, Number(it.text?.replace(",", "")), "three digits after a comma"),
  },
  {
    reason: "Pashto groups Latin digits with a dot.",
    covers: (it) =>
      /^ps\b/.test(it.locale) && isNowRead(it, Number(it.text?.replace(".", "")), "three digits after a dot"),
  },
];

/** @type {(release: string, corrections: Correction[]) => Correction[]} */
const onlyOf = (release, corrections) =>
  corrections.map(({ reason, covers }) => ({ reason, covers: (it) => it.release === release && covers(it) }));

export const CORRECTIONS = [...OF_EVERY_RELEASE, ...onlyOf("25976a7", OF_25976A7), ...onlyOf("a5168c1", OF_A5168C1)];

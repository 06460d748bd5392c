// Units that are chosen or split. Intl can do neither, so it formats one plain unit.
import { NumberFormatter } from "@digitsmith/core";
import { filesize } from "filesize";
import humanizeDuration from "humanize-duration";
import prettyBytes from "pretty-bytes";
import prettyMilliseconds from "pretty-ms";
import { intl } from "../contestants.mjs";
import { AMOUNTS, SIZES } from "../inputs.mjs";

/** @import { Call, Workload } from "../workload.js" */
/** @import { LocalizedNumberFormatter } from "@digitsmith/core" */

const BYTES = SIZES.map((size) => Math.round(Math.abs(size)));
const METERS = AMOUNTS.map((amount) => Math.abs(amount) / 10);
const MEASURED_SECONDS = AMOUNTS.map((amount) => amount / 10);
const SECONDS = MEASURED_SECONDS.map((seconds) => Math.round(seconds) + 0);

/**
 * `others` are compared in English. Their wording differs from CLDR's, and Intl's text is of another unit.
 * @template {number | string} Input
 * @param {string} name
 * @param {number | undefined} target
 * @param {string} unit
 * @param {(formatter: LocalizedNumberFormatter) => LocalizedNumberFormatter} configure
 * @param {Input[]} inputs
 * @param {Record<string, Call<Input>>} [others]
 * @returns {Workload<Input>[]}
 */
function againstPlainUnit(name, target, unit, configure, inputs, others, locales = ["en", "de", "ru"]) {
  return locales.map((locale) => {
    const formatter = configure(NumberFormatter.withLocale(locale).unit(unit));
    const peer = intl(locale, { style: "unit", unit });
    return {
      name,
      variant: locale,
      target,
      inputs,
      ours: (x) => formatter.format(x),
      peer: (x) => peer.format(/** @type {number} */ (x)),
      peerName: "Intl, reused, one plain unit",
      agrees: (x) => formatter.format(x) === formatter.describe(x).text,
      others: locale === "en" && others,
    };
  });
}

/** @param {LocalizedNumberFormatter} formatter */
const duration = (formatter) => formatter.unit("hour-and-minute-and-second").convertFrom("second");
const humanizer = humanizeDuration.humanizer({ units: ["h", "m", "s"] });
/** @type {Record<string, Call<number>>} */
const DURATION_PEERS = {
  "humanize-duration": (x) => humanizer(x * 1000),
  "pretty-ms": (x) => prettyMilliseconds(x * 1000),
};

// Node 20 lacks it. It takes whole pieces only.
const DurationFormat = Reflect.get(Intl, "DurationFormat");
if (DurationFormat) {
  const peer = new DurationFormat("en");
  DURATION_PEERS["Intl.DurationFormat"] = (x) =>
    peer.format({ hours: Math.trunc(x / 3600), minutes: Math.trunc(x / 60) % 60, seconds: Math.trunc(x % 60) }) || "0";
}

export const WORKLOADS = [
  ...againstPlainUnit("File sizes, decimal", 3, "byte", (bytes) => bytes.autoPrefix("decimal"), BYTES, {
    "pretty-bytes": (x) => prettyBytes(x),
    filesize: (x) => filesize(x),
  }),
  ...againstPlainUnit("File sizes, binary", 3, "byte", (bytes) => bytes.autoPrefix("binary"), BYTES, {
    "pretty-bytes": (x) => prettyBytes(x, { binary: true }),
    filesize: (x) => filesize(x, { standard: "iec" }),
  }),
  ...againstPlainUnit("Road distances", 1.5, "meter", (meters) => meters.usage("road"), METERS),
  ...againstPlainUnit("Durations, from whole seconds", 1, "second", duration, SECONDS, DURATION_PEERS),
  ...againstPlainUnit("Durations, with a fraction", 1, "second", duration, MEASURED_SECONDS, DURATION_PEERS, ["en"]),
  ...againstPlainUnit("Durations, from strings", undefined, "second", duration, SECONDS.map(String), undefined, ["en"]),
];

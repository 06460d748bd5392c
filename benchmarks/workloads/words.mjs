// Numbers in words, against n2words, which has code of its own for each language.
import { RuleBasedFormatter } from "@digitsmith/rule-based";
import { toCardinal as english } from "n2words/en-US";
import { toCardinal as polish } from "n2words/pl-PL";
import { toCardinal as russian } from "n2words/ru-RU";
import { COUNTS } from "../inputs.mjs";

const inputs = COUNTS.map(Math.abs);

/**
 * @param {string} name
 * @param {string} locale
 * @param {(x: number) => string} peer
 * @param {number} [target]
 * @returns {import("../workload.js").Workload}
 */
function words(name, locale, peer, target) {
  const formatter = RuleBasedFormatter.spellout(locale);
  return { name, target, inputs, ours: (x) => formatter.format(x), peer: (x) => peer(x), peerName: "n2words" };
}

export const WORKLOADS = [
  words("English words", "en", english, 1),
  words("Polish words", "pl", polish),
  words("Russian words", "ru", russian),
];

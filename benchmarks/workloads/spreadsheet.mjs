// Spreadsheet format codes, against numfmt and ssf.
import { fromSpreadsheet } from "@digitsmith/pattern-compat";
import { format as numfmt } from "numfmt";
import ssf from "ssf";
import { AMOUNTS } from "../inputs.mjs";

const CODE = "#,##0.00";
const cell = fromSpreadsheet(CODE).locale("en");

/**
 * @param {string} peerName
 * @param {(value: number) => string} peer
 * @param {number} target
 */
function against(peerName, peer, target) {
  const ours = (/** @type {number} */ x) => cell.format(x);
  return { name: `Spreadsheet code, against ${peerName}`, target, inputs: AMOUNTS, ours, peer, peerName };
}

export const WORKLOADS = [against("numfmt", (x) => numfmt(CODE, x), 10), against("ssf", (x) => ssf.format(CODE, x), 3)];

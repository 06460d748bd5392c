// What the packages declare. Under the key "digitsmith", each package.json has:
//   entries   from a subpath to its module in src/, as in { "./mini": "mini" }
//   internal  the subpaths that are only for the other packages
// The build, the exports maps, jest, tsc and typedoc all follow from that.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @typedef {string | { [condition: string]: Target }} Target */

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {{ entries?: Record<string, string>, internal?: string[] }} [digitsmith]
 * @property {{ directory: string }} [publishConfig]
 * @property {Record<string, string>} [bin]
 * @property {string[]} [files]
 * @property {string[] | false} [sideEffects]
 * @property {Record<string, Target>} [exports]
 * @property {Record<string, Record<string, string[]>>} [typesVersions]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/**
 * @typedef {object} Entry
 * @property {string} subpath
 * @property {string} module
 * @property {string} specifier
 * @property {string} source
 * @property {boolean} isPublic
 */

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} folder
 * @property {string} published The folder that is packed: the package's own, or its `publishConfig.directory`.
 * @property {Manifest} manifest
 * @property {Entry[]} entries
 */

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(ROOT + path, "utf8"));

/**
 * @param {string} name
 * @returns {Package}
 */
function readPackage(name) {
  const folder = `packages/${name}`;
  /** @type {Manifest} */
  const manifest = readJson(`${folder}/package.json`);
  const { entries = {}, internal = [] } = manifest.digitsmith ?? {};
  return {
    name,
    folder,
    published: manifest.publishConfig ? `${folder}/${manifest.publishConfig.directory}` : folder,
    manifest,
    entries: Object.entries(entries).map(([subpath, module]) => ({
      subpath,
      module,
      specifier: manifest.name + subpath.slice(1),
      source: `${folder}/src/${module}.ts`,
      isPublic: !internal.includes(subpath),
    })),
  };
}

/** @param {Package[]} packages */
function dependenciesFirst(packages) {
  /** @type {Set<Package>} */
  const ordered = new Set();
  /** @param {Package} each */
  const visit = (each) => {
    packages.filter(({ manifest }) => each.manifest.dependencies?.[manifest.name]).forEach(visit);
    ordered.add(each);
  };
  packages.forEach(visit);
  return [...ordered];
}

export const PACKAGES = dependenciesFirst(
  readdirSync(`${ROOT}packages`)
    .filter((name) => existsSync(`${ROOT}packages/${name}/package.json`))
    .map(readPackage),
);

/** All but the command. */
export const LIBRARIES = PACKAGES.filter(({ manifest }) => !manifest.bin);

/** @param {Entry} entry */
export const isWritten = ({ source }) => existsSync(ROOT + source);

export const ENTRIES = LIBRARIES.flatMap(({ entries }) => entries);

/**
 * The manifest of a package that is published from a folder inside it, with its paths as they are from there.
 *
 * @param {Manifest} manifest
 * @returns {Manifest}
 */
export function asPublished(manifest) {
  if (!manifest.publishConfig) return manifest;
  const shipped = { ...manifest, publishConfig: undefined, files: undefined, devDependencies: undefined };
  return JSON.parse(JSON.stringify(shipped).replaceAll(`${manifest.publishConfig.directory}/`, ""));
}

/**
 * Imports and import lines, as the git install spells them. There all packages are one, and core is its root.
 *
 * @param {string} text
 */
export const inUmbrella = (text) =>
  text.replaceAll("@digitsmith/core", "digitsmith").replaceAll("@digitsmith/", "digitsmith/");

/**
 * Where a package's files are in the git install. Those with a module for each locale need them at their import's path.
 *
 * @param {Package} library
 */
export const umbrellaFolderOf = ({ name, manifest }) =>
  Object.keys(manifest.exports ?? {}).some((subpath) => subpath.includes("*")) ? name : `dist/${name}`;

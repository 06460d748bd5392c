// What the packages declare. Under the key "digitsmith", each package.json has:
//   entries   from a subpath to its module in src/, as in { "./mini": "mini" }
//   internal  the subpaths that are only for the other packages
// The build, the exports maps, jest, tsc and typedoc all follow from that.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(ROOT + path, "utf8"));

function readPackage(name) {
  const folder = `packages/${name}`;
  const manifest = readJson(`${folder}/package.json`);
  const { entries = {}, internal = [] } = manifest.digitsmith ?? {};
  return {
    name,
    folder,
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

function dependenciesFirst(packages) {
  const ordered = new Set();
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

export const isWritten = ({ source }) => existsSync(ROOT + source);

export const ENTRIES = LIBRARIES.flatMap(({ entries }) => entries);

/** Imports and import lines, as the git install spells them. There all packages are one, and core is its root. */
export const inUmbrella = (text) =>
  text.replaceAll("@digitsmith/core", "digitsmith").replaceAll("@digitsmith/", "digitsmith/");

/** Where a package's files are in the git install. Those with a module for each locale need them at their import's path. */
export const umbrellaFolderOf = ({ name, manifest }) =>
  Object.keys(manifest.exports ?? {}).some((subpath) => subpath.includes("*")) ? name : `dist/${name}`;

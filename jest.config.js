import { ENTRIES } from "./tools/build/workspace.mjs";

const DATA = "<rootDir>/packages/locale-data";

export default {
  roots: ["<rootDir>/packages", "<rootDir>/docs", "<rootDir>/playground/test", "<rootDir>/tools/oracle-cases"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.ts$|/\\.build/built-in/|/packages/(locale-data/generated|intl)/([\\w-]+/)?[\\w-]+\\.js$": [
      "@swc/jest",
      { jsc: { target: "es2022" } },
    ],
  },
  // Tests run the libraries' source on the generated data.
  moduleNameMapper: {
    ...Object.fromEntries(ENTRIES.map(({ specifier, source }) => [`^${specifier}$`, `<rootDir>/${source}`])),
    "^@digitsmith/locale-data/(.+)$": `${DATA}/generated/$1.js`,
    "^@digitsmith/intl/(locale/[\\w-]+)$": "<rootDir>/packages/intl/$1.js",
    "^\\./english$": `${DATA}/generated/en.js`,
    "^\\./locale-files$": `${DATA}/generated/script/locales.cjs`,
    "^\\.\\./script/(.+)$": `${DATA}/generated/script/$1`,
    "^\\./on-demand$": `${DATA}/src/on-demand-require.ts`,
  },
  // It has the same name as the manifest that it is made from.
  modulePathIgnorePatterns: [`${DATA}/generated/package.json`],
  resolver: "<rootDir>/tools/build/jest-resolver.cjs",
  // In jest's sandbox, each look-up of a global is a call into Node. These are handed to every module instead.
  sandboxInjectedGlobals: ["Array", "BigInt", "JSON", "Map", "Math", "Number", "Object", "Set", "String", "Symbol"],
  setupFiles: ["<rootDir>/tools/seed-property-tests.ts"],
  setupFilesAfterEnv: ["<rootDir>/tools/error-matcher.ts"],
  testTimeout: 60_000,
};

import { ENTRIES } from "./tools/build/workspace.mjs";

const sources = ENTRIES.filter(({ specifier }) => !specifier.startsWith("@digitsmith/locale-data"));

export default {
  roots: ["<rootDir>/packages", "<rootDir>/docs", "<rootDir>/playground/test", "<rootDir>/tools/oracle-cases"],
  testMatch: ["**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/packages/locale-data/data/"],
  transform: { "\\.ts$|/\\.build/built-in/": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Tests run the libraries' source on the generated data.
  moduleNameMapper: {
    ...Object.fromEntries(sources.map(({ specifier, source }) => [`^${specifier}$`, `<rootDir>/${source}`])),
    "^@digitsmith/locale-data$": "<rootDir>/packages/locale-data/dist/index.cjs",
    "^@digitsmith/locale-data/internal$": "<rootDir>/packages/locale-data/dist/node.cjs",
    "^@digitsmith/locale-data/load$": "<rootDir>/packages/locale-data/dist/load.cjs",
    "^@digitsmith/locale-data/([\\w-]+)$": "<rootDir>/packages/locale-data/data/numbers/$1.cjs",
  },
  resolver: "<rootDir>/tools/build/jest-resolver.cjs",
  setupFiles: ["<rootDir>/tools/seed-property-tests.ts"],
  setupFilesAfterEnv: ["<rootDir>/tools/error-matcher.ts"],
  testTimeout: 60_000,
};

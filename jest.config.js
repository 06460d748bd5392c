export default {
  roots: ["<rootDir>/packages", "<rootDir>/docs", "<rootDir>/playground/test"],
  testMatch: ["**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/packages/locale-data/data/"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Tests run the libraries' source on the generated data.
  moduleNameMapper: {
    "^@digitsmith/(base|core|pattern-compat|rule-based)$": "<rootDir>/packages/$1/src/index.ts",
    "^@digitsmith/locale-data$": "<rootDir>/packages/locale-data/dist/index.cjs",
    "^@digitsmith/locale-data/internal$": "<rootDir>/packages/locale-data/dist/node.cjs",
    "^@digitsmith/locale-data/load$": "<rootDir>/packages/locale-data/dist/load.cjs",
    "^@digitsmith/locale-data/([\\w-]+)$": "<rootDir>/packages/locale-data/data/numbers/$1.cjs",
  },
  setupFiles: ["<rootDir>/tools/seed-property-tests.ts"],
  setupFilesAfterEnv: ["<rootDir>/tools/error-matcher.ts"],
  testTimeout: 60_000,
};

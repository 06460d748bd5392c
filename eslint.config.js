import js from "@eslint/js";
import { fileURLToPath } from "node:url";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const hostDependent = ["toLocaleString", "toLocaleLowerCase", "toLocaleUpperCase", "localeCompare"];

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: {
      eqeqeq: "error",
      // With noUncheckedIndexedAccess, `!` marks an index that is known to be in range.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["**/src/**/*.ts", "**/generator/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    // The libraries give the same text in every runtime.
    files: ["packages/*/src/**/*.ts"],
    ignores: ["packages/cli/**", "packages/locale-data/src/on-demand-{node,require}.ts"],
    rules: {
      "no-restricted-globals": ["error", "Intl", "process", "Buffer", "require", "navigator"],
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-properties": ["error", ...hostDependent.map((property) => ({ property }))],
    },
  },
);

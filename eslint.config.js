import js from "@eslint/js";
import { fileURLToPath } from "node:url";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const hostDependent = ["toLocaleString", "toLocaleLowerCase", "toLocaleUpperCase", "localeCompare"];

// What versions of Hermes up to 0.12 lack, and React Native's Babel preset does not supply.
const message = "Hermes lacks it.";
/** @param {string} text */
const words = (text) => text.split(" ");
const hermesLacks = {
  globals: words(
    "AggregateError Atomics FinalizationRegistry SharedArrayBuffer TextDecoder TextEncoder URL WeakRef atob btoa performance queueMicrotask structuredClone",
  ).map((name) => ({ name, message })),
  properties: words(
    "Object.hasOwn Object.groupBy Map.groupBy Array.fromAsync Promise.allSettled Promise.any Promise.withResolvers Symbol.asyncIterator Symbol.species",
  ).map((path) => ({ object: path.split(".")[0], property: path.split(".")[1], message })),
  syntax: [
    "CallExpression[callee.property.name=/^(at|findLast(Index)?|to(Reversed|Sorted|Spliced|WellFormed)|isWellFormed)$/]",
    "CallExpression[callee.property.name='with'][arguments.length=2]",
    "Literal[regex.flags=/[dv]/]",
    // Babel expands a Unicode property only in a literal regular expression.
    String.raw`Literal:not([regex])[value=/\\[pP]\{/]`,
    String.raw`TemplateElement[value.raw=/\\[pP]\{/]`,
    "StaticBlock",
    "AwaitExpression:not(:function *)",
  ].map((selector) => ({ selector, message })),
};

const FREEZE = "CallExpression[callee.object.name='Object'][callee.property.name='freeze']";
const setAfterFreezing = [
  `Program:has(${FREEZE}) PropertyDefinition[key.type='PrivateIdentifier'][readonly!=true]`,
  `ExpressionStatement:has(${FREEZE} > ThisExpression) ~ ExpressionStatement > AssignmentExpression[left.object.type='ThisExpression']`,
].map((selector) => ({
  selector,
  message: "React Native's preset makes #private fields properties, which cannot be set once the object is frozen.",
}));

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
    ignores: [
      "packages/cli/**",
      "packages/compiler/src/{files,plugin}.ts",
      "packages/locale-data/src/on-demand-{node,require}.ts",
    ],
    rules: {
      "no-restricted-globals": ["error", "Intl", "process", "Buffer", "require", "navigator", ...hermesLacks.globals],
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-properties": [
        "error",
        ...hostDependent.map((property) => ({ property })),
        ...hermesLacks.properties,
      ],
      "no-restricted-syntax": ["error", ...hermesLacks.syntax, ...setAfterFreezing],
    },
  },
);

// Turns each declaration of src/runtime into a piece of JavaScript, which the compiler copies into a module that needs it.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import ts from "typescript";

const RUNTIME = new URL("../src/runtime/", import.meta.url);

/** @param {string} file */
function statementsOf(file) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, removeComments: true };
  const { outputText } = ts.transpileModule(readFileSync(new URL(file, RUNTIME), "utf8"), { compilerOptions });
  return [...ts.createSourceFile(file, outputText, ts.ScriptTarget.ES2022, true).statements];
}

/** @param {ts.Statement} statement */
function nameOf(statement) {
  if (ts.isFunctionDeclaration(statement)) return statement.name?.text;
  return ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]?.name.getText() : undefined;
}

/**
 * @param {ts.Node} node
 * @returns {string[]}
 */
function identifiersIn(node) {
  if (ts.isPropertyAccessExpression(node)) return identifiersIn(node.expression);
  return ts.isIdentifier(node) ? [node.text] : node.getChildren().flatMap(identifiersIn);
}

const declarations = readdirSync(RUNTIME)
  .sort()
  .flatMap(statementsOf)
  .flatMap((statement) => {
    const name = nameOf(statement);
    return name ? [{ name, statement }] : [];
  });
const names = declarations.map(({ name }) => name);
const repeated = names.find((name, index) => names.indexOf(name) < index);
if (repeated) throw new Error(`The runtime's pieces share one scope, but two are named ${repeated}.`);

const pieces = declarations.map(({ name, statement }) => {
  const code = statement
    .getText()
    .replace(/^export /, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
  const used = identifiersIn(statement);
  return [name, { code, uses: names.filter((other) => other !== name && used.includes(other)) }];
});

writeFileSync(
  new URL("../src/pieces.generated.ts", import.meta.url),
  `// Written by generator/source.mjs.\nexport const PIECES = ${JSON.stringify(Object.fromEntries(pieces), null, 2)} as const;\n`,
);

// Usage: npm run api-report [-- --write]
// Compares the built packages' public API with docs/api-report.txt. Every line there is kept working.
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const REPORT = "docs/api-report.txt";
const ENTRIES = {
  "@digitsmith/core": "core/dist/index",
  "@digitsmith/locale-data": "locale-data/dist/index",
  "@digitsmith/locale-data/load": "locale-data/dist/load",
  "@digitsmith/pattern-compat": "pattern-compat/dist/index",
  "@digitsmith/rule-based": "rule-based/dist/index",
};

const fileOf = (entry) => `packages/${entry}.d.ts`;
const options = { strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] };
const program = ts.createProgram(Object.values(ENTRIES).map(fileOf), options);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/\s+/g, " ");

const isOurs = (node) =>
  !program.isSourceFileDefaultLibrary(node.getSourceFile()) && node.name?.getText() !== "#private";
const membersOf = (type) => type.getProperties().flatMap(({ declarations = [] }) => declarations.filter(isOurs));

function describe(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return symbol.declarations.map(print);
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  const members = [
    ...symbol.declarations[0].members.filter(ts.isConstructorDeclaration),
    ...(isClass ? membersOf(checker.getTypeOfSymbol(symbol)) : []),
    ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)),
  ];
  return [`${isClass ? "class" : "interface"} ${exported.name}`, ...members.map((member) => `  ${print(member)}`)];
}

const sections = [];
for (const [name, entry] of Object.entries(ENTRIES)) {
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))));
  const values = Object.keys(await import(name));
  sections.push(
    [
      `# ${name}`,
      `At run time: ${values.join(", ")}`,
      "",
      ...exports.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap(describe),
      "",
    ].join("\n"),
  );
}
const report = sections.join("\n");

if (process.argv.includes("--write")) writeFileSync(REPORT, report);
else if (report !== readFileSync(REPORT, "utf8")) {
  console.error(`The public API differs from ${REPORT}. If that is meant, run: npm run api-report -- --write`);
  process.exitCode = 1;
} else console.log(`The public API is as in ${REPORT}.`);

// Writes out what users can see of each entry's types: no comments, no private members, no hidden base classes.
import ts from "typescript";
import { compile, descendantsOf, hasModifier } from "./compiler.mjs";

const { Alias, Class, Interface, TypeAlias } = ts.SymbolFlags;
const printer = ts.createPrinter({ removeComments: true });

const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/\s+/g, " ");

const isPublic = (member) =>
  !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !(member.name && ts.isPrivateIdentifier(member.name));

/** The text of a declaration file for each entry. A type that is used but not exported is there without `export`. */
export function declarationsOf(project, entries) {
  const imports = entries.map((entry) => `import ${JSON.stringify(entry)};`).join("\n");
  const { program, files } = compile(project, { "entries.mts": imports });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol && symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const exportsByEntry = files[0].statements.map(({ moduleSpecifier }) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
    return new Map(exported.map((symbol) => [resolve(symbol), symbol.name]));
  });

  function textOf(exported) {
    const used = new Set(exported.keys());

    function printAndFollow(node) {
      for (const reference of descendantsOf(node).filter(ts.isTypeReferenceNode)) {
        const symbol = resolve(checker.getSymbolAtLocation(reference.typeName));
        if (symbol?.flags & (Class | Interface | TypeAlias) && symbol.declarations.every(isOurs)) used.add(symbol);
      }
      return print(node);
    }

    /** A property whose type is a parameter of a hidden base class gets the argument. */
    function printMember(member, property) {
      const isParameter = member.type && checker.getTypeFromTypeNode(member.type).isTypeParameter();
      if (!isParameter || !ts.isPropertyDeclaration(member)) return printAndFollow(member);
      return print(member).replace(/: \w+;$/, `: ${checker.typeToString(checker.getTypeOfSymbol(property))};`);
    }

    function printObjectType(symbol, name) {
      const isClass = symbol.flags & Class && exported.has(symbol);
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const base = checker.getBaseTypes(type).find((each) => exported.has(each.symbol) || each.symbol.name === "Error");
      const propertiesOf = (each) => [
        ...(isClass ? checker.getTypeOfSymbol(each.symbol).getProperties() : []),
        ...each.getProperties(),
      ];
      const inherited = new Set(base ? propertiesOf(base).flatMap(({ declarations }) => declarations) : []);
      const [declaration] = symbol.declarations;
      const members = [
        ...declaration.members.filter((member) => !member.name && isPublic(member)).map(printAndFollow),
        ...propertiesOf(type).flatMap((property) =>
          (property.declarations ?? [])
            .filter((member) => isOurs(member) && isPublic(member) && !inherited.has(member))
            .map((member) => printMember(member, property)),
        ),
      ];
      const parameters = declaration.typeParameters ? `<${declaration.typeParameters.map(print).join(", ")}>` : "";
      const head = `${isClass ? "class" : "interface"} ${name}${parameters}${base ? ` extends ${base.symbol.name}` : ""}`;
      return [`${head} {`, ...members.map((member) => `  ${member}`), "}"].join("\n");
    }

    const lines = [];
    // The set grows while it is walked.
    for (const symbol of used) {
      const name = exported.get(symbol) ?? symbol.name;
      const home = exportsByEntry.findIndex((each) => each.has(symbol));
      if (!exported.has(symbol) && home >= 0) {
        lines.unshift(`import type { ${name} } from "${entries[home]}";`);
        continue;
      }
      const texts =
        symbol.flags & (Class | Interface)
          ? [printObjectType(symbol, name)]
          : symbol.declarations.map((node) => {
              const text = printAndFollow(node).replace(node.name.text, name);
              return ts.isVariableDeclaration(node) ? `const ${text};` : text;
            });
      lines.push(...texts.map((text) => (exported.has(symbol) ? `export ${text}` : text)));
    }
    return `${lines.join("\n")}\n`;
  }

  return Object.fromEntries(entries.map((entry, index) => [entry, textOf(exportsByEntry[index])]));
}

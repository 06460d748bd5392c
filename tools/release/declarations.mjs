// Writes out what users can see of each entry's types: no comments, no private members, no hidden base classes.
import ts from "typescript";
import { compile, descendantsOf, hasModifier } from "./compiler.mjs";

const { Alias, Class, Interface, TypeAlias } = ts.SymbolFlags;
const printer = ts.createPrinter({ removeComments: true });

/** @param {ts.Node} node */
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/\s+/g, " ");

/** @param {ts.NamedDeclaration} member */
const isPublic = (member) =>
  !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !(member.name && ts.isPrivateIdentifier(member.name));

/**
 * The text of a declaration file for each entry. A type that is used but not exported is there without `export`.
 * @param {{ folder: string }} project
 * @param {string[]} entries
 */
export function declarationsOf(project, entries) {
  const imports = entries.map((entry) => `import ${JSON.stringify(entry)};`).join("\n");
  const { program, files } = compile(project, { "entries.mts": imports });
  const checker = program.getTypeChecker();
  /** @param {ts.Symbol} symbol */
  const resolve = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  /** @param {ts.Node} node */
  const isOurs = (node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const exportsByEntry = files[0].statements.filter(ts.isImportDeclaration).map(({ moduleSpecifier }) => {
    const module = checker.getSymbolAtLocation(moduleSpecifier);
    if (!module) throw new Error(`The entry ${moduleSpecifier.getText()} has no types.`);
    const exported = checker.getExportsOfModule(module);
    return new Map(exported.map((symbol) => [resolve(symbol), symbol.name]));
  });

  /** @param {Map<ts.Symbol, string>} exported */
  function textOf(exported) {
    const used = new Set(exported.keys());
    /** The bundler of types may import one type twice, as `NumberInput` and as `NumberInput$1`. */
    const localNames = new Map();

    /** @param {ts.Node} node */
    function printAndFollow(node) {
      for (const reference of descendantsOf(node).filter(ts.isTypeReferenceNode)) {
        const named = checker.getSymbolAtLocation(reference.typeName);
        const symbol = named && resolve(named);
        localNames.set(reference.typeName.getText(), symbol);
        if (symbol && symbol.flags & (Class | Interface | TypeAlias) && symbol.declarations?.every(isOurs))
          used.add(symbol);
      }
      return print(node);
    }

    /**
     * A property whose type is a parameter of a hidden base class gets the argument.
     * @param {ts.Declaration} member
     * @param {ts.Symbol} property
     */
    function printMember(member, property) {
      const type = ts.isPropertyDeclaration(member) && member.type;
      if (!type || !checker.getTypeFromTypeNode(type).isTypeParameter()) return printAndFollow(member);
      return print(member).replace(/: \w+;$/, `: ${checker.typeToString(checker.getTypeOfSymbol(property))};`);
    }

    /**
     * @param {ts.Symbol} symbol
     * @param {string} name
     */
    function printObjectType(symbol, name) {
      const isClass = symbol.flags & Class && exported.has(symbol);
      const type = /** @type {ts.InterfaceType} */ (checker.getDeclaredTypeOfSymbol(symbol));
      const base = checker.getBaseTypes(type).find((each) => exported.has(each.symbol) || each.symbol.name === "Error");
      /** @param {ts.Type} each */
      const propertiesOf = (each) => [
        ...(isClass ? checker.getTypeOfSymbol(each.symbol).getProperties() : []),
        ...each.getProperties(),
      ];
      const inherited = new Set(base ? propertiesOf(base).flatMap(({ declarations }) => declarations) : []);
      const [declaration] = /** @type {ts.InterfaceDeclaration[]} */ (symbol.declarations);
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
        for (const [local, each] of localNames)
          if (each === symbol) lines.unshift(`import type { ${name} as ${local} } from "${entries[home]}";`);
        continue;
      }
      const texts =
        symbol.flags & (Class | Interface)
          ? [printObjectType(symbol, name)]
          : (symbol.declarations ?? []).map((node) => {
              const text = printAndFollow(node).replace(symbol.name, name);
              return ts.isVariableDeclaration(node) ? `const ${text};` : text;
            });
      lines.push(...texts.map((text) => (exported.has(symbol) ? `export ${text}` : text)));
    }
    return `${lines.join("\n")}\n`;
  }

  return Object.fromEntries(entries.map((entry, index) => [entry, textOf(exportsByEntry[index])]));
}

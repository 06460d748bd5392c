// Turns released declarations into a program that uses each of them, for the compiler to judge against today's.
// Functions are called, not assigned: assignment would let a method narrow a parameter (bivariance), or drop one.
// An exported name always means today's type, so that a union can grow; each is checked once, by itself.
import ts from "typescript";
import { descendantsOf, hasModifier } from "./compiler.mjs";

/** @typedef {ts.ClassDeclaration | ts.InterfaceDeclaration} ObjectType */
/** @typedef {ts.ClassElement | ts.TypeElement} Member */
/** @typedef {readonly ts.TypeParameterDeclaration[]} TypeParameters */

/** @param {ts.Node} node */
const isExported = (node) => hasModifier(node, ts.ModifierFlags.Export);
/** @param {ts.Node} node */
const oneLine = (node) => node.getText().replace(/\s+/g, " ");
/** @type {(nodes: TypeParameters | undefined, write: (node: ts.TypeParameterDeclaration) => string) => string} */
const listOf = (nodes, write) => (nodes?.length ? `<${nodes.map(write).join(", ")}>` : "");
/** @param {ts.NamedDeclaration} node */
const nameOf = (node) => node.name?.getText() ?? "";
/** @param {ts.Node} node */
const namesIn = (node) =>
  descendantsOf(node)
    .filter(ts.isTypeReferenceNode)
    .map(({ typeName }) => typeName.getText());

/** @param {string} declarations */
function parse(declarations) {
  const file = ts.createSourceFile("released.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const types = file.statements.filter(
    (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return { file, types: new Map(types.map((node) => [nameOf(node), node])) };
}

/**
 * The names of the types that a user passes in. Those may accept more; the others may give more.
 * @param {string} declarations
 */
export function argumentTypesOf(declarations) {
  const { file, types } = parse(declarations);
  const names = new Set(descendantsOf(file).filter(ts.isParameter).flatMap(namesIn));
  for (const name of names) {
    const node = types.get(name);
    if (node && !ts.isClassDeclaration(node)) for (const inner of namesIn(node)) names.add(inner);
  }
  return names;
}

/**
 * One line of code for each use, as `{ label, code }`.
 * @param {string} entry
 * @param {string} declarations
 * @param {Set<string>} argumentTypes
 */
export function usesOf(entry, declarations, argumentTypes) {
  const { file, types } = parse(declarations);
  /** @type {{ label: string, code: string }[]} */
  const uses = [];
  /** @param {ObjectType} node */
  const baseOf = (node) => node.heritageClauses?.[0].types[0].getText() ?? "";

  /** @type {(node: ObjectType | ts.TypeLiteralNode) => Member[]} */
  function membersOf(node) {
    const base = ts.isTypeLiteralNode(node) ? undefined : types.get(baseOf(node));
    return [...node.members, ...(base && !ts.isTypeAliasDeclaration(base) ? membersOf(base) : [])];
  }

  /**
   * Only a literal shows that an optional property is gone.
   * @param {ts.TypeNode} [type]
   * @returns {string[]}
   */
  function literalsOf(type) {
    if (!type) return [];
    if (ts.isUnionTypeNode(type)) return type.types.flatMap(literalsOf);
    const node = ts.isTypeReferenceNode(type) ? types.get(type.typeName.getText()) : type;
    if (!node || !(ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node))) return [];
    const names = membersOf(node).flatMap(({ name }) => name?.getText() ?? []);
    return [`{ ...(null! as ${oneLine(type)}), ${names.map((name) => `${name}: null!`).join(", ")} }`];
  }

  /**
   * `owner` has the name and the type parameters of the class or interface that `self` is.
   * @param {string} label
   * @param {{ owner?: ObjectType, typeParameters?: TypeParameters, parameters?: string[], result?: string }} signature
   * @param {string} expression
   */
  function add(label, { owner, typeParameters = [], parameters = [], result = "unknown" }, expression) {
    const generics = listOf([...(owner?.typeParameters ?? []), ...typeParameters], oneLine);
    const self = owner ? nameOf(owner) + listOf(owner.typeParameters, nameOf) : "this";
    const list = [...(owner ? ["self: this"] : []), ...parameters].join(", ");
    const code = `void function ${generics}(${list}): ${result} { return ${expression}; };`;
    uses.push({ label, code: code.replace(/\bthis\b/g, self) });
  }

  /** @type {(label: string, owner: ObjectType | undefined, callee: string, node: ts.SignatureDeclaration) => void} */
  function addCalls(label, owner, callee, { typeParameters, parameters, type }) {
    // The underscore keeps a parameter from hiding its function, as in `currency(currency)`.
    const all = parameters.map(({ name, dotDotDotToken }) => `${dotDotDotToken ? "..." : ""}_${name.getText()}`);
    const calls = [
      all,
      all.filter((_, index) => !parameters[index].questionToken && !parameters[index].dotDotDotToken),
      ...parameters.flatMap((parameter, index) => literalsOf(parameter.type).map((text) => all.with(index, text))),
    ].map((list) => `(${list.join(", ")})`);
    if (typeParameters) calls.push(listOf(typeParameters, nameOf) + calls[0]);
    const result = type && type.kind !== ts.SyntaxKind.VoidKeyword ? oneLine(type) : undefined;
    const declared = parameters.map((parameter) => oneLine(parameter).replace(/^(\.\.\.)?/, "$1_"));
    const signature = { owner, typeParameters, parameters: declared, result };
    for (const call of new Set(calls)) add(label, signature, callee + call);
  }

  /** @type {(name: string, owner: ObjectType | undefined, member: Member) => void} */
  function addMember(name, owner, member) {
    if (ts.isConstructorDeclaration(member)) return addCalls(`new ${name}`, undefined, `new ${name}`, member);
    if (ts.isCallSignatureDeclaration(member)) return addCalls(name, owner, owner ? "self" : name, member);
    if (ts.isConstructSignatureDeclaration(member))
      return addCalls(name, owner, `new ${owner ? "self" : name}`, member);
    if (!member.name || ts.isSetAccessor(member)) return;
    const key = member.name.getText();
    const label = `${name}.${key}`;
    const self = hasModifier(member, ts.ModifierFlags.Static) ? undefined : owner;
    const access =
      (self ? "self" : name) + (ts.isIdentifier(member.name) ? `.${key}` : `[${key.replace(/[[\]]/g, "")}]`);
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) return addCalls(label, self, access, member);
    const property = /** @type {ts.PropertyDeclaration} */ (member);
    const typeNode = property.type ?? property.initializer;
    const type = typeNode ? oneLine(typeNode) : "unknown";
    add(label, { owner: self, result: property.questionToken ? `(${type}) | undefined` : type }, access);
    if (property.type && ts.isFunctionTypeNode(property.type) && !property.questionToken)
      addCalls(label, self, access, property.type);
    if (self && !ts.isGetAccessor(member) && !hasModifier(member, ts.ModifierFlags.Readonly))
      add(label, { owner: self, parameters: [`value: ${type}`] }, `${access} = value`);
  }

  /** @param {ts.VariableDeclaration} constant */
  function addConstant(constant) {
    const name = nameOf(constant);
    const { type } = constant;
    if (!type) return add(name, {}, name);
    const isReadonly = ts.isTypeReferenceNode(type) && type.typeName.getText() === "Readonly";
    const inner = isReadonly ? (type.typeArguments?.[0] ?? type) : type;
    if (ts.isTypeLiteralNode(inner)) for (const member of inner.members) addMember(name, undefined, member);
    else if (ts.isFunctionTypeNode(inner)) addCalls(name, undefined, name, inner);
    else add(name, { result: oneLine(type) }, name);
  }

  /**
   * Every value that had the type still has it.
   * @param {ts.TypeAliasDeclaration | ObjectType} node
   * @param {string} released
   */
  function addAcceptance(node, released) {
    const name = nameOf(node);
    const result = name + listOf(node.typeParameters, nameOf);
    add(name, { typeParameters: node.typeParameters, parameters: [`value: ${released}`], result }, "value");
  }

  /** @param {ObjectType} node */
  function addObjectType(node) {
    const name = nameOf(node);
    if (baseOf(node)) add(`${name} extends ${baseOf(node)}`, { owner: node, result: baseOf(node) }, "self");
    if (ts.isInterfaceDeclaration(node) && argumentTypes.has(name)) {
      addAcceptance(node, `{ ${membersOf(node).map(oneLine).join(" ")} }`);
      for (const key of membersOf(node).flatMap(({ name }) => (name && "text" in name ? name.text : [])))
        add(`${name}.${key}`, { owner: node }, `self["${key}"]`);
      return;
    }
    if (ts.isClassDeclaration(node)) add(name, {}, name);
    /** @param {Member} member */
    const own = (member) => member.parent === node || !ts.isConstructorDeclaration(member);
    for (const member of membersOf(node).filter(own)) addMember(name, node, member);
  }

  const imported = new Set();
  for (const node of file.statements) {
    if (!isExported(node)) {
      uses.push({ label: oneLine(node).slice(0, 60), code: oneLine(node) });
      continue;
    }
    const declaration = ts.isVariableStatement(node)
      ? node.declarationList.declarations[0]
      : /** @type {ts.DeclarationStatement} */ (node);
    const name = nameOf(declaration);
    if (!imported.has(name)) uses.push({ label: name, code: `import { ${name} } from "${entry}";` });
    imported.add(name);
    if (ts.isVariableDeclaration(declaration)) addConstant(declaration);
    else if (ts.isFunctionDeclaration(node)) addCalls(name, undefined, name, node);
    else if (ts.isTypeAliasDeclaration(node)) addAcceptance(node, oneLine(node.type));
    else addObjectType(/** @type {ObjectType} */ (node));
  }
  return uses;
}

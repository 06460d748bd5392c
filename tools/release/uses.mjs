// Turns released declarations into a program that uses each of them, for the compiler to judge against today's.
// Functions are called, not assigned: assignment would let a method narrow a parameter (bivariance), or drop one.
// An exported name always means today's type, so that a union can grow; each is checked once, by itself.
import ts from "typescript";
import { descendantsOf, hasModifier } from "./compiler.mjs";

const isExported = (node) => hasModifier(node, ts.ModifierFlags.Export);
const oneLine = (node) => node.getText().replace(/\s+/g, " ");
const listOf = (nodes, write) => (nodes?.length ? `<${nodes.map(write).join(", ")}>` : "");
const namesIn = (node) =>
  descendantsOf(node)
    .filter(ts.isTypeReferenceNode)
    .map(({ typeName }) => typeName.getText());

function parse(declarations) {
  const file = ts.createSourceFile("released.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const isType = (node) => node.name && !ts.isFunctionDeclaration(node);
  return { file, types: new Map(file.statements.filter(isType).map((node) => [node.name.text, node])) };
}

/** The names of the types that a user passes in. Those may accept more; the others may give more. */
export function argumentTypesOf(declarations) {
  const { file, types } = parse(declarations);
  const names = new Set(descendantsOf(file).filter(ts.isParameter).flatMap(namesIn));
  for (const name of names) {
    const node = types.get(name);
    if (node && !ts.isClassDeclaration(node)) for (const inner of namesIn(node)) names.add(inner);
  }
  return names;
}

/** One line of code for each use, as `{ label, code }`. */
export function usesOf(entry, declarations, argumentTypes) {
  const { file, types } = parse(declarations);
  const uses = [];
  const baseOf = (node) => node.heritageClauses?.[0].types[0].getText();
  const membersOf = (node) => (node ? [...node.members, ...membersOf(types.get(baseOf(node)))] : []);

  /** Only a literal shows that an optional property is gone. */
  function literalsOf(type) {
    if (ts.isUnionTypeNode(type)) return type.types.flatMap(literalsOf);
    const node = ts.isTypeReferenceNode(type) ? types.get(type.typeName.getText()) : type;
    if (!node || !(ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node))) return [];
    const names = membersOf(node).flatMap(({ name }) => name?.getText() ?? []);
    return [`{ ...(null! as ${oneLine(type)}), ${names.map((name) => `${name}: null!`).join(", ")} }`];
  }

  /** `owner` has the name and the type parameters of the class or interface that `self` is. */
  function add(label, { owner, typeParameters = [], parameters = [], result = "unknown" }, expression) {
    const generics = listOf([...(owner?.typeParameters ?? []), ...typeParameters], oneLine);
    const self = owner && owner.name.text + listOf(owner.typeParameters, ({ name }) => name.text);
    const list = [...(owner ? ["self: this"] : []), ...parameters].join(", ");
    const code = `void function ${generics}(${list}): ${result} { return ${expression}; };`;
    uses.push({ label, code: code.replace(/\bthis\b/g, self) });
  }

  function addCalls(label, owner, callee, { typeParameters, parameters, type }) {
    const all = parameters.map(({ name, dotDotDotToken }) => (dotDotDotToken ? "..." : "") + name.getText());
    const calls = [
      all,
      all.filter((_, index) => !parameters[index].questionToken && !parameters[index].dotDotDotToken),
      ...parameters.flatMap((parameter, index) => literalsOf(parameter.type).map((text) => all.with(index, text))),
    ].map((list) => `(${list.join(", ")})`);
    if (typeParameters) calls.push(listOf(typeParameters, ({ name }) => name.text) + calls[0]);
    const result = type && type.kind !== ts.SyntaxKind.VoidKeyword ? oneLine(type) : undefined;
    const signature = { owner, typeParameters, parameters: parameters.map(oneLine), result };
    for (const call of new Set(calls)) add(label, signature, callee + call);
  }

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
    const type = oneLine(member.type ?? member.initializer);
    add(label, { owner: self, result: member.questionToken ? `(${type}) | undefined` : type }, access);
    if (member.type && ts.isFunctionTypeNode(member.type) && !member.questionToken)
      addCalls(label, self, access, member.type);
    if (self && !ts.isGetAccessor(member) && !hasModifier(member, ts.ModifierFlags.Readonly))
      add(label, { owner: self, parameters: [`value: ${type}`] }, `${access} = value`);
  }

  function addConstant({ name, type }) {
    const isReadonly = ts.isTypeReferenceNode(type) && type.typeName.getText() === "Readonly";
    const inner = isReadonly ? type.typeArguments[0] : type;
    if (ts.isTypeLiteralNode(inner)) for (const member of inner.members) addMember(name.text, undefined, member);
    else if (ts.isFunctionTypeNode(inner)) addCalls(name.text, undefined, name.text, inner);
    else add(name.text, { result: oneLine(type) }, name.text);
  }

  /** Every value that had the type still has it. */
  function addAcceptance(node, released) {
    const name = node.name.text;
    const result = name + listOf(node.typeParameters, (parameter) => parameter.name.text);
    add(name, { typeParameters: node.typeParameters, parameters: [`value: ${released}`], result }, "value");
  }

  function addObjectType(node) {
    const name = node.name.text;
    if (baseOf(node)) add(`${name} extends ${baseOf(node)}`, { owner: node, result: baseOf(node) }, "self");
    if (ts.isInterfaceDeclaration(node) && argumentTypes.has(name)) {
      addAcceptance(node, `{ ${membersOf(node).map(oneLine).join(" ")} }`);
      for (const key of membersOf(node).flatMap((member) => member.name?.text ?? []))
        add(`${name}.${key}`, { owner: node }, `self["${key}"]`);
      return;
    }
    if (ts.isClassDeclaration(node)) add(name, {}, name);
    const own = (member) => member.parent === node || !ts.isConstructorDeclaration(member);
    for (const member of membersOf(node).filter(own)) addMember(name, node, member);
  }

  const imported = new Set();
  for (const node of file.statements) {
    if (!isExported(node)) {
      uses.push({ label: oneLine(node).slice(0, 60), code: oneLine(node) });
      continue;
    }
    const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
    const name = declaration.name.text;
    if (!imported.has(name)) uses.push({ label: name, code: `import { ${name} } from "${entry}";` });
    imported.add(name);
    if (ts.isVariableStatement(node)) addConstant(declaration);
    else if (ts.isFunctionDeclaration(node)) addCalls(name, undefined, name, node);
    else if (ts.isTypeAliasDeclaration(node)) addAcceptance(node, oneLine(node.type));
    else addObjectType(node);
  }
  return uses;
}

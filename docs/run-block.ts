// Runs a block of the manual as a reader would: alone, as an ES module in a new process, on the built packages.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { ROOT } from "./pages";

const MARK = /\/\/ (?:=>|throws) /g;
/** It follows its statement, on the same line or the next. */
const CLAIM = /^\s*\/\/ (?:=> (.+)|throws (\w+)\n)/;

/** The git install is one package, whose root is core. The workspace has the same entries under their scoped names. */
const inWorkspace = (specifier: string) =>
  specifier.replace(/^digitsmith(?=\/mini$|$)/, "@digitsmith/core").replace(/^digitsmith\//, "@digitsmith/");

const isSpecifier = ({ parent }: ts.Node) =>
  ts.isImportDeclaration(parent) ||
  (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword);

/** The block with each claim turned into a check. */
function withChecks(code: string) {
  const sources: string[] = [];

  function checkOf(statement: ts.ExpressionStatement, [comment, value, errorCode]: RegExpExecArray) {
    const expression = rewrite(statement.expression);
    const index = sources.push(statement.getText() + comment) - 1;
    if (value) return `$claims.gives(${index}, ${expression}, ${value});`;
    return `{ let $error; try { ${expression}; } catch (error) { $error = error; } $claims.threw(${index}, $error, "${errorCode}"); }`;
  }

  function rewrite(node: ts.Node): string {
    if (ts.isStringLiteral(node) && isSpecifier(node)) return JSON.stringify(inWorkspace(node.text));
    if (ts.isExpressionStatement(node)) {
      const claim = CLAIM.exec(code.slice(node.end));
      if (claim) return checkOf(node, claim);
    }
    let [text, end] = ["", node.getStart()];
    node.forEachChild((child) => {
      text += code.slice(end, child.getStart()) + rewrite(child);
      end = child.end;
    });
    return text + code.slice(end, node.end);
  }

  const body = rewrite(ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true));
  if (sources.length !== (code.match(MARK) ?? []).length)
    throw new Error("Each `// => value` and `// throws CODE` must follow a statement that is an expression.");
  const claims = JSON.stringify(pathToFileURL(join(__dirname, "claims.mjs")));
  return `import { claimsOf as $claimsOf } from ${claims}; const $claims = $claimsOf(${JSON.stringify(sources)});\n${body}`;
}

/** What went wrong, or the empty string. */
export function runBlock(code: string): string {
  // From a file, not from standard input or --eval, where Node's own modules would be there without an import.
  const folder = mkdtempSync(join(ROOT, "tools/node_modules/.example-"));
  try {
    const file = join(folder, "example.mjs");
    writeFileSync(file, withChecks(code));
    const { status, stderr } = spawnSync(process.execPath, [file], { encoding: "utf8", timeout: 30_000 });
    return stderr || (status === 0 ? "" : `The exit code is ${status}.`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

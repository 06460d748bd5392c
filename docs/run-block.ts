// Runs blocks of the manual as a reader would: each as an ES module, outside jest, on the built packages.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseAst } from "rollup/parseAst";
import { ROOT } from "./pages";

const MARK = /\/\/ (?:=>|throws) /g;
/** It follows its statement, on the same line or the next. */
const CLAIM = /^\s*\/\/ (?:=> (.+)|throws (\w+)\n)/;

/** The git install is one package, whose root is core. The workspace has the same entries under their scoped names. */
const inWorkspace = (specifier: string) =>
  specifier.replace(/^digitsmith(?=\/mini$|$)/, "@digitsmith/core").replace(/^digitsmith\//, "@digitsmith/");

const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type)
    .sort((a, b) => a.start - b.start);

/** The block with each claim turned into a call of example-runner.mjs, and the claims as the page has them. */
function withChecks(code: string) {
  const claims: string[] = [];

  function checkOf(statement, [comment, value, errorCode]: RegExpExecArray) {
    const expression = rewrite(statement.expression);
    const index = claims.push(code.slice(statement.start, statement.end) + comment) - 1;
    if (value) return `$claims.gives(${index}, (${expression}), ${value});`;
    return `{ let $error; try { (${expression}); } catch (error) { $error = error; } $claims.threw(${index}, $error, "${errorCode}"); }`;
  }

  function rewrite(node): string {
    const claim = node.type === "ExpressionStatement" && CLAIM.exec(code.slice(node.end));
    if (claim) return checkOf(node, claim);
    let [text, end] = ["", node.start];
    for (const child of childrenOf(node)) {
      // A shorthand such as `{ format }` has one name as two children.
      if (child.start < end) continue;
      const isSpecifier = child === node.source && child.type === "Literal";
      text += code.slice(end, child.start) + (isSpecifier ? JSON.stringify(inWorkspace(child.value)) : rewrite(child));
      end = child.end;
    }
    return text + code.slice(end, node.end);
  }

  try {
    const module = rewrite(parseAst(code));
    if (claims.length === (code.match(MARK) ?? []).length) return { module, claims };
    throw new Error("Each `// => value` and `// throws CODE` must follow a statement that is an expression.");
  } catch (error) {
    return { module: `throw ${JSON.stringify(String(error))};`, claims: [] };
  }
}

function runInOneProcess(blocks: string[]): string[] {
  // From files, not from standard input or --eval, where Node's own modules would be there without an import.
  const folder = mkdtempSync(join(ROOT, "tools/node_modules/.examples-"));
  try {
    const examples = blocks.map(withChecks);
    examples.forEach(({ module }, index) => writeFileSync(join(folder, `${index}.mjs`), module));
    writeFileSync(join(folder, "claims.json"), JSON.stringify(examples.map(({ claims }) => claims)));
    const args = [join(__dirname, "example-runner.mjs"), folder];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", timeout: 120_000 });
    if (stderr || status !== 0) throw new Error(`The examples exit with ${status}. ${stderr}`);
    return JSON.parse(readFileSync(join(folder, "problems.json"), "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Gives a function that tells what goes wrong in one of the blocks, or the empty string. They all run in one process
 * when the first is asked for. With `alone` each has a process of its own, and so cannot lean on another.
 */
export function runnerOf(blocks: string[], { alone = false } = {}) {
  let problems: string[] | undefined;
  return (block: string) =>
    alone ? runInOneProcess([block])[0] : (problems ??= runInOneProcess(blocks))[blocks.indexOf(block)];
}

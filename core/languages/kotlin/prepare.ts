// Rewrites valid Kotlin that the grammar rejects or misreads. Nodes take their text from the source, so only the shape
// of the tree changes.
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/;
const QUOTED = /"""[\s\S]*?(?:"{3,}|$)|"(?:\$\{[^}\n]*\}|\$(?!\{)|[^"$\\\n]|\\.)*"|'(?:[^'\\\n]|\\.\w*)'|`[^`\n]*`/;
const NOT_CODE = new RegExp(`${COMMENT.source}|${QUOTED.source}`, "g");
/** Stands for a letter of a quotation while the rewrites run. */
const HIDDEN = "\0";

const SOFT_KEYWORD =
  /(?<=[\n{;] {0,80})(?:final|inline|open|sealed|inner|operator|infix|external|internal|abstract|override|annotation|enum|const|public|private|init|where)(?= ?[=.[(?]|!!)/g;
const TOP_LEVEL_ANNOTATIONS = /(?<=\n *)\n(?:@[\w.]+(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))? *\n)+/g;
const CONTINUED = /(?:[^\w)\]}!\0]|\b(?:and|or|xor|to|sh[lr]|else|return|in|is|until))$/;

const spaces = (text: string): string => " ".repeat(text.length);
const onOneLine = (text: string): string => text.replace(/\n/g, " ");

/** The grammar may take `@A(x)` for an annotated expression, but not `@[A(x)]`. The line ends make room for that. */
const inBrackets = (lines: string): string => `@[${onOneLine(lines.slice(2, -1)).replace(/ @/g, "  ")}]`;

/** In `class A : B by b { … }` the grammar takes the body for a lambda, so the delegate becomes one more supertype. */
function separateDelegate(by: string, at: number, code: string): string {
  const line = code.slice(code.lastIndexOf("\n", at) + 1, at);
  return !line.trim() || /\bva[lr]\s/.test(line.replace(/\(.*\)/, "")) ? by : ", ";
}

/** The grammar joins a line that starts with a bracket, or with the `in` of a `when` entry, to the line before. */
function endStatements(code: string): string {
  let previous = "";
  const lines = code.split("\n").map((line) => {
    const indent = line.search(/\S/);
    if (indent < 0) return line;
    const startsAnew =
      /^\s+(?:[([]|!?in .*->)/.test(line) &&
      indent <= previous.search(/\S/) &&
      !CONTINUED.test(previous.trimEnd().slice(-8));
    previous = line;
    return startsAnew ? `;${line.slice(1)}` : line;
  });
  return lines.join("\n");
}

function rewrite(code: string): string {
  return endStatements(code)
    .replace(/\bfun(?=\s+interface\b)|\bactual(?= (?:\w+ ){0,2}va[lr] )|,(?=\s{1,200}->)/g, spaces)
    .replace(/\n\s{0,200}(?:->|as\b|where \w+ :)/g, onOneLine)
    .replace(
      /\bclass \w+(?:<[^{(]{0,200}>)?(?:\s{1,400}(?:[a-z]+|@[\w.]+(?:\([^()]*\))?)){0,5}?\s{1,400}constructor\b/g,
      onOneLine,
    )
    .replace(/(?<=\.\.)<|<[\w*?, ]{1,80}>(?=::)|\${2,}(?=\0)/g, spaces)
    .replace(/(?<=\n {1,80}!?is [\w.<>*]{1,200} )if\b/g, ", ")
    .replace(/(?<=!)i(?=[sn]\w)/g, "_")
    .replace(/\b0b(?=[01])/g, "0x")
    .replace(TOP_LEVEL_ANNOTATIONS, inBrackets)
    .replace(SOFT_KEYWORD, (word) => `_${word.slice(1)}`)
    .replace(/(?<=\)(?:[?!]{0,2}\.\w+|\[[^\]\n]{0,80}\]){1,8} ?)[-+*/]?=(?!=)/g, (sign) => "+".padEnd(sign.length))
    .replace(/\b[A-Z]\w*(?:\.[A-Z]\w*)+(?=(?:<[^()\n]{0,80}>)?\.\()/g, (receiver) => receiver.replace(/\./g, "_"))
    .replace(/\bby(?= [\w.]+(?:<[^(){}\n]*>)?(?:\([^()\n]*\))? \{)/g, separateDelegate);
}

export function prepare(text: string): string {
  let hasNestedComment = false;
  const code = text.replace(NOT_CODE, (found) => {
    if (!found.startsWith("/")) return HIDDEN.repeat(found.length);
    hasNestedComment ||= found.startsWith("/*") && found.includes("/*", 2);
    return found.replace(/[^\n]+/g, spaces);
  });
  if (hasNestedComment) return text;
  return rewrite(code).replace(new RegExp(`${HIDDEN}+`, "g"), (hidden, at) => text.slice(at, at + hidden.length));
}

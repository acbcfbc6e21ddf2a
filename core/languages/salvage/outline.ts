// The blocks of a file as its indentation shows them, which a missing bracket does not disturb.

/** A line, with those that a string or comment in it runs over. */
export interface Line {
  start: number;
  text: string;
}

export interface Block {
  /** Its header, its closer and what stands between its parts, such as `else`. */
  own: Line[];
  children: Block[];
}

const STRINGS = /"""[\s\S]*?"""|'''[\s\S]*?'''|`[^`]*`|"(?:\\.|[^"\\\n]){0,500}"|'(?:\\.|[^'\\\n]){0,500}'/;
const COMMENTS = /\/\*[\s\S]{0,20000}?\*\/|\/\/.*|(?<!\S)#[ #].*/;
const HEREDOC = /<<[<~-]?['"]?([A-Z_]{2,40})\b[\s\S]{0,20000}?\n[ \t]*\1\b/;
const TOKEN = new RegExp(`${HEREDOC.source}|${STRINGS.source}|${COMMENTS.source}|\\\\\n|\n|$`, "g");

/** Comments and directives stand at any indentation. */
const NO_CODE = /^\s*(?:$|\/\/|\/\*(?![\s\S]*\*\/\s*\S)|#(?![\w[])|#(?:if|el|end|region|pragma|define|include))/;
const CLOSER = /^\s*(?:[)\]}>]|end\b)/;
const CONTINUATION = /^\s*(?:[{.]|(?:els(?:e|if)|elif|catch|except|finally|rescue|ensure|when|where|case)\b|\w+:\s*$)/;
/** A decorator, an attribute or a template's head. */
const PREFIX = /^\s*(?:[@[]|#\[|template\b)/;
const RESULT_TYPE = /^[\w\s*]+$/;
const DEEPEST_BLOCK = 40;

const indentOf = (line: Line | undefined): number => line?.text.search(/\S/) ?? -1;

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token && token !== "\n") continue;
    lines.push({ start, text: text.slice(start, index) });
    start = index + 1;
  }
  return lines.filter((line) => !NO_CODE.test(line.text));
}

export const inOrder = (lines: Line[]): Line[] => lines.toSorted((a, b) => a.start - b.start);

export const linesIn = (blocks: Block[]): Line[] =>
  blocks.flatMap(({ own, children }) => [...own, ...linesIn(children)]);

/** The same block, with its children's own lines as its own. */
export const flattened = ({ own, children }: Block): Block => ({
  own: own.concat(children.flatMap((child) => child.own)),
  children: children.flatMap((child) => child.children),
});

const isOpen = ({ own }: Block): boolean => /\{[^}]*$/.test(own.findLast(({ text }) => /[{}]/.test(text))?.text ?? "");

function continues({ own, children }: Block, { text }: Line): boolean {
  const header = own.findLast((line) => !CLOSER.test(line.text))?.text ?? "";
  const isClosed = /^\s*(?:\}|end\b)/.test(own.at(-1)?.text ?? "");
  const isPrefix = PREFIX.test(header) || (RESULT_TYPE.test(header) && !children.length);
  return CLOSER.test(text) || CONTINUATION.test(text) || (isPrefix && !isClosed);
}

/** How many of the indented lines after a header are the rest of it: those indented further than the body. */
function headerLength(header: Line, inner: Line[]): number {
  if (/[{:]\s*(?:\/\/.*)?$/.test(header.text)) return 0;
  const body = inner.reduce((least, line) => Math.min(least, indentOf(line)), Number.POSITIVE_INFINITY);
  const deeper = inner.findIndex((line) => indentOf(line) === body);
  if (deeper > 0 || !header.text.endsWith(",")) return Math.max(0, deeper);
  return inner.findIndex(({ text }) => !text.endsWith(",")) + 1;
}

/** A brace that closes nothing takes in all since the last one left open: a namespace whose body is not indented. */
function gatherFlatBody(blocks: Block[]): void {
  const last = blocks.at(-1);
  const at = last && !isOpen(last) ? blocks.findLastIndex((it) => isOpen(it) && !it.children.length) : -1;
  const opener = blocks[at];
  if (opener) opener.children = blocks.splice(at + 1);
}

export function outlineOf(lines: Line[], depth = 0): Block[] {
  const blocks: Block[] = [];
  for (let at = 0, line = lines[0]; line; line = lines[at]) {
    const start = ++at;
    while (depth < DEEPEST_BLOCK && indentOf(lines[at]) > indentOf(line)) at++;
    const inner = lines.slice(start, at);
    if (/^\s*\}/.test(line.text)) gatherFlatBody(blocks);
    const last = blocks.at(-1);
    const block = last && continues(last, line) ? last : { own: [], children: [] };
    if (block !== last) blocks.push(block);
    block.own = block.own.concat(line, inner.splice(0, headerLength(line, inner)));
    block.children = block.children.concat(outlineOf(inner, depth + 1));
  }
  return blocks;
}

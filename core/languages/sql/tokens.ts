// Cuts SQL of any common dialect into tokens, leaving out comments.

export interface Token {
  /** A `name` was quoted. A `hole` is a parameter, or a place where the host program fills in text. */
  kind: "word" | "name" | "string" | "hole" | "sign";
  /** A name is given without its quotes. */
  text: string;
  /** A word in lower case, or a sign; empty for the other kinds. */
  key: string;
  offset: number;
}

const LETTER = String.raw`[\p{L}\p{N}_$#]`;
const COMMENT = String.raw`--[^\n]*|#\s[^\n]*|/\*[^]*?(?:\*/|$)`;
/** `\'` is an escape in some dialects and the end of a string in others; what follows tells which. */
const STRING = String.raw`'(?:[^'\\]|\\'(?![\s,);]|$)|\\\\|\\|'')*(?:'|$)`;
const NAME = String.raw`"[^"\n]*"|\x60[^\x60\n]*\x60|\[[^\[\]\n]{1,128}\]`;
const FILLED = String.raw`[$#]?\{\{?[^{}\n]*\}\}?|%(?:\(\w+\)|\d+\$)?[sdvIL]`;
const PARAMETER = String.raw`\?\d*|(?<!:):\w[\w-]*|[@$]\w+|&\w+\.?|<\w+>(?=\.)`;
const TOKEN = new RegExp(
  `(${COMMENT})|(${STRING})|(${NAME})|(${FILLED}|${PARAMETER})|((?:(?![$#]\\{)${LETTER})+)|\\S`,
  "gu",
);
const HOLDS_HOLE = new RegExp(FILLED);

export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  let end = -1;
  for (const match of sql.matchAll(TOKEN)) {
    const token = tokenOf(match);
    const last = tokens.at(-1);
    if (token && last && end === match.index && isPartlyFilled(last, token)) {
      tokens[tokens.length - 1] = { ...last, kind: "hole", key: "" };
    } else if (token) tokens.push(token);
    end = match.index + match[0].length;
  }
  return tokens;
}

function tokenOf({
  0: text,
  1: comment,
  2: string,
  3: name,
  4: hole,
  5: word,
  index,
}: RegExpExecArray): Token | undefined {
  if (comment) return undefined;
  if (string) return { kind: "string", text, key: "", offset: index };
  if (hole || (name && HOLDS_HOLE.test(name))) return { kind: "hole", text, key: "", offset: index };
  if (name) return { kind: "name", text: text.slice(1, -1), key: "", offset: index + 1 };
  return { kind: word ? "word" : "sign", text, key: text.toLowerCase(), offset: index };
}

/** As in `orders_%s`, which names no table that we could know. */
function isPartlyFilled(first: Token, second: Token): boolean {
  if (first.kind === "hole") return second.kind === "word" || second.kind === "hole";
  return first.kind === "word" && second.kind === "hole" && HOLDS_HOLE.test(second.text);
}

export const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that end a list of tables. */
export const CLAUSES = wordSet(`where group order having limit offset fetch union intersect except minus for window
  set values value select returning output into with option connect start qualify when end insert update delete merge
  optimize queryno skip go then loop`);

/** Words that can follow a table, and so are neither a table nor its alias. */
export const RESERVED = new Set([
  ...CLAUSES,
  ...wordSet(`from join inner left right full cross natural outer straight_join on using as use force ignore partition
    tablesample lateral table final old new default overriding of and or not`),
]);
